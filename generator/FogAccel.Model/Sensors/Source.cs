using FogAccel.Model.Settings;

namespace FogAccel.Model.Sensors;

/// <summary>An inertial sensor, or an insole.</summary>
/// <param name="FirstWord">Where its words start in a sample.</param>
/// <param name="Name">Its position. A design's only inertial sensor goes without.</param>
internal sealed record Site(int FirstWord, string Name)
{
    public static Site Only { get; } = new(0, "");

    /// <summary>A name for one of the site's signals or ports, such as <c>ankle_l_ax</c>.</summary>
    public string Own(string part) => Name == "" ? part : $"{Name}_{part}";
}

/// <summary>What is made of a signal before it is kept.</summary>
internal enum Derivation
{
    None,

    // Half the sum, and half the difference, of the last two samples
    Approximation,
    Detail,

    // A centre of pressure strays while it moves backward or sideways. In turn, these are 1 at the first such sample,
    // 1 at every such sample, and the distance moved in each.
    StrayStart,
    Straying,
    StrayStep,

    /// <summary>1 where most of the force has gone over to the other foot.</summary>
    Shift,
}

/// <summary>One stream of values, one a sample: a sensor's signal, or something derived from it.</summary>
internal readonly record struct Source(Site Site, Signal Signal, Derivation Derivation = Derivation.None)
    : IComparable<Source>
{
    public bool IsHaar => Derivation is Derivation.Approximation or Derivation.Detail;

    /// <summary>For a stream of Haar coefficients, the stream that they are taken from; else this one.</summary>
    public Source PreWavelet => IsHaar ? this with { Derivation = Derivation.None } : this;

    /// <summary>The word of a sample that holds an axis.</summary>
    public int Word => Site.FirstWord + (int)Signal;

    public string Name => Derivation switch
    {
        Derivation.None => Site.Own(Signal.Name()),
        Derivation.Shift => "weight_shift",
        _ => Site.Own($"{Signal.Name()}_{Key.SnakeCase($"{Derivation}")}"),
    };

    /// <summary>The three streams of <c>accel</c> or <c>gyro</c>; else this one.</summary>
    public Source[] Axes() => Signal.Axes().Length == 1 ? [this] : Spanning(Signal);

    /// <summary>The axes of which this is the magnitude.</summary>
    public Source[] Components() => Spanning(Signal.IsGyro() ? Signal.Gyro : Signal.Accel);

    public int CompareTo(Source other) =>
        (Site.FirstWord, Signal, Derivation).CompareTo((other.Site.FirstWord, other.Signal, other.Derivation));

    private Source[] Spanning(Signal sensor)
    {
        var site = Site;
        return [.. sensor.Axes().Select(axis => new Source(site, axis))];
    }
}
