using System.Text.Json.Serialization;
using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Reports;

/// <summary>The first value in which the simulation differs from the golden model.</summary>
/// <param name="Sample">The sample's number, from 0.</param>
/// <param name="Stage">The earliest stage that differs.</param>
/// <param name="Item">Which of the stage's values.</param>
/// <param name="Golden">The golden model's value; null if it has none.</param>
/// <param name="Rtl">The simulation's value; null if it gave none.</param>
internal sealed record Mismatch(long Sample, string Stage, string Item, long? Golden, long? Rtl)
{
    public override string ToString()
    {
        string place = $"sample {Sample}, stage {Stage}, {Item}";
        return Golden is null && Rtl is null
            ? place
            : $"{place}: the golden model has {Shown(Golden)}, the RTL {Shown(Rtl)}";
    }

    private static string Shown(long? value) => value is null ? "nothing" : $"{value}";
}

/// <summary>
/// The most clocks that one learning cycle took, and the most for which one sample kept the core busy.
/// </summary>
internal sealed record Clocks(long LearningCycle, long BusyPerSample)
{
    /// <summary>Over the user's samples; null where the core's clocks cannot be seen.</summary>
    public double? MeanBusyPerSample { get; init; }

    /// <summary>
    /// Calculates the clocks from the design's schedule, for a level at which they cannot be measured.
    /// </summary>
    public static Clocks Counted(Design design)
    {
        var cost = CoreCost.Of(design);
        return new Clocks(cost.LearningCycle, cost.BusyClocks);
    }
}

/// <summary>What the core learned from the samples.</summary>
internal sealed record LearningCounts(long Steps, long TurnedDown, int WeightsMoved)
{
    public static LearningCounts Of(long steps, long turnedDown, TrainedModel start, ReadOnlySpan<int> weights) =>
        new(steps, turnedDown, start.Weights.Zip(weights.ToArray()).Count(pair => pair.First != pair.Second));
}

/// <summary>How often a value was clipped to fit its word, at each place in the core where that can happen.</summary>
internal sealed record SaturationCounts(long Magnitude, long StrideFilter, long Inputs, long Weights)
{
    /// <summary>
    /// For a CNN only: the count of its window and then of each layer. <see cref="Inputs"/> is their sum.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<long>? Layers { get; init; }

    public static SaturationCounts Of(GoldenModel golden)
    {
        var counts = golden.Saturations;
        return new(counts.Magnitude, counts.StrideFilter, counts.Inputs, counts.Weights)
        {
            Layers = counts.Stages.Length > 0 ? [.. counts.Stages] : null,
        };
    }
}

/// <summary>The outcome of a verification, at any level. <c>verify --json</c> prints it.</summary>
internal sealed record Verdict
{
    /// <summary>A run that compared no sample has shown nothing, and so has failed.</summary>
    public bool Ok => Mismatches == 0 && Samples > 0;

    public required string Design { get; init; }

    public required string Level { get; init; }

    public required long Samples { get; init; }

    /// <summary>Values that differ in the first sample that has any; the run stops there.</summary>
    public required long Mismatches { get; init; }

    public required Mismatch? FirstMismatch { get; init; }

    /// <summary>Values compared, by stage.</summary>
    public required IReadOnlyDictionary<string, long> Compared { get; init; }

    public required Clocks Clocks { get; init; }

    public required LearningCounts Learning { get; init; }

    public required SaturationCounts Saturations { get; init; }

    /// <summary>The simulation's running time, without its build.</summary>
    public required double Seconds { get; init; }

    /// <summary>Null for a run that failed, and so was cut short, and for a netlist.</summary>
    public Coverage? Coverage { get; init; }

    /// <summary>The node's functions whose directed tests ran and passed. It is null at other levels.</summary>
    public IReadOnlyList<string>? Exercised { get; init; }

    /// <summary>Sentences for the user about what this run did not cover.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string? Failure =>
        Ok ? null : FirstMismatch is null ? "no sample was compared" : $"mismatch at {FirstMismatch}";
}
