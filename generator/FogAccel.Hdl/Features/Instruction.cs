using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Features;

/// <summary>
/// A line of the feature program. It repeats an operation for each index from <paramref name="From"/> down to
/// <paramref name="To"/>.
/// </summary>
internal sealed record Instruction(Operation Operation, int From = 0, int To = 0)
{
    /// <summary>The feature that starts here, if one does.</summary>
    public string? Title { get; init; }

    /// <summary>How often a run of the program comes to this line: more than once inside a loop.</summary>
    public int Laps { get; init; } = 1;

    public string Mnemonic => Key.SnakeCase($"{Operation}").ToUpperInvariant();

    public int Repeats => From - To + 1;

    public static implicit operator Instruction(Operation operation) => new(operation);

    /// <summary>An operation done once, with this index.</summary>
    public static Instruction At(Operation operation, int index) => new(operation, index, index);

    /// <summary>An operation done several times, whatever the index.</summary>
    public static Instruction Repeat(Operation operation, int times) => new(operation, times - 1);
}
