using System.Text.Json.Serialization;
using System.Xml.Linq;
using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Golden;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Reports;

/// <summary>The first place at which the simulation and the golden model part.</summary>
/// <param name="Sample">The sample's number, from 0.</param>
/// <param name="Stage">The earliest stage that differs.</param>
/// <param name="Item">Which of the stage's values.</param>
/// <param name="Golden">The golden model's value; null if it has none.</param>
/// <param name="Rtl">The simulation's value; null if it gave none.</param>
internal sealed record Mismatch(long Sample, string Stage, string Item, long? Golden, long? Rtl)
{
    public override string ToString() => $"sample {Sample}, stage {Stage}, {Item}" + (Golden is null && Rtl is null ? ""
        : $": the golden model has {(object?)Golden ?? "nothing"}, the RTL {(object?)Rtl ?? "nothing"}");
}

/// <summary>The most clocks seen.</summary>
internal sealed record Clocks(long LearningCycle, long BusyPerSample)
{
    /// <summary>Over the user's samples; null where the core's clocks cannot be seen.</summary>
    public double? MeanBusyPerSample { get; init; }

    /// <summary>From the design's schedules, for a level at which the core's clocks cannot be seen.</summary>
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

internal sealed record SaturationCounts(long Magnitude, long StrideFilter, long Inputs, long Weights)
{
    /// <summary>Of a CNN, whose <see cref="Inputs"/> is their sum: the window's, and then each layer's.</summary>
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

    /// <summary>The node's functions that were tried and worked.</summary>
    public IReadOnlyList<string>? Exercised { get; init; }

    /// <summary>What a reader has to know of this run's limits.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string? Failure =>
        Ok ? null : FirstMismatch is null ? "no sample was compared" : $"mismatch at {FirstMismatch}";

    /// <summary>A test case for each stage. A failure skips the others, as their run was cut short.</summary>
    public string ToJUnit()
    {
        string? failed = Ok ? null : FirstMismatch?.Stage ?? "samples";
        var cases = Compared.Keys.Append(failed).OfType<string>().Distinct().Select(stage => new XElement(
            "testcase",
            new XAttribute("classname", $"fogaccel.{Level}"),
            new XAttribute("name", stage),
            stage == failed ? new XElement("failure", new XAttribute("message", Failure!))
                : Ok ? null
                : new XElement("skipped"),
            new XElement("system-out", $"{Compared.GetValueOrDefault(stage)} values compared"))).ToList();
        var suite = new XElement(
            "testsuite",
            new XAttribute("name", Design),
            new XAttribute("tests", cases.Count),
            new XAttribute("failures", Ok ? 0 : 1),
            new XAttribute("skipped", Ok ? 0 : cases.Count - 1),
            new XAttribute("time", Math.Round(Seconds, 3)),
            Properties(),
            cases);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", suite)}\n";
    }

    private XElement? Properties()
    {
        static XElement Property(string name, object value) =>
            new("property", new XAttribute("name", name), new XAttribute("value", value));

        XElement[] properties =
        [
            .. Coverage is null ? [] : new[] { Property("coverage.lines", Coverage.Lines) },
            .. (Coverage?.Missed ?? []).Select(line => Property("coverage.missed", $"{line}")),
            .. (Exercised ?? []).Select(function => Property("exercised", function)),
        ];
        return properties.Length == 0 ? null : new XElement("properties", properties);
    }
}
