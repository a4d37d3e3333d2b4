using FogAccel.Model;
using FogAccel.Sim.Core.ClosingChecks;
using FogAccel.Sim.Core.ClosingChecks.Learning;

namespace FogAccel.Sim.Core;

/// <summary>
/// The stimulus that <c>verify</c> gives the core: the user's samples, and then the closing checks. Those are directed
/// tests of the limits that a recording seldom reaches.
/// </summary>
internal static class Scenario
{
    private const int RepeatedSamples = 300;

    /// <summary>The whole stimulus. The closing checks are worked out only when they are enumerated.</summary>
    public static IEnumerable<Transaction> For(
        TrainedModel model, IEnumerable<LabelledSample> samples, LearningMode mode)
    {
        var feeds = samples.Select(sample => new Transaction.Feed(sample, mode));
        IEnumerable<Transaction> recording = [new Transaction.ReadBack(), .. feeds, new Transaction.ReadBack()];
        return recording.Concat(ClosingChecks(model, samples));
    }

    /// <summary>The directed tests alone, for each limit that the design has. There are none without samples.</summary>
    public static IEnumerable<Transaction> ClosingChecks(TrainedModel model, IEnumerable<LabelledSample> samples)
    {
        var stimulus = new StimulusWriter(model);
        foreach (var (name, run) in samples.Any() ? Checks(stimulus, samples) : [])
        {
            stimulus.CurrentCheck = name;
            run();
        }

        foreach (var transaction in stimulus.Transactions)
        {
            yield return transaction;
        }
    }

    private static IEnumerable<(string Name, Action Run)> Checks(
        StimulusWriter stimulus, IEnumerable<LabelledSample> samples)
    {
        var design = stimulus.Design;
        yield return ("resets and loads", () => ControlChecks.Resets(stimulus));
        yield return ("a stream that stalls", () => RepeatWithStalls(stimulus, samples));
        yield return ("the signals' extremes", () => FeatureChecks.Signals(stimulus));
        foreach (var source in design.Strides)
        {
            yield return ("the stride's limits", new StrideChecks(stimulus, source).Run);
        }

        if (design.SensorSet.Insoles is { } insoles)
        {
            yield return ("the insoles' limits", new InsoleChecks(stimulus, insoles).Run);
        }

        if (design.GateFeature is { } gate)
        {
            yield return ("the gate's limits", new GateChecks(stimulus, gate).Run);
        }

        if (design.Features.Count > 0)
        {
            yield return ("the normalisation's clips", () => FeatureChecks.Normalisation(stimulus));
        }

        yield return ("the decision's thresholds", new DecisionChecks(stimulus).Run);
        foreach (var check in stimulus.Classifier.Checks(stimulus))
        {
            yield return check;
        }

        if (design.Learner is not null)
        {
            foreach (var check in LearningChecks.All(stimulus))
            {
                yield return check;
            }
        }

        yield return ("the bus and the counters", () => ControlChecks.Bus(stimulus));
    }

    // Plays the user's first samples again with random gaps and stalls, and in both learning modes.
    private static void RepeatWithStalls(StimulusWriter stimulus, IEnumerable<LabelledSample> samples)
    {
        foreach (var (n, sample) in samples.Take(RepeatedSamples).Index())
        {
            bool supervised = n / stimulus.Design.Decision.Every % 4 == 0;
            stimulus.Play(sample, supervised ? LearningMode.Supervised : LearningMode.Unsupervised);
        }
    }
}
