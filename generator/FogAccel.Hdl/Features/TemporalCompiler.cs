using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using static FogAccel.Hdl.Features.Instruction;

namespace FogAccel.Hdl.Features;

/// <summary>
/// Compiles the features that are made from a window of the history. The window may hold samples, Haar coefficients,
/// or the marks that the insoles set, which are only summed.
/// </summary>
internal sealed class TemporalCompiler(Design design, Feature feature) : FamilyCompiler(feature)
{
    private readonly int _newest = new HistoryShape(design).AddressOf(feature.Source);

    public override double Largest => Feature.Kind switch
    {
        FeatureKind.CoefficientOfVariation =>
            Math.Max(LargestScatter, Math.ScaleB(Math.Sqrt(LargestScatter), Feature.VariationFraction)),
        FeatureKind.Rms or FeatureKind.MeanEnergy => LargestScatter,
        _ => IsCentred ? LargestScatter : FullSquare,
    };

    public override int OperandBits => Formats.SampleBits + (IsCentred ? 1 : 0);

    protected override bool IsSigned => Feature.Kind is FeatureKind.Mean or FeatureKind.Maximum or FeatureKind.Minimum;

    private double LargestScatter => (FullSquare + 1) * Feature.Window;

    private bool IsCentred => Feature.Kind is FeatureKind.Variance or FeatureKind.StandardDeviation
        or FeatureKind.CoefficientOfVariation or FeatureKind.Kurtosis;

    protected override Instruction[] Linear(int bits)
    {
        // The scatter is the sum of the squared distances from the window's mean.
        Instruction[] scatter =
        [
            Over(Operation.Sum), Repeat(Operation.Halve, Fixed.Exponent(Feature.Window)), Operation.Centre,
            Over(Operation.Squares),
        ];
        return Feature.Kind switch
        {
            FeatureKind.Rms => [Over(Operation.Squares), .. Root(bits)],
            FeatureKind.Variance => scatter,
            FeatureKind.StandardDeviation => [.. scatter, .. Root(bits)],

            // The root waits in the spare, and the zero that it leaves becomes the centre.
            FeatureKind.CoefficientOfVariation =>
            [
                .. scatter, Repeat(Operation.Root, bits / 2), Operation.Centre,
                Over(Operation.Sum), Operation.Absolute, Operation.Swap, .. Divide(bits, Feature.VariationFraction),
            ],
            FeatureKind.Kurtosis =>
            [
                .. scatter, Operation.Swap,
                .. Loop(
                    Feature.Window, step: 1,
                    At(Operation.Squares, _newest), Repeat(Operation.Share, Feature.ShareBits), Operation.GatherSquare),
            ],
            FeatureKind.Maximum => [Over(Operation.Highest)],
            FeatureKind.Minimum => [Over(Operation.Lowest)],
            FeatureKind.Range => [Over(Operation.Lowest), Operation.Swap, Over(Operation.Highest), Operation.Subtract],
            FeatureKind.LargestEnergy => [Over(Operation.HighestSquare)],
            FeatureKind.LeastEnergy => [Over(Operation.LowestSquare)],
            FeatureKind.MeanEnergy => [Over(Operation.Squares)],
            FeatureKind.Mean => [Over(Operation.Sum)],
            _ when Feature.Settings.Family == FeatureFamily.Pressure => [Over(Operation.Sum)],
            _ => throw UnknownKind(),
        };
    }

    // An operation for each sample of the feature's window.
    private Instruction Over(Operation operation) => new(operation, _newest + Feature.Window - 1, _newest);
}
