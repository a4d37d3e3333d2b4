using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>The <c>[cnn]</c> table.</summary>
internal sealed record CnnSettings
{
    public const int MostLanes = 32;

    [Key("The window's channels, in order.", Reach = Reach.Model)]
    public AxisList Signals { get; init; } = AxisList.All;

    [Key("Samples in the window.", Min = 8, Max = 512, Reach = Reach.Model)]
    public int Window { get; init; } = 128;

    [Key("Give each channel a mean of 0 and a deviation of 1 over the window.", Reach = Reach.Model)]
    public bool Standardise { get; init; } = true;

    [Key("The learning network takes the last layer's place, and its inputs.", Reach = Reach.Model)]
    public bool Learns { get; init; }

    [Key("Multipliers. They change time and area, never a result.", Min = 2, Max = MostLanes, PowerOfTwo = true)]
    public int Lanes { get; init; } = 4;

    [Key("Steps of Adam in training.", Min = 1, Max = 1_000_000, Reach = Reach.Host)]
    public int Steps { get; init; } = 200;

    [Key("Windows in each step.", Min = 16, Max = 4096, PowerOfTwo = true, Reach = Reach.Host)]
    public int Batch { get; init; } = 512;

    [Key("Adam's learning rate.", Min = 1e-6, Max = 0.1, Reach = Reach.Host)]
    public double Rate { get; init; } = 0.001;

    [Key("Training turns each window about each axis by a random angle of this deviation, in radians.",
        Min = 0, Max = 3, Reach = Reach.Host)]
    public double Rotation { get; init; } = 0.15;
}

internal enum LayerKind
{
    Conv,
    Dense,
    MaxPool,
    AveragePool,
}

internal enum Activation
{
    None,
    Relu,
    Sigmoid,
}

/// <summary>One <c>[[layer]]</c> table.</summary>
internal sealed record LayerSettings : IListedTable
{
    public const int MostUnits = 1024;
    public const int LongestKernel = 512;

    [Key("What the layer does.", Required = true, Reach = Reach.Model)]
    public LayerKind Kind { get; init; }

    [Key("A convolution's filters, or a dense layer's outputs.", Min = 1, Max = MostUnits, Reach = Reach.Model)]
    public int Units { get; init; } = 1;

    [Key("Steps of time that a convolution or a pool takes in.", Min = 1, Max = LongestKernel, Reach = Reach.Model)]
    public int Kernel { get; init; } = 1;

    [Key("Steps from one output to the next; if left out, 1 for a convolution and the kernel for a pool.",
        Min = 1, Max = LongestKernel, Reach = Reach.Model)]
    public int? Stride { get; init; }

    [Key("Zeros before the oldest step. A maximum ignores them.", Min = 0, Max = LongestKernel, Reach = Reach.Model)]
    public int PadBefore { get; init; }

    [Key("Zeros after the newest step.", Min = 0, Max = LongestKernel, Reach = Reach.Model)]
    public int PadAfter { get; init; }

    [Key("What follows the layer. A pool takes no sigmoid.", Reach = Reach.Model)]
    public Activation Activation { get; init; }

    [Key("The share of the layer's outputs that training drops.", Min = 0, Max = 0.9, Reach = Reach.Host)]
    public double Dropout { get; init; }

    public bool IsWeighted => Kind is LayerKind.Conv or LayerKind.Dense;

    public bool Takes(Key key) => key.Name switch
    {
        "units" => IsWeighted,
        "kernel" or "stride" or "pad_before" or "pad_after" => Kind != LayerKind.Dense,
        _ => true,
    };
}
