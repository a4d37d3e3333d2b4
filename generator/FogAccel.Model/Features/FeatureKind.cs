namespace FogAccel.Model.Features;

/// <summary>The catalogue, family by family. docs/features.md defines each kind.</summary>
internal enum FeatureKind
{
    BandPower,
    TotalPower,
    FreezeIndex,
    MeanFrequency,
    DominantFrequency,
    SpectralEntropy,
    LargestAmplitude,
    LeastAmplitude,
    MeanAmplitude,

    Mean,
    Rms,
    Variance,
    StandardDeviation,
    CoefficientOfVariation,
    Kurtosis,
    Maximum,
    Minimum,
    Range,
    LargestEnergy,
    LeastEnergy,
    MeanEnergy,

    StridePeak,
    StrideTime,
    StrideLength,
    Velocity,
    FogCriterion,

    Reversals,
    ReversalTime,
    ReversalLength,
    Deviations,
    DeviationTime,
    DeviationLength,
    WeightShifts,
}

/// <summary>What a feature is made from. Golden model, float reference and compiler have a file a family.</summary>
internal enum FeatureFamily
{
    /// <summary>From the bins of a window's DFT.</summary>
    Spectral,

    /// <summary>From a window's samples, or their Haar coefficients.</summary>
    Temporal,

    /// <summary>From the peaks of a filtered signal.</summary>
    Stride,

    /// <summary>Sums over a window of what the insoles mark in each sample.</summary>
    Pressure,
}

/// <summary>One half of a Haar transform's first level.</summary>
internal enum Haar
{
    Approximation,
    Detail,
}
