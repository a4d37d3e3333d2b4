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

    [Key("fifo learns from the latest vectors, reservoir from vectors spread over the whole wear.")]
    public BatchPolicy Policy { get; init; } = BatchPolicy.Reservoir;

    [Key("Vectors in a gradient step, half of each class.", Min = 8, Max = 128, PowerOfTwo = true)]
    public int Batch { get; init; } = 32;

    [Key("Learning rate with labels.", Min = SlowestRate, Max = 1, PowerOfTwo = true)]
    public double Rate { get; init; } = 1.0 / 32;

    [Key("Learning rate without labels.", Min = SlowestRate, Max = 1, PowerOfTwo = true)]
    public double UnsupervisedRate { get; init; } = 1.0 / 256;

    [Key("reservoir: the wearer's vectors kept per class.", Min = 8, Max = 512, PowerOfTwo = true)]
    public int Reservoir { get; init; } = 128;

    [Key("reservoir: database vectors kept per class.", Min = 4, Max = 256, PowerOfTwo = true)]
    public int Anchors { get; init; } = 16;

    [Key("reservoir: the share of each batch that is anchors.", Min = 0, Max = 0.9)]
    public double AnchorShare { get; init; } = 0.25;

    [Key("Unsupervised: a mean of the last 16 scores above this is a freeze.", Min = 0.01, Max = 0.99)]
    public double FreezeAbove { get; init; } = 0.85;

    [Key("Unsupervised: a mean below this is no freeze.", Min = 0.01, Max = 0.99)]
    public double NoFreezeBelow { get; init; } = 0.25;

    [Key("Unsupervised: how far a vector may lie from its class's mean, in standard deviations.",
        Min = 0.125, Max = 7.875)]
    public double Distance { get; init; } = 2;

    /// <summary>How many of each class's vectors in a batch are anchors.</summary>
    public int AnchorsPerBatch => (int)(AnchorShare * Batch / 2);
}
