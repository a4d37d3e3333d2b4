using FogAccel.Model;
using FogAccel.Study.Training;

namespace FogAccel.Study.Evaluation;

/// <summary>One person's recordings, in the order in which they were given.</summary>
internal sealed record Subject(string Name, IReadOnlyList<FeatureTrack> Tracks)
{
    /// <summary>Groups recordings by whose they are, and orders the subjects by name.</summary>
    public static Subject[] Group(IEnumerable<FeatureTrack> tracks) =>
    [
        .. tracks.GroupBy(track => track.Recording.Subject)
            .OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => new Subject(group.Key, [.. group])),
    ];

    public bool EverFreezes => Tracks.Any(track => track.Recording.Samples.Any(sample => sample.Label == Label.Freeze));

    public bool Has(Label target) =>
        Tracks.Any(track => track.Whole.Labelled.Any(sample => track.Targets[sample] == target));
}
