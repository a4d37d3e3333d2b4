using FogAccel.Model.Settings;

namespace FogAccel.Model.Learning;

/// <summary>
/// Warnings about a design that cannot learn. A weight moves by rate × gradient, rounded to its last bit, so with
/// few bits or a slow rate each step is rounded away.
/// </summary>
internal static class LostSteps
{
    // Once a network is roughly right, a batch's mean gradients are mostly smaller than this.
    private const double UsualGradient = 1.0 / 32;

    // Fewer steps may all be small by chance.
    private const int FewestSteps = 10;

    /// <summary>A warning if the design's keys show that a rate is too slow to move a weight; else null.</summary>
    public static string? FromKeys(Design design)
    {
        (string Key, double Rate)[] rates =
            [RateOf(design, null), RateOf(design, LearningMode.Supervised), RateOf(design, LearningMode.Unsupervised)];
        var slow = rates.Where(each => BitsFor(each.Rate) > design.Network.WeightBits).ToList();
        return slow.Count == 0 || design.Learner is null ? null
            : $"the design can hardly learn at {string.Join(" or ", slow.Select(Spell))}: with network.weight_bits = "
                + $"{design.Network.WeightBits}, most steps are too small to move a weight. "
                + Remedy(design, slow.Min(each => each.Rate));
    }

    /// <summary>A warning if a run took steps and they moved no weight; else null.</summary>
    /// <param name="design">The run's design.</param>
    /// <param name="mode">How it learned; null for training on a data set.</param>
    /// <param name="steps">The gradient steps that it took.</param>
    /// <param name="moved">Whether any weight ended other than it began.</param>
    public static string? AfterRun(Design design, LearningMode? mode, long steps, bool moved) =>
        moved || steps < FewestSteps ? null
            : $"{steps:N0} learning steps moved no weight: at {Spell(RateOf(design, mode))} they are too small for "
                + $"network.weight_bits = {design.Network.WeightBits}. "
                + Remedy(design, RateOf(design, mode).Rate);

    /// <summary>A warning if a run took steps and left the model's weights as they were; else null.</summary>
    public static string? AfterRun(TrainedModel before, TrainedModel after, LearningMode? mode, long steps) =>
        AfterRun(before.Design, mode, steps, !before.Weights.SequenceEqual(after.Weights));

    private static (string Key, double Rate) RateOf(Design design, LearningMode? mode) => mode switch
    {
        null => ("training.rate", design.Training.Rate),
        LearningMode.Unsupervised => ("learning.unsupervised_rate", design.Learning.UnsupervisedRate),
        LearningMode.Button => ("button.rate", design.Button?.Rate ?? 1),
        _ => ("learning.rate", design.Learning.Rate),
    };

    private static string Spell((string Key, double Rate) rate) => $"{rate.Key} = {Key.Spell(rate.Rate)}";

    // A weight has four bits before its point, and half of its last bit rounds up.
    private static int BitsFor(double rate) => 3 - Math.ILogB(rate * UsualGradient);

    private static string Remedy(Design design, double rate)
    {
        int bits = Math.Max(BitsFor(rate), design.Network.WeightBits + 1);
        return $"Raise the rate, or network.weight_bits to {bits} or more.";
    }
}
