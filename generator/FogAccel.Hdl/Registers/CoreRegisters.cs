using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;

namespace FogAccel.Hdl.Registers;

/// <summary>The core's register map. The decoder, the C header, the manual and the host all come from it.</summary>
internal sealed class CoreRegisters
{
    /// <summary>Words of normalisation for each feature: offset, gain, shift and a spare.</summary>
    public const int NormalisationStride = 4;

    public static readonly Flag Forget =
        new("forget", 0, "Empty the reservoir, and rewind the FIFOs and the random numbers.");
    public static readonly Flag Freeze = new("freeze", 0, "The vector is a freeze.");
    public static readonly Flag Settle = new("settle", 1, "Step at learning.rate in place of training.rate.");

    public CoreRegisters(Design design)
    {
        int inputs = design.Classifier.Inputs, word = design.Network.WordBits;
        VectorStride = Math.Max(PageOf(inputs), 2);

        Design = new("design", 0x0000, Access.Read, 32, "The design's fingerprint.");
        Saturations = new(
            "saturations", 0x0001, Access.Read, 16, "Inputs clipped to 4 deviations since reset, modulo 65,536.");
        Steps = new("steps", 0x0002, Access.Read, 16, "Gradient steps since reset, modulo 65,536.");
        Command = new("command", 0x0003, Access.Write, 1, "Acts once on each bit that is set.") { Flags = [Forget] };

        // A memory starts at a multiple of its size, so a large one moves up from its usual place.
        int vector = Math.Max(0x0020, VectorStride);
        Vector = new(
            "vector", vector, Access.ReadWrite, word,
            "The latest normalised features, or a vector to train on.", VectorStride);
        Train = new("train", 0x0004, Access.Write, 2, "Makes the vector an anchor, and takes one gradient step.")
        {
            Flags = [Freeze, Settle],
        };
        References = new(
            "references", 2 * vector, Access.ReadWrite, word,
            "Each class's mean vector, no freeze first.", 2 * VectorStride);
        Normalisation = new(
            "normalisation", 4 * vector, Access.ReadWrite, Formats.NormalBits,
            "Offset, gain, shift and a spare word for each feature.", NormalisationStride * design.Features.Count);
        Weights = new(
            "weights", Math.Max(0x0400, PageOf(design.WeightCount)), Access.ReadWrite, design.Network.WeightBits,
            "Each hidden unit's bias and weights, then the output unit's.", design.WeightCount);

        // A classifier with memories of its own needs the upper half of a flash slot for them.
        int anchors = 2 * design.AnchorsPerClass * VectorStride;
        Anchors = new(
            "anchors", design.Classifier.Memories.Count > 0 && anchors <= 0x1000 && Weights.Address < 0x1000
                ? 0x1000
                : 0x4000,
            Access.ReadWrite, word, "The database vectors of each class, no freeze first.", anchors);
        Clips = new(
            "clips", Normalisation.Address, Access.Read, 16,
            "Values clipped in the window and in each layer, modulo 65,536.", design.Classifier.CountedStages.Count);

        bool learns = design.Learner is not null;
        Register[] common = learns ? [References, Normalisation, Weights, Anchors] : [Normalisation];
        common = [.. common.Where(memory => memory.Count > 0)];
        Parameters = ModelRoom.Place(design.Classifier.Memories, common);
        ModelMemories = [.. common.Concat(Parameters).OrderBy(memory => memory.Address)];
        Register[] learning = learns ? [Steps, Command, Train, Vector] : [];
        Register[] counters = Clips.Count > 0 ? [Clips] : [];
        Owned = [.. Parameters, .. counters];
        All = [Design, Saturations, .. learning, .. ModelMemories.Concat(counters).OrderBy(memory => memory.Address)];
    }

    /// <summary>Words from one vector to the next: the number of features, rounded up to a power of two.</summary>
    public int VectorStride { get; }

    public Register Design { get; }

    public Register Saturations { get; }

    public Register Steps { get; }

    public Register Command { get; }

    public Register Train { get; }

    public Register Vector { get; }

    public Register References { get; }

    public Register Normalisation { get; }

    public Register Weights { get; }

    public Register Anchors { get; }

    /// <summary>One for each of <see cref="Classifier.Memories"/>.</summary>
    public IReadOnlyList<Register> Parameters { get; }

    /// <summary>A word for each of <see cref="Classifier.CountedStages"/>, in the normalisation's place.</summary>
    public Register Clips { get; }

    /// <summary>The memories that the classifier's own unit answers for.</summary>
    public IReadOnlyList<Register> Owned { get; }

    /// <summary>The memories that together hold a model.</summary>
    public IReadOnlyList<Register> ModelMemories { get; }

    /// <summary>Those that this design has, by address.</summary>
    public IReadOnlyList<Register> All { get; }

    private static int PageOf(int words) => (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)words);
}
