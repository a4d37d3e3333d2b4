using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Model.Models;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers.Thresholds;

/// <summary>Fits the thresholds that a design leaves open, one at a time, for the best balanced accuracy.</summary>
internal static class ThresholdFitter
{
    private const int Rounds = 4;

    public static ImmutableArray<Normalisation> Fit(Design design, Examples examples)
    {
        var features = design.Features;
        double[] thresholds =
            [.. features.Select(feature =>
                feature.Settings.Threshold is { } given ? feature.ValueOf(given) : double.MinValue)];
        for (int round = 0; round < Rounds; round++)
        {
            foreach (var (open, _) in features.Index().Where(each => each.Item.Settings.Threshold is null))
            {
                thresholds[open] = Best(open, thresholds, examples);
            }
        }

        return [.. features.Zip(thresholds, Normalisation.AtThreshold)];
    }

    // Lowers the threshold past each example that the other features let through. Freezes gain, the others lose.
    private static double Best(int feature, double[] thresholds, Examples examples)
    {
        IEnumerable<(long Value, double Gain)> Passing(ExampleList side, int sign) =>
            from example in side
            where Enumerable.Range(0, thresholds.Length).All(i => i == feature || example.Features[i] >= thresholds[i])
            select (example.Features[feature], (double)sign / side.Count);

        double gain = 0;
        (double Gain, double Threshold) best = (double.MinValue, 0);
        var passing = Passing(examples.Freezes, 1).Concat(Passing(examples.Others, -1));
        var byValue = passing.GroupBy(each => each.Value, each => each.Gain);
        foreach (var equals in byValue.OrderByDescending(group => group.Key))
        {
            gain += equals.Sum();
            best = gain > best.Gain ? (gain, equals.Key) : best;
        }

        return best.Threshold;
    }
}
