using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>The samples of a track from <paramref name="From"/> up to, and without, <paramref name="To"/>.</summary>
internal readonly record struct Stretch(FeatureTrack Track, int From, int To)
{
    /// <summary>The samples that can be judged: they have a label, and come after the first window.</summary>
    public IEnumerable<int> Labelled => Enumerable.Range(From, To - From).Where(IsLabelled);

    public bool IsLabelled(int sample) =>
        sample >= From && sample < To && Track.Ready[sample] && Track.Targets[sample] != Label.Unknown;

    public int Count(Label target)
    {
        var targets = Track.Targets;
        return Labelled.Count(sample => targets[sample] == target);
    }
}
