using FogAccel.Model;
using FogAccel.Model.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Selection;

/// <summary>
/// Lists the features among which <c>fogaccel select</c> chooses: each kind, on each signal, over a few windows.
/// </summary>
internal static class Candidates
{
    private static readonly int[] Windows = [32, 128];
    private static readonly Band[] Bands = [new(0.5, 3), new(3, 8), new(8, 20)];

    /// <summary>
    /// The candidates that the design allows and the data has sensors for. The design's own features come first.
    /// </summary>
    public static List<FeatureSettings> For(Design design, bool gyroscope, bool accelerometer = true)
    {
        var sensorSet = design.SensorSet;
        string?[] inertial = !design.IsInertial ? [] : sensorSet.Inertial.Count > 1 ? [.. sensorSet.Positions] : [null];
        var catalogue =
            from sensor in inertial.Concat(sensorSet.Feet.Select(foot => foot.Name))
            from signal in Enum.GetValues<Signal>()
            where signal.IsInsole() != inertial.Contains(sensor)
            from kind in Enum.GetValues<FeatureKind>()
            from variant in Variants(
                new FeatureSettings { Kind = kind, Sensor = sensor, Signal = signal, Log = SpansDecades(kind) })
            select variant;

        return
        [
            .. design.Features.Select(feature => feature.Settings).Concat(catalogue)
                .Where(settings => settings.ReadsInsoles || (settings.Signal.IsGyro() ? gyroscope : accelerometer))
                .Select(settings => Allowed(design, settings)).OfType<Feature>()
                .DistinctBy(feature => (feature.Measure, feature.Settings.AverageS))
                .Select(feature => feature.Settings),
        ];
    }

    // A feature whose values span several powers of ten is offered as its logarithm.
    private static bool SpansDecades(FeatureKind kind) => kind switch
    {
        FeatureKind.BandPower or FeatureKind.TotalPower or FeatureKind.FreezeIndex or FeatureKind.LargestAmplitude
            or FeatureKind.LeastAmplitude or FeatureKind.MeanAmplitude or FeatureKind.Rms or FeatureKind.Variance
            or FeatureKind.StandardDeviation or FeatureKind.CoefficientOfVariation or FeatureKind.Kurtosis
            or FeatureKind.Range or FeatureKind.LargestEnergy or FeatureKind.LeastEnergy or FeatureKind.MeanEnergy
            or FeatureKind.FogCriterion => true,
        FeatureKind.MeanFrequency or FeatureKind.DominantFrequency or FeatureKind.SpectralEntropy or FeatureKind.Mean
            or FeatureKind.Maximum or FeatureKind.Minimum or FeatureKind.StridePeak or FeatureKind.StrideTime
            or FeatureKind.StrideLength or FeatureKind.Velocity or FeatureKind.Reversals or FeatureKind.ReversalTime
            or FeatureKind.ReversalLength or FeatureKind.Deviations or FeatureKind.DeviationTime
            or FeatureKind.DeviationLength or FeatureKind.WeightShifts => false,
    };

    private static IEnumerable<FeatureSettings> Variants(FeatureSettings plain) => plain switch
    {
        { IsStride: true } => [plain],
        { Kind: FeatureKind.BandPower } =>
            Windows.SelectMany(_ => Bands, (window, band) => plain with { Window = window, Band = band }),

        // Pressure features ignore the signal, so they are listed for one signal only.
        { Family: FeatureFamily.Pressure, Signal: not Signal.Force } => [],
        _ => Windows.SelectMany(
            _ => Wavelets(plain.Kind), (window, haar) => plain with { Window = window, Haar = haar }),
    };

    // The statistics that Pardoel takes of Haar coefficients; null stands for the plain samples. Variance and mean
    // energy of those are left out: as logarithms they only repeat the standard deviation and the RMS.
    private static Haar?[] Wavelets(FeatureKind kind) => kind switch
    {
        FeatureKind.Variance or FeatureKind.MeanEnergy => [Haar.Approximation, Haar.Detail],
        FeatureKind.Mean or FeatureKind.Maximum or FeatureKind.Minimum or FeatureKind.LargestEnergy
            or FeatureKind.LeastEnergy => [null, Haar.Approximation, Haar.Detail],
        _ => [null],
    };

    private static Feature? Allowed(Design design, FeatureSettings settings)
    {
        try
        {
            return design.WithFeatures([settings]).Features[0];
        }
        catch (FogAccelException)
        {
            return null;
        }
    }
}
