namespace FogAccel.Hdl.Features;

/// <summary>
/// What the feature datapath can do in one clock. It works on an accumulator, with one spare register beside it. An
/// operation that reads a memory takes its address from the instruction's index.
/// </summary>
internal enum Operation
{
    /// <summary>Adds the square of a word of the spectrum.</summary>
    Power,

    /// <summary>As POWER, and adds the running sum to the spare after each bin.</summary>
    Moment,

    /// <summary>Keeps the strongest bin's power in the spare, and counts the bins after it.</summary>
    Strongest,

    /// <summary>Adds a sample of the history.</summary>
    Sum,

    /// <summary>Adds the square of a sample.</summary>
    Squares,

    /// <summary>Keeps the highest sample.</summary>
    Highest,

    /// <summary>Keeps the lowest sample.</summary>
    Lowest,

    /// <summary>Keeps the highest square of a sample.</summary>
    HighestSquare,

    /// <summary>Keeps the lowest square of a sample.</summary>
    LowestSquare,

    /// <summary>Adds a word from the stride filters.</summary>
    Stride,

    /// <summary>Loads the index.</summary>
    Literal,

    /// <summary>Adds the accumulator to the spare.</summary>
    Fold,

    /// <summary>Loads the number of the bin that STRONGEST found.</summary>
    Bin,

    /// <summary>Takes the accumulator as the mean to subtract from each sample, and clears it.</summary>
    Centre,

    /// <summary>Exchanges the accumulator and the spare.</summary>
    Swap,

    /// <summary>Subtracts the spare.</summary>
    Subtract,

    /// <summary>Drops the sign.</summary>
    Absolute,

    /// <summary>Shifts left by one bit.</summary>
    Double,

    /// <summary>Shifts right by one bit, rounding down.</summary>
    Halve,

    /// <summary>One bit of a division by the spare.</summary>
    Divide,

    /// <summary>One bit of a square root, which grows in the spare.</summary>
    Root,

    /// <summary>Makes a negative value zero.</summary>
    Rectify,

    /// <summary>Shifts left by one bit, unless the leading one has reached the top.</summary>
    Align,

    /// <summary>Loads the base-2 logarithm of what ALIGN was given.</summary>
    Log,

    /// <summary>Stores the accumulator in fog_average_ram.</summary>
    Keep,

    /// <summary>Adds a word of fog_average_ram.</summary>
    Recall,

    /// <summary>Subtracts a word of fog_average_ram.</summary>
    Gap,

    /// <summary>One bit of the accumulator's share of the spare.</summary>
    Share,

    /// <summary>Moves the accumulator into a loop's total, by adding.</summary>
    Gather,

    /// <summary>Moves the accumulator into a loop's total, by keeping the higher.</summary>
    GatherMost,

    /// <summary>Moves the accumulator into a loop's total, by keeping the lower.</summary>
    GatherLeast,

    /// <summary>Adds the share's square to a loop's total.</summary>
    GatherSquare,

    /// <summary>Adds the share times minus its logarithm to a loop's total.</summary>
    GatherSurprise,

    /// <summary>Loads a loop's total.</summary>
    Gathered,

    /// <summary>Shifts right by one bit, until the feature's shift is reached.</summary>
    Scale,

    /// <summary>Saturates the accumulator to 16 bits.</summary>
    Clip,

    /// <summary>Subtracts the feature's offset.</summary>
    Offset,

    /// <summary>Gives the accumulator times the feature's gain to the classifier, and clears all.</summary>
    Emit,

    /// <summary>Gives the accumulator to the standing gate.</summary>
    Gate,

    /// <summary>Opens a loop, with the index as an offset for every address within.</summary>
    Each,

    /// <summary>Takes the index off the loop's offset, and goes round until that is 0.</summary>
    Again,
}
