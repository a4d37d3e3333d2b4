using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>The features among which <c>select</c> chooses: each kind, on each signal, over a few windows.</summary>
internal static class Candidates
{
    private static readonly int[] Windows = [32, 128];
    private static readonly Band[] Bands = [new(0.5, 3), new(3, 8), new(8, 20)];

    /// <summary>Those that the design allows; its own come first.</summary>
    public static List<FeatureSettings> For(Design design, bool gyroscope, bool accelerometer = true)
    {
        var catalogue = from signal in Enum.GetValues<Signal>()
                        from kind in Enum.GetValues<FeatureKind>()
                        from variant in Variants(
                            new FeatureSettings { Kind = kind, Signal = signal, Log = SpansDecades(kind) })
                        select variant;
        return
        [
            .. design.Features.Select(feature => feature.Settings).Union(catalogue)
                .Where(settings => settings.Signal.IsGyro() ? gyroscope : accelerometer)
                .Where(settings => IsAllowed(design, settings)),
        ];
    }

    private static bool SpansDecades(FeatureKind kind) => kind is FeatureKind.BandPower or FeatureKind.TotalPower
        or FeatureKind.FreezeIndex or FeatureKind.Rms or FeatureKind.StandardDeviation or FeatureKind.Range;

    // The logarithm of a variance says the same as that of a standard deviation.
    private static IEnumerable<FeatureSettings> Variants(FeatureSettings plain) => plain switch
    {
        { Kind: FeatureKind.Variance } => [],
        { IsStride: true } => [plain],
        { Kind: FeatureKind.BandPower } =>
            Windows.SelectMany(_ => Bands, (window, band) => plain with { Window = window, Band = band }),
        _ => Windows.Select(window => plain with { Window = window }),
    };

    private static bool IsAllowed(Design design, FeatureSettings settings)
    {
        try
        {
            design.WithFeatures([settings]);
            return true;
        }
        catch (FogAccelException)
        {
            return false;
        }
    }
}
