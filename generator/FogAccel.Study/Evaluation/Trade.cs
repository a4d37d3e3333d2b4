using FogAccel.Model.Arithmetic;
using FogAccel.Model.Threading;

namespace FogAccel.Study.Evaluation;

/// <summary>What the wearer would feel at one threshold.</summary>
internal sealed record TradePoint(double Threshold, double? CaughtShare, double? FalseCuesPerHour, double? CuedShare);

/// <summary>Episodes caught against false cues in one data set, as the threshold moves and all else stays.</summary>
internal sealed record Trade(string DataSet, IReadOnlyList<TradePoint> Points)
{
    private const int Steps = 20;

    public static Trade Of(string dataSet, EvaluationResult part)
    {
        var decision = part.Design.Decision;
        double[] thresholds =
        [
            .. Enumerable.Range(1, Steps - 1).Select(step => (double)step / Steps)
                .Where(threshold => Formats.Score(threshold - decision.Hysteresis) > 0)
                .Union([decision.Threshold]).Order(),
        ];
        var tallies = AllCores.Map(
            [.. part.Replays],
            replay => Array.ConvertAll(thresholds, threshold => replay.CueScorer.Tally(replay.CuesAt(threshold))),
            null,
            default);

        return new Trade(dataSet,
        [
            .. thresholds.Select((threshold, index) =>
            {
                var sum = CueTally.Sum(tallies.Select(each => each[index]));
                return new TradePoint(threshold, sum.CaughtShare, sum.FalseCuesPerHour, sum.CuedShare);
            }),
        ]);
    }
}
