using FogAccel.Model;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Golden;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Study.Training;

/// <summary>How far the wearer's presses have taken a model, and how far they can.</summary>
/// <param name="MaxDrift">The most that any series of presses can move a weight.</param>
/// <param name="Weights">The weights that presses can move: those of the hidden units.</param>
/// <param name="WeightsMoved">Those that they have moved by a cell or more.</param>
/// <param name="WeightsAtLimit">Those that they can move no further in the same direction.</param>
/// <param name="FreezesFlagged">Of the training freezes that no press replaces, the share that the model flags.</param>
/// <param name="OthersFlagged">The same share of the other training vectors.</param>
internal sealed record TaughtSoFar(
    double MaxDrift, int Weights, int WeightsMoved, int WeightsAtLimit, double FreezesFlagged, double OthersFlagged)
{
    /// <summary>Null for a design that no press teaches.</summary>
    public static TaughtSoFar? Of(TrainedModel model)
    {
        if (model.Design.Learner is not { Presses: { } presses } learner)
        {
            return null;
        }

        var network = new GoldenNetwork(model.Design, model.Weights, new Saturations());
        int[][] anchors = [.. model.Anchors.Chunk(learner.Inputs)];
        double Flagged(int side) => anchors.Skip(side * learner.AnchorsPerClass).Take(learner.AnchorsPerClass / 2)
            .Average(anchor => network.Score(anchor) >= model.Design.Decision.Threshold ? 1 : 0);
        return new TaughtSoFar(
            presses.Settings.MaxDrift, learner.HiddenWeightCount, model.Drift.Count(cells => cells != 0),
            model.Drift.Count(cells => Math.Abs(cells) >= presses.DriftLimit), Flagged(side: 1), Flagged(side: 0));
    }

    /// <summary>The lines that <c>device info</c> prints, each after the first indented to its second column.</summary>
    public string Describe()
    {
        List<string> lines =
        [
            $"the wearer's; presses have moved {WeightsMoved} of {Weights} weights, {WeightsAtLimit} to their limit",
            $"No series of presses moves a weight by more than {Key.Spell(MaxDrift)}. "
                + "To undo them, `device load` the model as it was trained.",
            $"Of its training examples, the model now flags {100 * FreezesFlagged:F0}% of the freezes and "
                + $"{100 * OthersFlagged:F0}% of the rest.",
        ];
        if (WeightsAtLimit > Weights / 3)
        {
            lines.Add("Presses of the same kind can teach it little more. If they were not meant, undo them.");
        }

        return string.Join("\n          ", lines);
    }
}
