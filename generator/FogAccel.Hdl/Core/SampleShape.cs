using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Core;

/// <summary>A word of a sample, as the core takes it.</summary>
/// <param name="Name">Such as <c>ax</c>, <c>ankle_l_ax</c> or <c>insole_r_3</c>.</param>
/// <param name="Remark">What its port's comment says, if anything.</param>
internal sealed record SamplePort(string Name, string Remark)
{
    public string Port => $"sample_{Name}_i";
}

/// <summary>A sample's words, for fog_core and for each module that feeds it.</summary>
internal sealed class SampleShape(SensorSet sensorSet)
{
    private static readonly string[] AxisRemarks =
        ["along the shank", "forward", "sideways", "", "", "the leg's swing, forward positive"];

    public IReadOnlyList<SamplePort> Ports =>
        [.. Names.Select((name, word) => new SamplePort(name, RemarkOn(word)))];

    public IReadOnlyList<string> Names => sensorSet.WordNames;

    /// <summary>As a concatenation lists them.</summary>
    public IReadOnlyList<string> LastFirst => [.. Names.Reverse()];

    /// <summary>For a comment on a vector of them.</summary>
    public string Order =>
        Names.Count == SensorSet.Axes ? $"{{{string.Join(", ", LastFirst)}}}" : "fog_core's ports, the first lowest";

    private string RemarkOn(int word) => word < SensorSet.Axes ? AxisRemarks[word]
        : sensorSet.Feet is [var left, _] && word == left.FirstWord ? "forces, in 0.1 N"
        : "";
}
