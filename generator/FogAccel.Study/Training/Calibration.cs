using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Golden;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace FogAccel.Study.Training;

/// <summary>
/// A model fitted to one person's walking. Only the output unit's bias moves, which acts as a new threshold
/// would, and needs no new bitstream.
/// </summary>
/// <param name="Model">The result.</param>
/// <param name="WalkingS">The seconds of walking that it rests on.</param>
/// <param name="ActsAsThreshold">The threshold at which the given model would decide about as the result does.</param>
/// <param name="Warning">A warning if the result may seldom cue, or will give more false cues; else null.</param>
internal sealed record Calibration(TrainedModel Model, double WalkingS, double ActsAsThreshold, string? Warning)
{
    /// <summary>The middle of the hysteresis goes toward the score below which this share of walking lies.</summary>
    private const double Quantile = 0.9;

    // Half a minute is a small sample of a person, so the bias moves only this share of the way.
    private const double Trust = 0.7;

    // In log odds. Brisk walking scores near 0, and says nothing of where that person's freezes lie.
    private const double MostLowering = 1;

    private const double FewFreezes = 0.25;

    // In log odds: less than the two decimals to which a threshold is shown.
    private const double Unnoticeable = 0.02;

    private const string Calibrated = ", and calibrated to one walker";

    /// <exception cref="FogAccelException">The model has no network, or the walk will not do.</exception>
    public static Calibration Fit(TrainedModel model, CalibrationWalk walk)
    {
        RequireNetwork(model.Design);
        if (walk.Fault is { } fault)
        {
            throw FogAccelException.BadInput($"{walk.Name}: {fault}");
        }

        // Measured from where the anchors balance, so that calibrating again and again does not add up.
        var decision = model.Design.Decision;
        double balanced = BalancingShift(model), threshold = LogOdds(decision.Threshold);
        double wanted = LogOdds(decision.Threshold - (decision.Hysteresis / 2))
            - LogOdds(walk.Scores(model).Quantile(Quantile));
        double shift = balanced + Math.Min(Trust * (wanted - balanced), MostLowering);
        var result = Shifted(model, Math.Min(shift, Math.Max(RestingWearer.Headroom(model), 0)), walk);

        double moved = Math.ScaleB(result.Weights[Bias(model)] - model.Weights[Bias(model)], -Fraction(model));
        double flagged = AnchorOdds(result).Skip(model.Design.AnchorsPerClass).Average(z => z >= threshold ? 1 : 0);
        return new Calibration(
            result, walk.WalkingS, SpecialFunctions.Logistic(threshold - moved),
            WarningOf(moved, flagged));
    }

    public static void RequireNetwork(Design design)
    {
        if (design.Learner is null)
        {
            throw FogAccelException.BadInput($"Design {design.Name} has {design.Classifier.Noun}, which only "
                + "labelled freezes can fit. Only a network can be calibrated; `train` on this person's recordings "
                + "instead.");
        }
    }

    /// <summary>A score in log odds, within the reach of the sigmoid's table.</summary>
    public static double LogOdds(double score) => Math.Clamp(SpecialFunctions.Logit(score), -8, 8);

    private static string? WarningOf(double movedLogOdds, double freezesFlagged)
    {
        if (movedLogOdds > Unnoticeable)
        {
            return "this walk scores so low that calibration has lowered the threshold. More freezes will be caught, "
                + "and false cues will rise. To be rid of false cues, use the wearer's button (preset home) instead.";
        }

        return movedLogOdds < 0 && freezesFlagged < FewFreezes
            ? "this walking scores so much like freezing that the calibrated model flags only "
                + $"{(int)(100 * freezesFlagged)}% of the freezes that it has kept from training, and may seldom cue. "
                + "If the walk held a freeze, record another; else train on this person's labelled freezes."
            : null;
    }

    /// <summary>The shift at which the anchors score one half on average, as training leaves them.</summary>
    private static double BalancingShift(TrainedModel model)
    {
        double[] odds = [.. AnchorOdds(model)];
        return Brent.FindRoot(shift => odds.Average(z => SpecialFunctions.Logistic(z + shift)) - 0.5, -16, 16);
    }

    private static IEnumerable<double> AnchorOdds(TrainedModel model)
    {
        var network = new GoldenNetwork(model.Design, model.Weights, new Saturations());
        return model.Anchors.Chunk(model.Design.Classifier.Inputs).Select(anchor => LogOdds(network.Score(anchor)));
    }

    private static TrainedModel Shifted(TrainedModel model, double shift, CalibrationWalk walk)
    {
        long bias = model.Weights[Bias(model)] + (long)Math.ScaleB(shift, Fraction(model));
        var weights = model.Weights.SetItem(Bias(model), (int)Fixed.Saturate(bias, model.Design.Network.WeightBits));
        var provenance = model.Provenance with
        {
            Source = model.Provenance.Source.Replace(Calibrated, "", StringComparison.Ordinal) + Calibrated,
            Recordings = [.. model.Provenance.Recordings.Union(walk.Files)],
        };
        return model.With(weights: weights, drift: model.Drift, provenance: provenance);
    }

    private static int Bias(TrainedModel model) => model.Design.Learner!.HiddenWeightCount;

    private static int Fraction(TrainedModel model) => model.Design.Formats.WeightFraction;
}
