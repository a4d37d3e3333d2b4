using FogAccel.Hdl.Learning;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;

namespace FogAccel.Hdl.Registers;

/// <summary>The core's register map. The decoder, the C header, the manual and the host all come from it.</summary>
internal sealed class CoreRegisters
{
    /// <summary>Words of normalisation for each feature: offset, gain, shift and a spare.</summary>
    public const int NormalisationStride = 4;

    public CoreRegisters(Design design)
    {
        VectorStride = VectorStrideOf(design);
        Learning = LearnerPart.IsIn(design) ? new LearningRegisters(design) : null;
        Normalisation = new(
            "normalisation", 4 * FirstMemoryAddress(design), Access.ReadWrite, Formats.NormalBits,
            "Offset, gain, shift and a spare word for each feature.", NormalisationStride * design.Features.Count);
        Clips = new(
            "clips", Normalisation.Address, Access.Read, 16,
            "Values clipped in the window and in each layer, modulo 65,536.", design.Classifier.CountedStages.Count);

        var placed = InOrder([Normalisation, .. Learning?.ModelMemories ?? []]);
        Parameters = MemoryPlacement.Place(design.Classifier.Memories, placed);
        ModelMemories = InOrder([.. placed, .. Parameters]);
        All = InOrder([Design, Saturations, Clips, .. ModelMemories, .. Learning?.Controls ?? []]);
    }

    /// <summary>Words from one vector to the next: the classifier's inputs, rounded up to a power of two.</summary>
    public int VectorStride { get; }

    public Register Design { get; } = new("design", 0x0000, Access.Read, 32, "The design's fingerprint.");

    public Register Saturations { get; } =
        new("saturations", 0x0001, Access.Read, 16, "Normalised inputs clipped to +/-4 since reset, modulo 65,536.");

    /// <summary>It has no words in a design without features.</summary>
    public Register Normalisation { get; }

    /// <summary>A word for each of <see cref="Classifier.CountedStages"/>, in the normalisation's place.</summary>
    public Register Clips { get; }

    /// <summary>Null for a design that cannot learn.</summary>
    public LearningRegisters? Learning { get; }

    /// <summary>The classifier's own memories: one for each of <see cref="Classifier.Memories"/>.</summary>
    public IReadOnlyList<Register> Parameters { get; }

    /// <summary>The memories that together hold a model, by address.</summary>
    public IReadOnlyList<Register> ModelMemories { get; }

    /// <summary>Every register and memory that this design has, by address.</summary>
    public IReadOnlyList<Register> All { get; }

    public IReadOnlyList<Register> Readable => [.. All.Where(register => register.Readable)];

    /// <summary>The registers of several words. fog_registers selects them, and other modules hold them.</summary>
    public IReadOnlyList<Register> Memories => [.. All.Where(register => register.Count > 1)];

    /// <summary>The single words that do something when they are written.</summary>
    public IReadOnlyList<Register> Commands => [.. All.Except(Memories).Where(register => register.Writable)];

    /// <summary>The single words that count events. fog_registers holds them.</summary>
    public IReadOnlyList<Register> Counters => [.. Readable.Except([Design, .. Memories])];

    /// <summary>The width of the widest register that can be written.</summary>
    public int WrittenBits => All.Where(register => register.Writable).Max(register => register.Width);

    public static int VectorStrideOf(Design design) => Math.Max(Register.PageOf(design.Classifier.Inputs), 2);

    /// <summary>A memory starts at a multiple of its size, so long vectors move the first memories up.</summary>
    public static int FirstMemoryAddress(Design design) => Math.Max(0x0020, VectorStrideOf(design));

    /// <summary>The learning registers, for a caller that has made sure that the design learns.</summary>
    public LearningRegisters RequireLearning() =>
        Learning ?? throw new InvalidOperationException("The design cannot learn, so it has no such registers.");

    // A memory of no words is left out.
    private static List<Register> InOrder(IEnumerable<Register> registers) =>
        [.. registers.Where(register => register.Count > 0).OrderBy(register => register.Address)];
}
