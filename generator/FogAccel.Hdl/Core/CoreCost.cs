using FogAccel.Hdl.Classifiers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Core;

/// <summary>What a core costs, counted from its schedules. The tests hold the clocks to the simulation.</summary>
/// <param name="DetectionClocks">From a sample's arrival until the core is idle again, without learning.</param>
/// <param name="LearningCycle">From a batch's first forward pass to its last weight written.</param>
/// <param name="BusyClocks">The most that one sample can take, learning included.</param>
/// <param name="MemoryBits">The RAMs that grow with the design; the tables are left out.</param>
/// <param name="Multipliers">Of whatever width.</param>
internal sealed record CoreCost(int DetectionClocks, int LearningCycle, int BusyClocks, int MemoryBits, int Multipliers)
{
    public const int NodeClockHz = 12_000_000;

    // Each unit takes one clock to start, on top of its own.
    private const int MagnitudeClocks = 23;
    private const int StrideClocks = 17;
    private const int InstructionOverhead = 5;
    private const int SingleClockStates = 4;

    public static CoreCost Of(Design design)
    {
        var shape = new CoreShape(design);
        var channels = design.Layout.Channels;

        int Together(int units, int clocks) =>
            units == 0 ? 0 : shape.Multiplier is null ? clocks : 1 + (units * (clocks - 1));

        int detection = SingleClockStates
            + (shape.Signals.Insoles?.Clocks ?? 0)
            + Together(shape.Magnitudes.Count, MagnitudeClocks)
            + Together(design.Strides.Count, StrideClocks)
            + (channels.Count > 0 ? 4 + channels.Sum(channel => 1 + channel.Bins.First + channel.Words) : 0)
            + 1 + shape.History.Slots.Count
            + (1 + shape.Features?.Instructions.Sum(each => each.Laps * (each.Repeats + InstructionOverhead)) ?? 0);
        int memory = (shape.History.Words * Formats.SampleBits) + (design.Layout.Words * (shape.Spectrum?.SumBits ?? 0))
            + (shape.Registers.Normalisation.Count * Formats.NormalBits)
            + (shape.Features?.KeptWords.Count * shape.Features?.KeptBits ?? 0);
        int multipliers = (shape.Features is null ? 0 : 1) + (shape.Spectrum is null ? 0 : 1)
            + shape.Magnitudes.Count + design.Strides.Count;
        int shared = (shape.Multiplier?.Users.Count ?? 1) - 1;

        UnitCost[] units = [.. shape.Units.Select(unit => unit.Cost)];
        detection += units.Sum(unit => unit.ScoreClocks);
        return new CoreCost(
            detection, units.Sum(unit => unit.LearningCycle), detection + units.Sum(unit => unit.LearningClocks),
            memory + units.Sum(unit => unit.MemoryBits), multipliers + units.Sum(unit => unit.Multipliers) - shared);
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
                + (design.Classifier.Memories.Count > 0
                    ? $"Lower the rate, or {design.Classifier.SizeKeys}{design.Classifier.SpeedAdvice}."
                    : "Lower the rate, network.hidden, learning.batch or the features' windows, or raise "
                        + "network.lanes."));
        }
    }
}
