using FogAccel.Model.Sensors;

namespace FogAccel.Model.Features;

/// <summary>The bins kept of one signal over one window: a real and an imaginary word each.</summary>
internal sealed record Channel(Source Source, int Window, Bins Bins, int FirstWord)
{
    public int Words => 2 * Bins.Count;

    public int WordOf(int bin) => FirstWord + (2 * (bin - Bins.First));
}

/// <summary>Which bins a design needs, and the order in which both the model and the hardware keep them.</summary>
internal sealed class SpectrumLayout
{
    public SpectrumLayout(IEnumerable<Feature> features)
    {
        var needs = from feature in features
                    from bins in feature.Bins
                    from axis in feature.Source.Axes()
                    group bins by (feature.Window, axis) into need
                    orderby need.Key
                    select need;
        var channels = new List<Channel>();
        foreach (var need in needs)
        {
            var bins = new Bins(need.Min(bins => bins.First), need.Max(bins => bins.Last));
            channels.Add(new Channel(need.Key.axis, need.Key.Window, bins, Words));
            Words += 2 * bins.Count;
        }

        Channels = channels;
    }

    public IReadOnlyList<Channel> Channels { get; }

    public int Words { get; }

    /// <summary>The channel of each of the feature's axes.</summary>
    public Channel[] ChannelsOf(Feature feature) =>
    [
        .. Channels.Where(channel =>
            channel.Window == feature.Window && feature.Source.Axes().Contains(channel.Source)),
    ];

    public string Describe(int word)
    {
        var channel = Channels.Last(channel => channel.FirstWord <= word);
        int bin = channel.Bins.First + ((word - channel.FirstWord) / 2);
        return $"{channel.Source.Name}, bin {bin} of {channel.Window}, {(word % 2 == 0 ? "real" : "imaginary")}";
    }
}
