using FogAccel.Model;
using FogAccel.Model.Golden;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Evaluation;

/// <summary>One labelled recording's results.</summary>
internal sealed record RecordingScore(
    string File,
    string Subject,
    string DataSet,
    bool ListedEpisodes,
    bool AtBlockEnds,
    Confusion Counts,
    Confusion? TolerantCounts,
    double PercentFrozenRated,
    double PercentFrozenDetected,
    CueTally Cueing)
{
    private const double BlockS = 2, ToleranceS = 2;

    /// <summary>Scores a replay, and adds its frames to a ranking. Null if no frame of it has a label.</summary>
    public static RecordingScore? Of(Replay replay, Protocol protocol, Ranking ranking)
    {
        var (recording, track, design) = (replay.Recording, replay.Track, replay.Design);
        bool atBlockEnds = protocol.BlockEnds || recording.HasCoarseLabels;
        int[] frames =
        [
            .. replay.Stretch.Labelled.Where(
                n => atBlockEnds ? EndsBlock(recording, n) : track.Activities[n] != Activity.Held),
        ];
        if (frames.Length == 0)
        {
            return null;
        }

        Array.ForEach(frames, n => ranking.Add(replay.Detections[n].RawScore, track.Targets[n] == Label.Freeze));
        var decisions = frames.Select(n => (track.Targets[n] == Label.Freeze, replay.Detections[n].Fog));
        double frameS = atBlockEnds ? BlockS : (double)design.Decision.Every / design.SampleRate;
        return new RecordingScore(
            recording.Path,
            recording.Subject,
            recording.DataSetName,
            recording.HasListedEpisodes,
            atBlockEnds,
            Confusion.Count(decisions),
            protocol.Tolerance ? Confusion.Count(decisions, (int)Math.Round(ToleranceS / frameS)) : null,
            100.0 * frames.Count(n => recording.Samples[n].Label == Label.Freeze) / frames.Length,
            100.0 * frames.Count(n => replay.Detections[n].Fog) / frames.Length,
            replay.Cueing);
    }

    private static bool EndsBlock(Recording recording, int sample)
    {
        // Half a sample on, so that the rounding of a time cannot move a sample across an edge.
        double period = 1 / recording.SampleRate, now = recording.Times[sample] + (period / 2);
        double next = sample + 1 < recording.Times.Length && !recording.Samples[sample + 1].StartsSegment
            ? recording.Times[sample + 1] + (period / 2)
            : now + period;
        return Math.Floor(now / BlockS) < Math.Floor(next / BlockS);
    }
}
