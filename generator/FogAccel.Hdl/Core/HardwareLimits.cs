using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Hdl.Core;

/// <summary>Refuses a design that is valid in itself, but too large or too slow for the hardware.</summary>
internal static class HardwareLimits
{
    /// <summary>The model must fit the bus and the flash, and the core must keep up with the samples.</summary>
    public static void Require(Design design, long clockHz = CoreCost.NodeClockHz)
    {
        RequireRoom(design);
        RequireRealTime(design, clockHz);
    }

    private static void RequireRoom(Design design)
    {
        var memories = new CoreRegisters(design).ModelMemories;
        string Size(Register memory) => FormattableString.Invariant($"its {memory.Name} take {memory.Count:N0} words");
        if (memories.FirstOrDefault(memory => memory.Address + memory.Count > MemoryPlacement.End) is { } beyond)
        {
            throw design.Refuse("decision.classifier", $"the model is too large for the bus: {Size(beyond)}, and "
                + $"no memory can pass 16,384. Lower {design.Classifier.SizeKeys}.");
        }

        if (design.Node.Store && memories.FirstOrDefault(memory => !FlashLayout.Holds(memory)) is { } unstored)
        {
            throw design.Refuse("decision.classifier", $"the model is too large for the flash slot: {Size(unstored)}, "
                + "and a slot has two halves of 8,192 for all its memories. "
                + $"Lower {design.Classifier.SizeKeys}, or set node.store = false.");
        }
    }

    // The core must be idle again before the next sample arrives.
    private static void RequireRealTime(Design design, long clockHz)
    {
        int busy = CoreCost.Of(design).BusyClocks;
        if ((long)busy * design.SampleRate <= clockHz)
        {
            return;
        }

        var classifier = design.Classifier;
        string cost = FormattableString.Invariant(
            $"a sample takes {busy:N0} clocks, which at {clockHz / 1e6} MHz allows at most {clockHz / busy}");
        string advice = classifier.Memories.Count > 0
            ? $"Lower the rate, or {classifier.SizeKeys}{classifier.SpeedAdvice}."
            : "Lower the rate, network.hidden, learning.batch or the features' windows, or raise network.lanes.";
        throw design.Refuse("sample_rate", $"the design is too slow for it: {cost} samples a second. {advice}");
    }
}
