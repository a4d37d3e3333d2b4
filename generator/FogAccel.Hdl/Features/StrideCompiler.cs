using FogAccel.Model;
using FogAccel.Model.Features;
using static FogAccel.Hdl.Features.Instruction;

namespace FogAccel.Hdl.Features;

/// <summary>The features of fog_stride's words, its peak and then its time, and of fog_swing's, which follow.</summary>
internal sealed class StrideCompiler(Design design, Feature feature) : FamilyCompiler(feature)
{
    public override double Largest => Feature.Kind == FeatureKind.FogCriterion
        ? Math.ScaleB(Feature.ShortestSwing, StrideSource.CriterionFraction)
        : FullSquare;

    protected override bool IsSigned => Feature.Kind == FeatureKind.StridePeak;

    public static int Words(Design design) => (2 * design.Strides.Count) + design.Swings.Count;

    protected override Instruction[] Linear(int bits)
    {
        int first = 2 * design.Strides.ToList().IndexOf(Feature.Stride);
        var (peak, time) = (At(Operation.Stride, first), At(Operation.Stride, first + 1));
        var swing = At(Operation.Stride, (2 * design.Strides.Count) + design.Swings.ToList().IndexOf(Feature.Stride));
        var shortest = At(Operation.Literal, Feature.ShortestSwing);
        return Feature.Kind switch
        {
            FeatureKind.StridePeak => [peak],
            FeatureKind.StrideTime => [time],
            FeatureKind.StrideLength => [swing],
            FeatureKind.Velocity => [time, Operation.Swap, swing, .. Divide(bits)],
            _ =>
            [
                shortest, swing, Operation.Swap, shortest, .. Divide(bits, StrideSource.CriterionFraction),
                Operation.Swap, At(Operation.Literal, 0), time, Operation.Swap, Repeat(Operation.Divide, bits),
            ],
        };
    }
}
