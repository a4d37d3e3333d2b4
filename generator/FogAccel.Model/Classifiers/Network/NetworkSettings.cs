using FogAccel.Model.Settings;

namespace FogAccel.Model.Classifiers.Network;

/// <summary>
/// The <c>[network]</c> table. Only <c>word_bits</c>, the width of the inputs, matters to other kinds.
/// </summary>
internal sealed record NetworkSettings
{
    [Key("Hidden units.", Min = 1, Max = 32, Reach = Reach.Model)]
    public int Hidden { get; init; } = 5;

    [Key("Width of the multipliers' inputs. The sigmoid tables are one bit narrower.",
        Min = 12, Max = 24, Reach = Reach.Model)]
    public int WordBits { get; init; } = 16;

    [Key("Width of a stored weight, from word_bits to 2 * word_bits - 2.", Min = 12, Max = 32, Reach = Reach.Model)]
    public int WeightBits { get; init; } = 24;

    [Key("Entries in the table of the sigmoid, and in the table of its derivative.",
        Min = 32, Max = 1024, PowerOfTwo = true)]
    public int TableSize { get; init; } = 256;

    [Key("Vectors that are learned from in parallel. More are faster and larger, with the same results.",
        Min = 1, Max = 16, PowerOfTwo = true)]
    public int Lanes { get; init; } = 1;
}
