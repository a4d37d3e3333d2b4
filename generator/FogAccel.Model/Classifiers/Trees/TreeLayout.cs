using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Classifiers.Trees;

/// <summary>One node of a tree, a split or a leaf, as a word of the ensemble's memory holds it.</summary>
/// <param name="Pair">A split's children: words 2 * pair - 1 and 2 * pair of its tree. 0 in a leaf.</param>
/// <param name="Input">The input that a split tests.</param>
/// <param name="Value">The least input that goes to a split's second child, or a leaf's vote in 65,536ths.</param>
internal readonly record struct StoredNode(int Pair, int Input, int Value)
{
    public static StoredNode Leaf(int vote) => new(0, 0, vote);
}

/// <summary>How an ensemble lies in its memory: every tree has the same room, whatever it has grown to.</summary>
internal sealed class TreeLayout(TreeSettings settings, int inputs, int wordBits)
{
    /// <summary>The width of a threshold and of a vote. A threshold is compared with an input's top bits.</summary>
    public const int ValueBits = 16;

    /// <summary>Fraction bits of a threshold, in standard deviations.</summary>
    public const int ThresholdFraction = ValueBits - 3;

    public int Trees => settings.Count;

    public int Splits => settings.Splits;

    public int Depth { get; } = Math.Min(settings.Depth, settings.Splits);

    public int Inputs => inputs;

    public int TreeNodes => (2 * Splits) + 1;

    public int Words => Trees * TreeNodes;

    public int PairBits => Fixed.BitsFor(Splits);

    public int InputBits => Fixed.BitsFor(inputs - 1);

    public int NodeBits => PairBits + InputBits + ValueBits;

    /// <summary>An input cut, or widened, to the width of a threshold.</summary>
    public int Top(int input) => (int)((long)input << ValueBits >> wordBits);

    /// <summary>A word that names no pair or no input, or lies too deep, is a leaf: every walk ends.</summary>
    public bool IsSplit(StoredNode node, int level) =>
        node.Pair > 0 && node.Pair <= Splits && node.Input < inputs && level < Depth;

    /// <summary>The word, signed as all stored numbers are.</summary>
    public int Pack(StoredNode node) =>
        ((((node.Pair << InputBits) | node.Input) << ValueBits) | (ushort)node.Value)
            << (32 - NodeBits) >> (32 - NodeBits);

    public StoredNode Unpack(int word) => new(
        (word >> (ValueBits + InputBits)) & ((1 << PairBits) - 1), (word >> ValueBits) & ((1 << InputBits) - 1),
        (short)word);

    public StoredNode[] NodesOf(TrainedModel model) => [.. model.Parameters[TreeClassifier.Memory].Select(Unpack)];
}
