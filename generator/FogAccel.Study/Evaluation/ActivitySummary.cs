using FogAccel.Model;

namespace FogAccel.Study.Evaluation;

/// <summary>The time outside episodes that has one word in a data set's activity column.</summary>
/// <param name="DataSet">The study.</param>
/// <param name="Activity">The word.</param>
/// <param name="Seconds">How long it lasts in all.</param>
/// <param name="FalseCues">The false cues that start in it.</param>
/// <param name="CuedShare">The share of it that has a cue, wherever that started.</param>
internal sealed record ActivitySummary(string DataSet, string Activity, double Seconds, int FalseCues, double CuedShare)
{
    public double FalseCuesPerHour => FalseCues / (Seconds / 3600);

    public static List<ActivitySummary> OfAll(EvaluationResult evaluation)
    {
        var counts = new Dictionary<(string DataSet, string Activity), (long Samples, long Cued, int FalseCues)>();
        foreach (var replay in evaluation.Replays.Where(each => NamesActivities(each.Recording)))
        {
            var starts = replay.CueScorer.FalseCueStarts(replay.Cues).ToHashSet();
            foreach (int n in replay.Stretch.Labelled.Where(n => replay.Track.Targets[n] == Label.NoFreeze))
            {
                var key = (replay.Recording.DataSetName, replay.Recording.ActivityAt(n) ?? "");
                var (samples, cued, falseCues) = counts.GetValueOrDefault(key);
                counts[key] = (samples + 1, cued + (replay.Cues[n] ? 1 : 0), falseCues + (starts.Contains(n) ? 1 : 0));
            }
        }

        return
        [
            .. counts.OrderBy(each => each.Key.DataSet, StringComparer.Ordinal)
                .ThenBy(each => each.Key.Activity, StringComparer.Ordinal)
                .Select(each => new ActivitySummary(
                    each.Key.DataSet, each.Key.Activity, (double)each.Value.Samples / evaluation.Design.SampleRate,
                    each.Value.FalseCues, (double)each.Value.Cued / each.Value.Samples)),
        ];
    }

    private static bool NamesActivities(Recording recording) =>
        Enumerable.Range(0, recording.Samples.Length).Any(n => recording.ActivityAt(n) is not null);
}
