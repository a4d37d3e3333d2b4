using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Sensors;
using static FogAccel.Hdl.Features.Instruction;

namespace FogAccel.Hdl.Features;

/// <summary>Compiles the features that are made from the bins of a window's DFT.</summary>
internal sealed class SpectralCompiler(Design design, Feature feature) : FamilyCompiler(feature)
{
    private const int WordsInBin = 2;

    public override double Largest => Feature.Kind switch
    {
        FeatureKind.FreezeIndex when !Feature.Log => Math.ScaleB(LargestPower, Feature.QuotientFraction),
        FeatureKind.MeanFrequency => Math.ScaleB(LargestPower * Bins.Last, Feature.QuotientFraction),
        FeatureKind.SpectralEntropy => Math.Max(LargestPower, LargestMeasure),
        _ => LargestPower,
    };

    public override double LargestMeasure => Feature.Kind switch
    {
        FeatureKind.MeanFrequency or FeatureKind.DominantFrequency => Bins.Last << Feature.QuotientFraction,
        FeatureKind.SpectralEntropy => Math.ScaleB(Feature.ShareBits, Feature.ShareBits + Fixed.LogFraction),
        _ => Largest,
    };

    public override int OperandBits => Math.Max(design.Spectrum.AmplitudeBits, base.OperandBits);

    private Bins Bins => Feature.Bins[0];

    // By Parseval the positive bins hold half the mean square; the quarter on top is for a coarse cosine table.
    private double LargestPower =>
        Math.ScaleB(1.25 * FullSquare / 2, 2 * (design.Spectrum.AmplitudeBits - Formats.SampleBits))
        * Feature.Signal.Axes().Length * (Feature.Settings.Edges == BandEdges.Half ? 2 : 1);

    public override Instruction[] Measure(int bits) => Feature is { Kind: FeatureKind.FreezeIndex, Log: true }
        ? [.. Power(1), .. Log(bits), Operation.Swap, .. Power(0), .. Log(bits), Operation.Subtract]
        : base.Measure(bits);

    protected override Instruction[] Linear(int bits)
    {
        var channel = design.Layout.ChannelsOf(Feature)[0];
        Instruction[] ForEachBin(params Instruction[] term) =>
            Loop(Bins.Count, WordsInBin, [Over(Operation.Power, channel, new Bins(Bins.First, Bins.First)), .. term]);

        // Going down the bins and adding the running sum each time weights bin k by k - first + 1.
        Instruction[] foldsDownToBinOne = Bins.First > 1 ? [Repeat(Operation.Fold, Bins.First - 1)] : [];
        return Feature.Kind switch
        {
            FeatureKind.FreezeIndex => [.. Power(1), Operation.Swap, .. Power(0), .. Divide(bits)],
            FeatureKind.MeanFrequency =>
                [Over(Operation.Moment, channel, Bins), .. foldsDownToBinOne, Operation.Swap, .. Divide(bits)],
            FeatureKind.DominantFrequency => [Over(Operation.Strongest, channel, Bins), At(Operation.Bin, Bins.First)],
            FeatureKind.SpectralEntropy =>
            [
                .. Power(0), Operation.Swap,
                .. ForEachBin([Repeat(Operation.Share, Feature.ShareBits), .. Log(bits), Operation.GatherSurprise]),
            ],
            FeatureKind.LargestAmplitude => [.. ForEachBin(Operation.GatherMost), .. Root(bits)],
            FeatureKind.LeastAmplitude => [.. ForEachBin(Operation.GatherLeast), .. Root(bits)],
            FeatureKind.MeanAmplitude => ForEachBin([.. Root(bits), Operation.Gather]),
            FeatureKind.BandPower or FeatureKind.TotalPower => [.. Power(0)],
            _ => throw UnknownKind(),
        };
    }

    // An operation for both words of each of these bins, from the highest down.
    private static Instruction Over(Operation operation, Channel channel, Bins bins) =>
        new(operation, channel.WordOf(bins.Last) + 1, channel.WordOf(bins.First));

    // Adds up the power in one of the feature's bands. The edge bins count half where the inner ones are added twice.
    private IEnumerable<Instruction> Power(int band)
    {
        var bins = Feature.Bins[band];
        Bins[] runs = Feature.Settings.Edges == BandEdges.Half && bins.Inner.Count > 0 ? [bins, bins.Inner] : [bins];
        return design.Layout.ChannelsOf(Feature)
            .SelectMany(channel => runs.Select(run => Over(Operation.Power, channel, run)));
    }
}
