using FogAccel.Model.Settings;

namespace FogAccel.Model.Learning;

/// <summary>Which of the vectors that it has seen the core keeps, to draw its batches from.</summary>
internal enum BatchPolicy
{
    Fifo,
    Reservoir,
}

/// <summary>The <c>[learning]</c> table: how the core learns from its wearer.</summary>
internal sealed record LearningSettings
{
    public const double SlowestRate = 1.0 / 4096;

    [Key("fifo learns from the latest vectors; reservoir from vectors spread over all the time worn.")]
    public BatchPolicy Policy { get; init; } = BatchPolicy.Reservoir;

    [Key("Vectors in a gradient step, half of each class.", Min = 8, Max = 128, PowerOfTwo = true)]
    public int Batch { get; init; } = 32;

    [Key("Learning rate with labels.", Min = SlowestRate, Max = 1, PowerOfTwo = true)]
    public double Rate { get; init; } = 1.0 / 32;

    [Key("Learning rate without labels.", Min = SlowestRate, Max = 1, PowerOfTwo = true)]
    public double UnsupervisedRate { get; init; } = 1.0 / 256;

    [Key("With the reservoir policy: how many of the wearer's vectors are kept for each class.",
        Min = 8, Max = 512, PowerOfTwo = true)]
    public int Reservoir { get; init; } = 128;

    [Key("With the reservoir policy: how many vectors of the training data are kept for each class.",
        Min = 4, Max = 256, PowerOfTwo = true)]
    public int Anchors { get; init; } = 16;

    [Key("With the reservoir policy: the share of each batch that comes from the anchors.", Min = 0, Max = 0.9)]
    public double AnchorShare { get; init; } = 0.25;

    [Key("Without labels, a vector counts as a freeze if the mean of the last 16 scores is above this.",
        Min = 0.01, Max = 0.99)]
    public double FreezeAbove { get; init; } = 0.85;

    [Key("Without labels, a vector counts as no freeze if the mean of the last 16 scores is below this.",
        Min = 0.01, Max = 0.99)]
    public double NoFreezeBelow { get; init; } = 0.25;

    [Key("Without labels, a vector must lie within this many standard deviations of its class's mean.",
        Min = 0.125, Max = 7.875)]
    public double Distance { get; init; } = 2;

    /// <summary>How many of each class's vectors in a batch are anchors.</summary>
    public int AnchorsPerBatch => (int)(AnchorShare * Batch / 2);
}
