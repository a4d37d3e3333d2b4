using FogAccel.Model;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Core;

/// <summary>What a core costs, counted from its schedules. The tests hold the clocks to the simulation.</summary>
/// <param name="DetectionClocks">From a sample's arrival until the core is idle again, without learning.</param>
/// <param name="LearningCycle">Clocks from a batch's first forward pass until its last weight is written.</param>
/// <param name="BusyClocks">The most that one sample can take, learning included.</param>
/// <param name="MemoryBits">The RAMs that grow with the design; the tables are left out.</param>
/// <param name="Multipliers">How many there are, of whatever width.</param>
internal sealed record CoreCost(int DetectionClocks, int LearningCycle, int BusyClocks, int MemoryBits, int Multipliers)
{
    /// <summary>The clock that a design must be quick enough for, unless a board has another.</summary>
    public const int NodeClockHz = 12_000_000;

    // Each unit takes one clock to start, on top of its own. The first two figures include it.
    private const int MagnitudeClocks = 23;
    private const int StrideClocks = 17;
    private const int StartClocks = 1;
    private const int SpectrumOverhead = 4;
    private const int InstructionOverhead = 5;

    // The sequencer's IDLE, ACCEPT, DECIDE and RESULT
    private const int SingleClockStates = 4;

    public static CoreCost Of(Design design)
    {
        var shape = new CoreShape(design);
        PartCost[] parts = [.. shape.Parts.Select(part => part.Cost)];
        int detection = SingleClockStates + SignalClocks(shape) + SpectrumClocks(design) + FeatureClocks(shape)
            + parts.Sum(part => part.ScoreClocks);
        return new CoreCost(
            DetectionClocks: detection,
            LearningCycle: parts.Sum(part => part.LearningCycle),
            BusyClocks: detection + parts.Sum(part => part.LearningClocks),
            MemoryBits: FrontEndMemoryBits(shape) + parts.Sum(part => part.MemoryBits),
            Multipliers: FrontEndMultipliers(shape) + parts.Sum(part => part.Multipliers) - SavedMultipliers(shape));
    }

    private static int SignalClocks(CoreShape shape)
    {
        // Units of one kind work at once, unless they share a multiplier.
        int AllOf(int units, int clocksEach)
        {
            int turns = shape.Multiplier is null ? 1 : units;
            return units == 0 ? 0 : StartClocks + (turns * (clocksEach - StartClocks));
        }

        return (shape.Signals.Insoles?.Clocks ?? 0)
            + AllOf(shape.Signals.Magnitudes.Count, MagnitudeClocks)
            + AllOf(shape.Signals.Strides.Count, StrideClocks)
            + StartClocks + shape.History.Slots.Count;
    }

    private static int SpectrumClocks(Design design)
    {
        var channels = design.Layout.Channels;
        int sweep = channels.Sum(channel => 1 + channel.Bins.First + channel.Words);
        return channels.Count == 0 ? 0 : SpectrumOverhead + sweep;
    }

    private static int FeatureClocks(CoreShape shape) => shape.Features is { } features
        ? StartClocks + features.Instructions.Sum(each => each.Laps * (each.Repeats + InstructionOverhead))
        : 0;

    private static int FrontEndMemoryBits(CoreShape shape)
    {
        int history = shape.History.Words * Formats.SampleBits;
        int normalisation = shape.Registers.Normalisation.Count * Formats.NormalBits;
        int spectrum = shape.Spectrum is { } sums ? sums.Words * sums.SumBits : 0;
        int averages = shape.Features is { } features ? features.KeptWords.Count * features.KeptBits : 0;
        return history + normalisation + spectrum + averages;
    }

    private static int FrontEndMultipliers(CoreShape shape) =>
        (shape.Features is null ? 0 : 1) + (shape.Spectrum is null ? 0 : 1)
        + shape.Signals.Magnitudes.Count + shape.Signals.Strides.Count;

    private static int SavedMultipliers(CoreShape shape) => shape.Multiplier is { } shared ? shared.Users.Count - 1 : 0;
}
