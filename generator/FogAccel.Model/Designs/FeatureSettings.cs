namespace FogAccel.Model;

internal enum FeatureKind
{
    BandPower,
    TotalPower,
    FreezeIndex,
    MeanFrequency,
    DominantFrequency,
    Mean,
    Rms,
    Variance,
    StandardDeviation,
    Maximum,
    Range,
    StridePeak,
    StrideTime,
}

/// <summary>One <c>[[feature]]</c> table.</summary>
internal sealed record FeatureSettings : IListedTable
{
    [Key("What to compute.", Required = true, Reach = Reach.Model)]
    public FeatureKind Kind { get; init; }

    [Key("What to compute it from. accel and gyro sum a power over three axes.", Required = true, Reach = Reach.Model)]
    public Signal Signal { get; init; }

    [Key("Samples in the window.", Min = 32, Max = 512, PowerOfTwo = true, Reach = Reach.Model)]
    public int Window { get; init; } = 128;

    [Key("The band of a power or a frequency.", Reach = Reach.Model)]
    public Band Band { get; init; } = new(0.5, 8);

    [Key("The freeze index's numerator.", Reach = Reach.Model)]
    public Band FreezeBand { get; init; } = new(3, 8);

    [Key("The freeze index's denominator.", Reach = Reach.Model)]
    public Band LocomotorBand { get; init; } = new(0.5, 3);

    [Key("whole leaves out a band's high edge; half takes it in, and halves both end bins.", Reach = Reach.Model)]
    public BandEdges Edges { get; init; }

    [Key("Cut-off in Hz of the stride filter, a 4th-order Butterworth.", Min = 0.1, Max = 400, Reach = Reach.Model)]
    public double Cutoff { get; init; } = 3;

    [Key("Height from which a peak is a stride; if left out, 50 deg/s or 1.2 g.",
        Min = -2000, Max = 2000, Reach = Reach.Model)]
    public double? Above { get; init; }

    [Key("Give the classifier the logarithm.", Reach = Reach.Model)]
    public bool Log { get; init; }

    [Key("Give it the running average over this many seconds, taken after any logarithm; 0 for none.",
        Min = 0, Max = 120, Reach = Reach.Model)]
    public double AverageS { get; init; }

    [Key("For the thresholds classifier, in the feature's unit; if left out, train fits it.",
        Min = -1e9, Max = 1e9, Reach = Reach.Host)]
    public double? Threshold { get; init; }

    public bool IsPower => Kind is FeatureKind.BandPower or FeatureKind.TotalPower or FeatureKind.FreezeIndex;

    public bool IsSpectral => IsPower || Kind is FeatureKind.MeanFrequency or FeatureKind.DominantFrequency;

    public bool IsStride => Kind is FeatureKind.StridePeak or FeatureKind.StrideTime;

    /// <summary>Equal for features that take the same measure, over whatever time.</summary>
    public FeatureSettings Measure => this with { AverageS = 0, Threshold = null };

    public bool Takes(Key key) => key.Name switch
    {
        "window" => !IsStride,
        "band" => IsSpectral && Kind is not (FeatureKind.TotalPower or FeatureKind.FreezeIndex),
        "freeze_band" or "locomotor_band" => Kind == FeatureKind.FreezeIndex,
        "edges" => Kind is FeatureKind.BandPower or FeatureKind.FreezeIndex,
        "cutoff" => IsStride,
        "above" => Kind == FeatureKind.StrideTime,
        _ => true,
    };
}
