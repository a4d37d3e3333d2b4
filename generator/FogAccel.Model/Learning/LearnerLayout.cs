using FogAccel.Model.Designs;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Learning;

/// <summary>
/// The part of a design that learns on the chip: a network of one hidden layer, and the store of vectors from which
/// each gradient step's batch is drawn. A design has one, as <see cref="Design.Learner"/>, or has none.
/// </summary>
/// <param name="design">The design that it belongs to.</param>
internal sealed class LearnerLayout(Design design)
{
    /// <summary>The values in each vector that it scores and learns from.</summary>
    public int Inputs => design.Classifier.Inputs;

    /// <summary>The number of hidden units.</summary>
    public int Hidden => design.Network.Hidden;

    /// <summary>The weights of the hidden layer: for each unit, a bias and a weight for each input.</summary>
    public int HiddenWeightCount => Hidden * (Inputs + 1);

    /// <summary>The hidden layer's weights, then the output unit's bias and its weight for each hidden unit.</summary>
    public int WeightCount => HiddenWeightCount + Hidden + 1;

    /// <summary>Whether it keeps a random selection of the wearer's own vectors, beside the anchors.</summary>
    public bool HasReservoir => design.Learning.Policy == BatchPolicy.Reservoir;

    /// <summary>
    /// Anchors are training vectors that stay in the model. Without a reservoir they are the whole batch, so each of
    /// the two classes has half a batch of them.
    /// </summary>
    public int AnchorsPerClass => HasReservoir ? design.Learning.Anchors : design.Learning.Batch / 2;

    /// <summary>How it learns from the wearer's button; null if presses teach it nothing.</summary>
    public PressLayout? Presses =>
        field ??= design.Button is { Steps: > 0 } button ? new PressLayout(design, button) : null;

    /// <summary>
    /// Whether a key of the design file, such as <c>network.hidden</c>, matters only to a learner. The exception in
    /// <c>[network]</c> is <c>word_bits</c>, which is also the width of other classifiers' inputs.
    /// </summary>
    public static bool Owns(string key) =>
        key.Split('.') is ["network", not "word_bits"] or ["learning", _]
            or ["button", "steps" or "call_steps" or "rate" or "max_drift"];

    /// <summary>Refuses keys of <c>[network]</c> and <c>[learning]</c> that do not go together.</summary>
    public void Check()
    {
        var (network, learning) = (design.Network, design.Learning);
        int widest = Math.Min((2 * network.WordBits) - 2, 32);
        design.Require(network.WeightBits >= network.WordBits && network.WeightBits <= widest,
            "network.weight_bits", $"from {network.WordBits} to {widest} when word_bits is {network.WordBits}");
        design.Require(Presses is null || network.WeightBits + PressLayout.DriftBits <= 32, "network.weight_bits",
            $"at most {32 - PressLayout.DriftBits} where presses teach, as a weight's word also holds its drift");
        design.Require(network.Lanes <= learning.Batch, "network.lanes", $"at most the batch, {learning.Batch}");
        design.Require(learning.NoFreezeBelow <= learning.FreezeAbove,
            "learning.no_freeze_below", $"at most freeze_above, {Key.Spell(learning.FreezeAbove)}");
    }
}
