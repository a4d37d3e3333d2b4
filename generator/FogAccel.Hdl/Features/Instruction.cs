using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Features;

/// <summary>What the feature datapath can do. The modules of fog_features say what each one means.</summary>
internal enum Operation
{
    Power,
    Moment,
    Strongest,
    Sum,
    Squares,
    Highest,
    Lowest,
    HighestSquare,
    LowestSquare,
    Stride,
    Literal,
    Fold,
    Bin,
    Centre,
    Swap,
    Subtract,
    Absolute,
    Double,
    Halve,
    Divide,
    Root,
    Rectify,
    Align,
    Log,
    Keep,
    Recall,
    Gap,

    // fog_feature_terms
    Share,
    Gather,
    GatherMost,
    GatherLeast,
    GatherSquare,
    GatherSurprise,
    Gathered,

    Scale,
    Clip,
    Offset,
    Emit,
    Gate,

    // fog_feature_program
    Each,
    Again,
}

/// <summary>An operation, for each index from <paramref name="From"/> down to <paramref name="To"/>.</summary>
internal sealed record Instruction(Operation Operation, int From = 0, int To = 0)
{
    /// <summary>The feature that starts here, if one does.</summary>
    public string? Title { get; init; }

    /// <summary>How often a loop brings the program to it.</summary>
    public int Laps { get; init; } = 1;

    public string Mnemonic => Key.SnakeCase($"{Operation}").ToUpperInvariant();

    public int Repeats => From - To + 1;

    public static implicit operator Instruction(Operation operation) => new(operation);

    public static Instruction At(Operation operation, int index) => new(operation, index, index);

    public static Instruction Repeat(Operation operation, int times) => new(operation, times - 1);
}
