using FogAccel.Model;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Core;

/// <summary>The moves of <c>verify</c>: the user's samples, then the closing checks.</summary>
internal static class Scenario
{
    private const int RepeatedSamples = 300;

    public static IEnumerable<Move> For(TrainedModel model, IEnumerable<LabelledSample> samples, LearningMode mode)
    {
        // Deferred, so that the checks are worked out while the simulation is built.
        IEnumerable<Move> own =
            [new Move.ReadBack(), .. samples.Select(sample => new Move.Feed(sample, mode)), new Move.ReadBack()];
        return own.Concat(Tour(model, samples));
    }

    /// <summary>The closing checks. They steer the core to each edge that its design has.</summary>
    public static IEnumerable<Move> Tour(TrainedModel model, IEnumerable<LabelledSample> samples)
    {
        var pilot = new StimulusWriter(model);
        foreach (var (name, run) in samples.Any() ? Checks(pilot, samples) : [])
        {
            pilot.Check = name;
            run();
        }

        foreach (var move in pilot.Moves)
        {
            yield return move;
        }
    }

    private static IEnumerable<(string Name, Action Run)> Checks(
        StimulusWriter pilot, IEnumerable<LabelledSample> samples)
    {
        var design = pilot.Design;
        yield return ("resets and loads", () => ControlChecks.Resets(pilot));
        yield return ("a stream that stalls", () => Repeat(pilot, samples));
        yield return ("the signals' extremes", () => FeatureChecks.Signals(pilot));
        foreach (var source in design.Strides)
        {
            yield return ("the stride's limits", new StrideChecks(pilot, source).Run);
        }

        if (design.SensorSet.Insoles is { } insoles)
        {
            yield return ("the insoles' limits", new InsoleChecks(pilot, insoles).Run);
        }

        if (design.GateFeature is { } gate)
        {
            yield return ("the gate's limits", new GateChecks(pilot, gate).Run);
        }

        if (design.Features.Count > 0)
        {
            yield return ("the normalisation's clips", () => FeatureChecks.Normalisation(pilot));
        }

        yield return ("the decision's thresholds", new DecisionChecks(pilot).Run);
        foreach (var check in pilot.Classifier.Checks(pilot))
        {
            yield return check;
        }

        yield return ("the bus and the counters", () => ControlChecks.Bus(pilot));
    }

    // In both learning modes, whatever the user chose.
    private static void Repeat(StimulusWriter pilot, IEnumerable<LabelledSample> samples)
    {
        foreach (var (n, sample) in samples.Take(RepeatedSamples).Index())
        {
            bool supervised = n / pilot.Design.Decision.Every % 4 == 0;
            pilot.Play(sample, supervised ? LearningMode.Supervised : LearningMode.Unsupervised);
        }
    }
}
