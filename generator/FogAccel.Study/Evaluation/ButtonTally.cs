using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Evaluation;

/// <summary>False cues within some minutes of wear, with the button and without.</summary>
/// <param name="FromMinute">Where the span starts, in labelled minutes since each subject put the node on.</param>
/// <param name="ToMinute">Where it ends.</param>
/// <param name="LabelledS">The seconds that all the subjects spent in it.</param>
/// <param name="FalseCues">The false cues that started in it.</param>
/// <param name="FalseCuesBefore">The false cues that started in it without the button.</param>
internal sealed record WearSpan(int FromMinute, int ToMinute, double LabelledS, int FalseCues, int FalseCuesBefore)
{
    public double FalseCuesPerHour => FalseCues / (LabelledS / 3600);

    public double FalseCuesPerHourBefore => FalseCuesBefore / (LabelledS / 3600);
}

/// <summary>What simulated wearers did with the button, over all their time and not only its scored half.</summary>
/// <param name="Dismissals">The presses that stopped a cue.</param>
/// <param name="Calls">The presses that called for one.</param>
/// <param name="ByTimeWorn">False cues as time goes by. Each span ends at twice the minutes of the one before.</param>
internal sealed record ButtonTally(int Dismissals, int Calls, IReadOnlyList<WearSpan> ByTimeWorn)
{
    /// <summary>Always true. It stands in the JSON so that no reader takes these figures for a patient's.</summary>
    public bool SimulatedWearer { get; } = true;

    public double? PressesPerHour => Metrics.Share(Dismissals + Calls, ByTimeWorn.Sum(span => span.LabelledS) / 3600);

    /// <param name="node">The node that one subject has worn.</param>
    /// <param name="replays">Each of that subject's whole recordings in turn, with the button and without.</param>
    public static ButtonTally Of(WornNode node, IEnumerable<(Replay With, Replay Without)> replays)
    {
        List<WearSpan> spans = [];
        long worn = 0;
        foreach (var (with, without) in replays)
        {
            double rate = with.Recording.SampleRate;
            var (starts, startsBefore) = (FalseCueStarts(with), FalseCueStarts(without));
            foreach (var minute in with.Stretch.Labelled.GroupBy(_ => (int)(worn++ / rate / 60)))
            {
                int to = 1 << (minute.Key == 0 ? 0 : Fixed.BitsFor(minute.Key));
                spans.Add(new WearSpan(
                    to / 2, to, minute.Count() / rate, minute.Count(starts.Contains),
                    minute.Count(startsBefore.Contains)));
            }
        }

        return new ButtonTally(node.Dismissals, node.Calls, Merge(spans));
    }

    public static ButtonTally Sum(IReadOnlyList<ButtonTally> tallies) => new(
        tallies.Sum(each => each.Dismissals), tallies.Sum(each => each.Calls),
        Merge(tallies.SelectMany(each => each.ByTimeWorn)));

    private static HashSet<int> FalseCueStarts(Replay replay) => [.. replay.CueScorer.FalseCueStarts(replay.Cues)];

    private static List<WearSpan> Merge(IEnumerable<WearSpan> spans) =>
    [
        .. spans.GroupBy(span => span.ToMinute).OrderBy(same => same.Key).Select(same => same.First() with
        {
            LabelledS = same.Sum(span => span.LabelledS),
            FalseCues = same.Sum(span => span.FalseCues),
            FalseCuesBefore = same.Sum(span => span.FalseCuesBefore),
        }),
    ];
}
