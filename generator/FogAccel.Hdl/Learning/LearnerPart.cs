using FogAccel.Hdl.Classifiers.Network;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Learning;

namespace FogAccel.Hdl.Learning;

/// <summary>
/// The hardware with which a design learns on the chip: fog_learner, which labels vectors, keeps them, and serves
/// them to the network in batches. Its registers are <see cref="LearningRegisters"/>.
/// </summary>
internal sealed class LearnerPart(Design design) : CorePart
{
    // fog_self_labeller squares the distance between the top six bits of two inputs.
    private const int CoarseBits = 6;

    /// <summary>The states of fog_lesson, in the order of their codes.</summary>
    public static IReadOnlyList<string> LessonStates { get; } = ["idle", "judge", "batch", "learn"];

    public BatchShape Batch { get; } = new(design);

    /// <summary>Null unless the wearer's button teaches the design.</summary>
    public PressShape? Presses { get; } = PressShape.Of(design);

    public override string Name => "learner";

    public override IEnumerable<string> Modules =>
    [
        "fog_lesson", "fog_self_labeller", "fog_vector_ram", "fog_olbc",
        .. Presses is null ? [] : (string[])["fog_press_ram", "fog_presses"], "fog_learner",
    ];

    public override IEnumerable<LookUpTable> Tables =>
    [
        new("fog_square_table", "The squares of 0 to 63, which are too small to spend a multiplier on.",
            2 * CoarseBits, [.. Enumerable.Range(0, 1 << CoarseBits).Select(number => number * number)]),
    ];

    public override object View => new
    {
        Net = new NetworkShape(design),
        Olbc = Batch,
        Presses,
        LessonStates,
        ForgetBit = LearningRegisters.Forget.Bit,
        FreezeBit = LearningRegisters.Freeze.Bit,
        SettleBit = LearningRegisters.Settle.Bit,
    };

    public override PartCost Cost
    {
        get
        {
            // Judging reads a vector and its reference, and filing copies the vector.
            int inputs = design.Classifier.Inputs;
            int judging = (2 * inputs) + 5;
            int filing = inputs + 2;
            int startingAndEnding = 2;
            int words = Batch.DatabaseWords + (Batch.HasReservoir ? 1 << Batch.KeptBits : 0)
                + (Presses is null ? 0 : PressLayout.RingRows * Batch.Stride);
            return new PartCost(
                ScoreClocks: 0, MemoryBits: design.Network.Lanes * words * design.Network.WordBits,
                LearningClocks: judging + filing + startingAndEnding);
        }
    }

    /// <summary>Whether a design learns on the chip. The rest of the generator asks here, and not the design.</summary>
    public static bool IsIn(Design design) => design.Learner is not null;

    /// <summary>Null for a design that cannot learn.</summary>
    public static LearnerPart? Of(Design design) => IsIn(design) ? new LearnerPart(design) : null;

    public override object BuiltIn(TrainedModel model)
    {
        var image = new ModelImage(design);
        var registers = new LearningRegisters(design);
        int[] anchors = image.Contents(model, registers.Anchors);
        int[] references = image.Contents(model, registers.References);
        int[] presentVector = new int[Batch.Stride];
        return new { BuiltInDatabase = (int[])[.. anchors, .. references, .. presentVector] };
    }
}
