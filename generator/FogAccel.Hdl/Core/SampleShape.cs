using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Core;

/// <summary>A word of a sample, as the core takes it.</summary>
/// <param name="Name">Such as <c>ax</c>, <c>ankle_l_ax</c> or <c>insole_r_3</c>.</param>
/// <param name="Remark">What its port's comment says, if anything.</param>
internal sealed record SamplePort(string Name, string Remark)
{
    public string Port => $"sample_{Name}_i";
}

/// <summary>Names the words of a sample, for fog_core's ports and for each module that feeds them.</summary>
internal sealed class SampleShape(SensorSet sensorSet)
{
    private static readonly string[] AxisRemarks =
        ["along the shank", "forward", "sideways", "", "", "the leg's swing, forward positive"];

    public IReadOnlyList<SamplePort> Ports =>
        [.. Names.Select((name, word) => new SamplePort(name, RemarkOn(word)))];

    public IReadOnlyList<string> Names => sensorSet.WordNames;

    /// <summary>The words' names in the order of a Verilog concatenation.</summary>
    public IReadOnlyList<string> LastFirst => [.. Names.Reverse()];

    /// <summary>The order of the words in a vector that holds them all, for a comment.</summary>
    public string Order =>
        Names.Count == SensorSet.Axes ? $"{{{string.Join(", ", LastFirst)}}}" : "fog_core's ports, the first lowest";

    private string RemarkOn(int word)
    {
        if (word < SensorSet.Axes)
        {
            return AxisRemarks[word];
        }

        bool isFirstForce = sensorSet.Feet.Count > 0 && word == sensorSet.Feet[0].FirstWord;
        return isFirstForce ? "forces, in 0.1 N" : "";
    }
}
