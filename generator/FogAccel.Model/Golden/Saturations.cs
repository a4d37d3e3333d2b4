using FogAccel.Model.Classifiers;

namespace FogAccel.Model.Golden;

/// <summary>How often each narrowing has clipped. Nothing else in the design can overflow.</summary>
internal sealed class Saturations
{
    private long _magnitude;
    private long _strideFilter;
    private long _inputs;
    private long _weights;

    /// <summary>A vector's length, or the total force under a foot.</summary>
    public ref long Magnitude => ref _magnitude;

    public ref long StrideFilter => ref _strideFilter;

    public ref long Inputs => ref _inputs;

    public ref long Weights => ref _weights;

    /// <summary>By <see cref="Classifier.CountedStages"/>. <see cref="Inputs"/> counts these too.</summary>
    public long[] Stages { get; set; } = [];
}
