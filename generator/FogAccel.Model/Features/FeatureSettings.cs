using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Features;

/// <summary>One <c>[[feature]]</c> table.</summary>
internal sealed record FeatureSettings : IListedTable
{
    [Key("What to compute.", Required = true, Reach = Reach.Model)]
    public FeatureKind Kind { get; init; }

    [Key("The sensor to read: a position in sensors, insole_l or insole_r. If left out, the first position.",
        Reach = Reach.Model)]
    public string? Sensor { get; init; }

    [Key("The signal to compute the feature from. accel and gyro sum a power over three axes.",
        Required = true, Reach = Reach.Model)]
    public Signal Signal { get; init; }

    [Key("Compute the feature from these Haar wavelet coefficients, in place of the samples.", Reach = Reach.Model)]
    public Haar? Haar { get; init; }

    [Key("Samples in the window.", Min = 32, Max = 512, PowerOfTwo = true, Reach = Reach.Model)]
    public int Window { get; init; } = 128;

    [Key("The band of a power, a frequency, an amplitude or an entropy.", Reach = Reach.Model)]
    public Band Band { get; init; } = new(0.5, 8);

    [Key("The band whose power is the freeze index's numerator.", Reach = Reach.Model)]
    public Band FreezeBand { get; init; } = new(3, 8);

    [Key("The band whose power is the freeze index's denominator.", Reach = Reach.Model)]
    public Band LocomotorBand { get; init; } = new(0.5, 3);

    [Key("whole leaves out the bin at a band's high edge. half includes it, and halves both end bins.",
        Reach = Reach.Model)]
    public BandEdges Edges { get; init; }

    [Key("Cut-off in Hz of the stride filter, a 4th-order Butterworth.", Min = 0.1, Max = 400, Reach = Reach.Model)]
    public double Cutoff { get; init; } = 3;

    [Key("The least height at which a peak counts as a stride. If left out, 50 deg/s or 1.2 g.",
        Min = -2000, Max = 2000, Reach = Reach.Model)]
    public double? Above { get; init; }

    [Key("Metres of stride for each radian that the shank swings: about the leg's length.",
        Min = 0.3, Max = 2, Reach = Reach.Model)]
    public double LegM { get; init; } = 1;

    [Key("Give the classifier the feature's logarithm.", Reach = Reach.Model)]
    public bool Log { get; init; }

    [Key("Give the classifier a running average over this many seconds, after any logarithm. 0 is none.",
        Min = 0, Max = 120, Reach = Reach.Model)]
    public double AverageS { get; init; }

    [Key("The thresholds classifier's threshold, in the feature's unit. If left out, train fits it.",
        Min = -1e9, Max = 1e9, Reach = Reach.Host)]
    public double? Threshold { get; init; }

    public FeatureFamily Family => Kind switch
    {
        FeatureKind.BandPower or FeatureKind.TotalPower or FeatureKind.FreezeIndex or FeatureKind.MeanFrequency
            or FeatureKind.DominantFrequency or FeatureKind.SpectralEntropy or FeatureKind.LargestAmplitude
            or FeatureKind.LeastAmplitude or FeatureKind.MeanAmplitude => FeatureFamily.Spectral,
        FeatureKind.Mean or FeatureKind.Rms or FeatureKind.Variance or FeatureKind.StandardDeviation
            or FeatureKind.CoefficientOfVariation or FeatureKind.Kurtosis or FeatureKind.Maximum
            or FeatureKind.Minimum or FeatureKind.Range or FeatureKind.LargestEnergy or FeatureKind.LeastEnergy
            or FeatureKind.MeanEnergy => FeatureFamily.Temporal,
        FeatureKind.StridePeak or FeatureKind.StrideTime or FeatureKind.StrideLength or FeatureKind.Velocity
            or FeatureKind.FogCriterion => FeatureFamily.Stride,
        FeatureKind.Reversals or FeatureKind.ReversalTime or FeatureKind.ReversalLength or FeatureKind.Deviations
            or FeatureKind.DeviationTime or FeatureKind.DeviationLength
            or FeatureKind.WeightShifts => FeatureFamily.Pressure,
    };

    public bool IsPower => Kind is FeatureKind.BandPower or FeatureKind.TotalPower or FeatureKind.FreezeIndex;

    public bool IsSpectral => Family == FeatureFamily.Spectral;

    public bool IsStride => Family == FeatureFamily.Stride;

    /// <summary>Whether it needs the angle through which the shank swings.</summary>
    public bool NeedsSwing => Kind is FeatureKind.StrideLength or FeatureKind.Velocity or FeatureKind.FogCriterion;

    public bool ReadsInsoles => Family == FeatureFamily.Pressure || Signal.IsInsole();

    /// <summary>The exception for a kind of feature that a switch over its family has forgotten.</summary>
    public NotSupportedException Undefined(string where) => new($"{where} does not define the feature {Kind}.");

    public bool Takes(Key key) => key.Name switch
    {
        "sensor" => Kind != FeatureKind.WeightShifts,
        "signal" => Family != FeatureFamily.Pressure,
        "haar" => Family == FeatureFamily.Temporal,
        "window" => !IsStride,
        "band" => IsSpectral && Kind is not (FeatureKind.TotalPower or FeatureKind.FreezeIndex),
        "freeze_band" or "locomotor_band" => Kind == FeatureKind.FreezeIndex,
        "edges" => Kind is FeatureKind.BandPower or FeatureKind.FreezeIndex,
        "cutoff" => IsStride,
        "above" => IsStride && Kind != FeatureKind.StridePeak,
        "leg_m" => NeedsSwing,
        _ => true,
    };
}
