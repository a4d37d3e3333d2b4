using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Training;

/// <summary>The samples of a track from <paramref name="From"/> up to, and without, <paramref name="To"/>.</summary>
internal readonly record struct Stretch(FeatureTrack Track, int From, int To)
{
    /// <summary>The samples that can be judged: they have a label, and come after the first window.</summary>
    public IEnumerable<int> Labelled => Enumerable.Range(From, To - From).Where(IsLabelled);

    public bool IsLabelled(int sample) =>
        sample >= From && sample < To && Track.Ready[sample] && Track.Targets[sample] != Label.Unknown;

    /// <summary>Its samples that can be learned from as one class.</summary>
    public ArraySegment<int> Examples(Label target)
    {
        int[] all = target == Label.Freeze ? Track.FreezeExamples : Track.OtherExamples;
        int Before(int sample) => Array.BinarySearch(all, sample) is var found && found < 0 ? ~found : found;
        return new ArraySegment<int>(all)[Before(From)..Before(To)];
    }

    public int Count(Label target)
    {
        var targets = Track.Targets;
        return Labelled.Count(sample => targets[sample] == target);
    }
}
