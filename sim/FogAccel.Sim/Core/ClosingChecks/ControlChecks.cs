using System.Collections.Immutable;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>Tries the bus beyond the model's words, the counters' ends, and resets in the middle of the work.</summary>
internal static class ControlChecks
{
    private const int AddressBits = 16;
    private const int ResetPoints = 10;

    public static void Bus(StimulusWriter pilot)
    {
        var registers = new CoreRegisters(pilot.Design);

        // Each address that a fault in the decoder could take for a register's.
        var vacant = (
            from register in registers.All
            from address in Enumerable.Range(0, AddressBits).Select(bit => register.Address ^ (1 << bit))
                .Append(register.Address + register.Count).Append(register.Address - 1)
            where address >= 0 && !registers.All.Any(each => (uint)(address - each.Address) < each.Count)
            select address).Distinct().ToList();
        IEnumerable<int> VacantOr(Access access) =>
            vacant.Concat(registers.All.Where(each => each.Access == access).Select(each => each.Address));
        pilot.Add(VacantOr(Access.Read).Select(address => new Move.Poke(address, uint.MaxValue)));
        pilot.Add(VacantOr(Access.Write).Select(address => new Move.Peek(address, 0)));

        foreach (uint count in new uint[] { 0x7FFF, 0xFFFF })
        {
            var feed = pilot.Approach(LearningMode.Supervised, Label.Freeze);
            pilot.Classifier.Clip(pilot);
            pilot.Add(new Move.Preset(Tap.Saturations, count), new Move.Preset(Tap.Steps, count), feed);
            pilot.Add(new Move.ReadBack());
        }
    }

    public static void Resets(StimulusWriter pilot)
    {
        // Detection is a small part of a sample that is learned from, and has most of the units.
        var cost = CoreCost.Of(pilot.Design);
        for (int point = 0; point < ResetPoints; point++)
        {
            int span = point % 2 == 0 ? cost.DetectionClocks : cost.BusyClocks;
            var feed = pilot.Approach(LearningMode.Supervised, Label.NoFreeze);
            var model = point == 0 ? Inverted(pilot.Model) : pilot.Model;
            pilot.Add(new Move.Interrupt(feed, span * point / ResetPoints, model));
            pilot.Add(point < 2 ? [new Move.ReadBack()] : []);
            pilot.Add(pilot.Approach(LearningMode.Supervised, Label.Freeze));
        }

        pilot.Add(new Move.Reset());
        pilot.Play([default(Sample)]);
        pilot.Add(new Move.ReadBack());
    }

    // Flips every bit that may be flipped, so that one which the bus cannot write shows.
    private static TrainedModel Inverted(TrainedModel model) => model.With(
        [.. model.Normalisation.Select(each => each with { Offset = ~each.Offset, Gain = ~each.Gain })],
        Inverted(model.Weights),
        Inverted(model.Anchors),
        Inverted(model.References),
        model.Parameters.ToImmutableDictionary(each => each.Key, each => Inverted(each.Value)));

    private static ImmutableArray<int> Inverted(ImmutableArray<int> words) => [.. words.Select(word => ~word)];
}
