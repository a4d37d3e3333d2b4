using FogAccel.Model.Designs;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Learning;

/// <summary>
/// The part of a design that learns on the chip: a network of one hidden layer, and the batch creator that feeds it.
/// A design has one, as <see cref="Design.Learner"/>, or has none.
/// </summary>
/// <param name="design">The design that it belongs to.</param>
internal sealed class LearnerLayout(Design design)
{
    /// <summary>The values in each vector that it scores and learns from.</summary>
    public int Inputs => design.Classifier.Inputs;

    public int Hidden => design.Network.Hidden;

    /// <summary>Each hidden unit has a bias and a weight for each input. The output unit's bias follows them.</summary>
    public int HiddenWeightCount => Hidden * (Inputs + 1);

    public int WeightCount => HiddenWeightCount + Hidden + 1;

    public bool HasReservoir => design.Learning.Policy == BatchPolicy.Reservoir;

    /// <summary>
    /// The training vectors of each class that it keeps. Under <c>fifo</c> they are the batch itself.
    /// </summary>
    public int AnchorsPerClass => HasReservoir ? design.Learning.Anchors : design.Learning.Batch / 2;

    /// <summary>Whether a dotted key of the design file matters only to a learner.</summary>
    public static bool Owns(string key) =>
        key.Split('.') is ["network", not "word_bits"] or ["learning", _];

    /// <summary>Refuses keys of <c>[network]</c> and <c>[learning]</c> that do not go together.</summary>
    public void Check()
    {
        var (network, learning) = (design.Network, design.Learning);
        int widest = Math.Min((2 * network.WordBits) - 2, 32);
        design.Require(network.WeightBits >= network.WordBits && network.WeightBits <= widest,
            "network.weight_bits", $"from {network.WordBits} to {widest} when word_bits is {network.WordBits}");
        design.Require(network.Lanes <= learning.Batch, "network.lanes", $"at most the batch, {learning.Batch}");
        design.Require(learning.NoFreezeBelow <= learning.FreezeAbove,
            "learning.no_freeze_below", $"at most freeze_above, {Key.Spell(learning.FreezeAbove)}");
    }
}
