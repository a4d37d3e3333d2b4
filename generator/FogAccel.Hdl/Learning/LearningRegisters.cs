using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Learning;

namespace FogAccel.Hdl.Learning;

/// <summary>The registers and memories that only a design which learns has in its core's register map.</summary>
internal sealed class LearningRegisters
{
    public static readonly Flag Forget =
        new("forget", 0, "Empty the reservoir, and restart the anchors' order and the random numbers.");
    public static readonly Flag Freeze = new("freeze", 0, "The vector is a freeze.");
    public static readonly Flag Settle = new("settle", 1, "Step at learning.rate in place of training.rate.");

    private const int UsualWeightsAddress = 0x0400;
    private const int LowAnchorsAddress = 0x1000, HighAnchorsAddress = 0x4000;

    public LearningRegisters(Design design)
    {
        int stride = CoreRegisters.VectorStrideOf(design);
        int wordBits = design.Network.WordBits;
        int vectorAddress = CoreRegisters.FirstMemoryAddress(design);
        Vector = new(
            "vector", vectorAddress, Access.ReadWrite, wordBits,
            "The latest normalised features, or a vector to train on.", stride);
        References = new(
            "references", 2 * vectorAddress, Access.ReadWrite, wordBits,
            "Each class's mean vector, no freeze first.", 2 * stride);

        int weightsAddress = Math.Max(UsualWeightsAddress, Register.PageOf(design.WeightCount));
        bool drifts = design.Learner?.Presses is not null;
        int storedBits = design.Network.WeightBits + (drifts ? PressLayout.DriftBits : 0);
        Weights = new(
            "weights", weightsAddress, Access.ReadWrite, storedBits,
            "Each hidden unit's bias and weights, then the output unit's." + (drifts ? " Top bits: drift." : ""),
            design.WeightCount);

        // A classifier with memories of its own needs the upper half of a flash slot for them.
        int anchorWords = 2 * design.AnchorsPerClass * stride;
        bool fitLow = anchorWords <= LowAnchorsAddress && weightsAddress < LowAnchorsAddress;
        int anchorsAddress = design.Classifier.Memories.Count > 0 && fitLow ? LowAnchorsAddress : HighAnchorsAddress;
        Anchors = new(
            "anchors", anchorsAddress, Access.ReadWrite, wordBits,
            "Training examples of each class, no freeze first.", anchorWords);
    }

    public static Register Steps { get; } =
        new("steps", 0x0002, Access.Read, 16, "Gradient steps since reset, modulo 65,536.");

    public static Register Command { get; } =
        new("command", 0x0003, Access.Write, 1, "Acts once on each bit that is set.") { Flags = [Forget] };

    public static Register Train { get; } =
        new("train", 0x0004, Access.Write, 2, "Makes the vector an anchor, and takes one gradient step.")
        {
            Flags = [Freeze, Settle],
        };

    public Register Vector { get; }

    public Register References { get; }

    public Register Weights { get; }

    public Register Anchors { get; }

    /// <summary>The memories that hold what was learned, and so belong to the model.</summary>
    public IReadOnlyList<Register> ModelMemories => [References, Weights, Anchors];

    /// <summary>The registers through which a host trains the core.</summary>
    public IReadOnlyList<Register> Controls => [Steps, Command, Train, Vector];

    /// <summary>A model's weights as the core stores them: each with its drift above it, where presses teach.</summary>
    public static int[] StoredWeights(TrainedModel model)
    {
        if (model.Design.Learner?.Presses is null)
        {
            return [.. model.Weights];
        }

        int bits = model.Design.Network.WeightBits;
        int Stored(int weight, int index) =>
            (model.Drift.ElementAtOrDefault(index) << bits) | (weight & ((1 << bits) - 1));
        return [.. model.Weights.Select(Stored)];
    }

    /// <summary>The bus writes that make the core take one training step.</summary>
    public IEnumerable<BusWord> Writes(TrainingStep step)
    {
        uint flags = (step.Freeze ? Freeze.Mask : 0) | (step.Settle ? Settle.Mask : 0);
        return [.. Vector.Words(step.Inputs), new BusWord(Train.Address, flags)];
    }
}
