using System.Collections.Immutable;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// Directed tests of the core's control logic: address decoding, the counters' overflow, and resets in the middle of a
/// sample.
/// </summary>
internal static class ControlChecks
{
    private const int AddressBits = 16;
    private const int ResetPoints = 10;

    public static void Bus(StimulusWriter stimulus)
    {
        var registers = new CoreRegisters(stimulus.Design);

        // Addresses of no register that a faulty decoder could take for one: a bit away from it, or next to it.
        var vacant = (
            from register in registers.All
            from address in Enumerable.Range(0, AddressBits).Select(bit => register.Address ^ (1 << bit))
                .Append(register.Address + register.Count).Append(register.Address - 1)
            where address >= 0 && !registers.All.Any(each => each.Holds(address))
            select address).Distinct().ToList();
        IEnumerable<int> VacantOr(Access access) =>
            vacant.Concat(registers.All.Where(each => each.Access == access).Select(each => each.Address));
        stimulus.Add(VacantOr(Access.Read).Select(address => new Transaction.IgnoredWrite(address, uint.MaxValue)));
        stimulus.Add(VacantOr(Access.Write).Select(address => new Transaction.Read(address, 0)));

        // Each counter is forced to just below a carry, and the next decision increments it.
        foreach (uint count in new uint[] { 0x7FFF, 0xFFFF })
        {
            var feed = stimulus.PlayUpToDecision(LearningMode.Supervised, Label.Freeze);
            stimulus.Classifier.LoadSaturating(stimulus);
            stimulus.Add(new Transaction.Force(Tap.Saturations, count), new Transaction.Force(Tap.Steps, count), feed);
            stimulus.Add(new Transaction.ReadBack());
        }
    }

    public static void Resets(StimulusWriter stimulus)
    {
        // Half of the resets fall within detection, which is a small part of a sample's clocks when the core learns,
        // but uses most of its units.
        var cost = CoreCost.Of(stimulus.Design);
        for (int point = 0; point < ResetPoints; point++)
        {
            int span = point % 2 == 0 ? cost.DetectionClocks : cost.BusyClocks;
            var feed = stimulus.PlayUpToDecision(LearningMode.Supervised, Label.NoFreeze);
            var model = point == 0 ? Inverted(stimulus.Model) : stimulus.Model;
            stimulus.Add(new Transaction.ResetMidSample(feed, span * point / ResetPoints, model));
            stimulus.Add(point < 2 ? [new Transaction.ReadBack()] : []);
            stimulus.Add(stimulus.PlayUpToDecision(LearningMode.Supervised, Label.Freeze));
        }

        stimulus.Add(new Transaction.Reset());
        stimulus.Play([default(Sample)]);
        stimulus.Add(new Transaction.ReadBack());
    }

    // Flips every bit that may be flipped, to reveal any that the bus cannot write.
    private static TrainedModel Inverted(TrainedModel model) => model.With(
        [.. model.Normalisation.Select(each => each with { Offset = ~each.Offset, Gain = ~each.Gain })],
        Inverted(model.Weights),
        Inverted(model.Anchors),
        Inverted(model.References),
        model.Parameters.ToImmutableDictionary(each => each.Key, each => Inverted(each.Value)));

    private static ImmutableArray<int> Inverted(ImmutableArray<int> words) => [.. words.Select(word => ~word)];
}
