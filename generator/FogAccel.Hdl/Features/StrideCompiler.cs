using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Features;
using static FogAccel.Hdl.Features.Instruction;

namespace FogAccel.Hdl.Features;

/// <summary>Compiles the features that are made from a stride filter's peak, time and swing.</summary>
internal sealed class StrideCompiler(Design design, Feature feature) : FamilyCompiler(feature)
{
    public override double Largest => Feature.Kind == FeatureKind.FogCriterion
        ? Math.ScaleB(Feature.ShortestSwing, StrideSource.CriterionFraction)
        : FullSquare;

    protected override bool IsSigned => Feature.Kind == FeatureKind.StridePeak;

    protected override Instruction[] Linear(int bits)
    {
        var filter = new StrideShape(design, design.Strides.ToList().IndexOf(Feature.Stride));
        var peak = At(Operation.Stride, filter.PeakWord);
        var time = At(Operation.Stride, filter.TimeWord);
        Instruction Swing() => At(Operation.Stride, filter.SwingWord!.Value);
        var shortest = At(Operation.Literal, Feature.ShortestSwing);
        return Feature.Kind switch
        {
            FeatureKind.StridePeak => [peak],
            FeatureKind.StrideTime => [time],
            FeatureKind.StrideLength => [Swing()],
            FeatureKind.Velocity => [time, Operation.Swap, Swing(), .. Divide(bits)],

            // shortest / (shortest + swing), and then that divided by the time
            FeatureKind.FogCriterion =>
            [
                shortest, Swing(), Operation.Swap, shortest, .. Divide(bits, StrideSource.CriterionFraction),
                Operation.Swap, At(Operation.Literal, 0), time, Operation.Swap, Repeat(Operation.Divide, bits),
            ],
            _ => throw UnknownKind(),
        };
    }
}
