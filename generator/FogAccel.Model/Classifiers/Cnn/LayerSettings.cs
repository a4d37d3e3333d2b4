using FogAccel.Model.Settings;

namespace FogAccel.Model.Classifiers.Cnn;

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

    [Key("Time steps that a convolution or a pool reads for each output.",
        Min = 1, Max = LongestKernel, Reach = Reach.Model)]
    public int Kernel { get; init; } = 1;

    [Key("Steps from one output to the next; if left out, 1 for a convolution and the kernel for a pool.",
        Min = 1, Max = LongestKernel, Reach = Reach.Model)]
    public int? Stride { get; init; }

    [Key("Zeros added before the oldest time step. A max_pool ignores them.",
        Min = 0, Max = LongestKernel, Reach = Reach.Model)]
    public int PadBefore { get; init; }

    [Key("Zeros added after the newest time step.", Min = 0, Max = LongestKernel, Reach = Reach.Model)]
    public int PadAfter { get; init; }

    [Key("The function applied to the layer's outputs. A pool cannot have a sigmoid.", Reach = Reach.Model)]
    public Activation Activation { get; init; }

    [Key("The share of the layer's outputs that training drops.", Min = 0, Max = 0.9, Reach = Reach.Host)]
    public double Dropout { get; init; }

    public bool IsWeighted => Kind switch
    {
        LayerKind.Conv or LayerKind.Dense => true,
        LayerKind.MaxPool or LayerKind.AveragePool => false,
    };

    public bool Takes(Key key) => key.Name switch
    {
        "units" => IsWeighted,
        "kernel" or "stride" or "pad_before" or "pad_after" => Kind != LayerKind.Dense,
        _ => true,
    };
}
