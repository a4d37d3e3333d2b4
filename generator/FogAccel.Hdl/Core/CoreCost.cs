using FogAccel.Model;

namespace FogAccel.Hdl;

/// <summary>What a core costs, counted from its schedules. The tests hold the clocks to the simulation.</summary>
/// <param name="DetectionClocks">From a sample's arrival until the core is idle again, without learning.</param>
/// <param name="LearningCycle">From a batch's first forward pass to its last weight written.</param>
/// <param name="BusyClocks">The most that one sample can take, learning included.</param>
/// <param name="MemoryBits">The RAMs that grow with the design; the tables are left out.</param>
internal sealed record CoreCost(int DetectionClocks, int LearningCycle, int BusyClocks, int MemoryBits)
{
    public const int NodeClockHz = 12_000_000;

    // Each unit takes one clock to start, on top of its own.
    private const int MagnitudeClocks = 23;
    private const int StrideClocks = 17;
    private const int InstructionOverhead = 5;
    private const int SingleClockStates = 4;

    // From the BPPU's last product being issued to its weight being written.
    private const int UpdateClocks = 4;

    public static CoreCost Of(Design design)
    {
        var shape = new CoreShape(design);
        var channels = design.Layout.Channels;
        int inputs = shape.Inputs;

        int Together(int units, int clocks) =>
            units == 0 ? 0 : shape.Multiplier is null ? clocks : 1 + (units * (clocks - 1));

        int detection = SingleClockStates
            + Together(shape.Magnitudes.Count, MagnitudeClocks)
            + Together(design.Strides.Count, StrideClocks)
            + (channels.Count > 0 ? 4 + channels.Sum(channel => 1 + channel.Bins.First + channel.Words) : 0)
            + 1 + shape.History.Slots.Count
            + 1 + shape.Features.Instructions.Sum(instruction => instruction.Repeats + InstructionOverhead);
        int memory = (shape.History.Words * Formats.SampleBits) + (design.Layout.Words * (shape.Spectrum?.SumBits ?? 0))
            + (shape.Registers.Normalisation.Count * Formats.NormalBits)
            + (shape.Features.KeptWords.Count * shape.Features.KeptBits);
        if (shape is not { Net: { } net, Olbc: { } olbc })
        {
            return new CoreCost(detection, 0, detection, memory);
        }

        int forward = net.WeightCount + net.Pause + NetworkShape.ForwardLatency;
        int backward = (net.Hidden * (inputs + 3)) + 1;
        int cycle = forward + (((net.Batch / net.Lanes) - 1) * Math.Max(forward, backward)) + backward + UpdateClocks;
        int judgeAndStore = (2 * inputs) + 5 + inputs + 2;
        int vectors = olbc.DatabaseWords + (olbc.HasReservoir ? 1 << olbc.KeptBits : 0) + net.CacheWords;
        memory += (net.Lanes * vectors * shape.Word) + (net.WeightCount * (net.WeightBits + net.GradientBits));
        return new CoreCost(detection + forward, cycle, detection + forward + judgeAndStore + 2 + cycle, memory);
    }

    /// <summary>Refuses a design whose core would still be busy when the next sample arrives.</summary>
    public static void RequireRealTime(Design design, long clockHz = NodeClockHz)
    {
        int busy = Of(design).BusyClocks;
        if ((long)busy * design.SampleRate > clockHz)
        {
            string cost = FormattableString.Invariant(
                $"a sample takes {busy:N0} clocks, which at {clockHz / 1e6} MHz allows at most {clockHz / busy}");
            throw design.Refuse("sample_rate", $"the design is too slow for it: {cost} samples a second. "
                + "Lower the rate, network.hidden, learning.batch or the features' windows, or raise network.lanes.");
        }
    }
}
