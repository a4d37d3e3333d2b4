using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Features;

/// <summary>A feature within its design: its bins, its name, and how its integer value converts to a unit.</summary>
internal sealed class Feature
{
    /// <summary>Fraction bits of a freeze index without logarithm, and of a mean frequency in bins.</summary>
    public const int QuotientFraction = 10;

    /// <summary>Fraction bits of a coefficient of variation's quotient.</summary>
    public const int VariationFraction = 16;

    /// <summary>Fraction bits of a bin's or a sample's share of the whole, in an entropy or a kurtosis.</summary>
    public const int ShareBits = 15;

    private readonly int _sampleRate;

    public Feature(FeatureSettings settings, int sampleRate, int amplitudeBits, int every = 1, Site? site = null)
    {
        (Settings, Source, _sampleRate) = (settings, SourceOf(settings, site ?? Site.Only), sampleRate);
        Bands = Kind switch
        {
            FeatureKind.FreezeIndex =>
                [("freeze_band", settings.FreezeBand), ("locomotor_band", settings.LocomotorBand)],
            FeatureKind.TotalPower => [("window", new Band(0, sampleRate / 2.0))],
            _ => settings.IsSpectral ? [("band", settings.Band)] : [],
        };
        Bins = [.. Bands.Select(band => band.Band.BinsOf(Window, sampleRate, settings.Edges))];
        (Step, Unit) = StepAndUnit(amplitudeBits);

        if (settings.AverageS > 0)
        {
            // Fraction bits that stay in the value must not follow decision.every, which a model does not depend on.
            double samples = settings.AverageS * sampleRate;
            int own = Kind == FeatureKind.FreezeIndex && !Log ? QuotientFraction : 0;
            Average = Features.Average.Over(samples / every);
            AverageFraction = Math.Max(Features.Average.Over(Log ? samples / every : samples).GuardBits - own, 0);
        }
    }

    public FeatureSettings Settings { get; }

    public FeatureKind Kind => Settings.Kind;

    public Source Source { get; }

    public Signal Signal => Source.Signal;

    /// <summary>Its settings without the running average. Features that agree here share one computation.</summary>
    public FeatureSettings Measure => Settings with { Sensor = Source.Site.Name, AverageS = 0, Threshold = null };

    public int Window => Settings.Window;

    public bool Log => Settings.Log;

    /// <summary>Each band with the key that sets it; a freeze index has its numerator first.</summary>
    public IReadOnlyList<(string Key, Band Band)> Bands { get; }

    /// <summary>The bins of each of <see cref="Bands"/>.</summary>
    public IReadOnlyList<Bins> Bins { get; }

    /// <summary>What 1 in the feature's integer value stands for in <see cref="Unit"/>, before any logarithm.</summary>
    public double Step { get; }

    /// <summary>The feature's running average; null unless <c>average_s</c> is set.</summary>
    public Average? Average { get; }

    /// <summary>The fraction bits that an average adds. They stay in the value, unless it is a logarithm.</summary>
    public int AverageFraction { get; }

    public string Unit { get; }

    public StrideSource Stride => new(Source, Settings.Cutoff, (int)Math.Clamp(
        Math.Round((Settings.Above ?? (Signal.IsGyro() ? 50 : 1.2)) / Signal.Count()), short.MinValue, short.MaxValue));

    /// <summary>The FoG criterion's shortest stride, in steps of a swing.</summary>
    public int ShortestSwing => (int)Math.Round(StrideSource.ShortestStrideM / MetresPerSwingStep);

    /// <summary>Its column's name, such as <c>log2_band_power_accel_3-8hz_n128_g2</c>.</summary>
    public string Name => string.Join('_', new[]
    {
        Log ? "log2" : "",
        Key.SnakeCase(Kind.ToString()),
        Settings.Family != FeatureFamily.Pressure ? Source.Name
            : Kind == FeatureKind.WeightShifts ? "" : Source.Site.Name,
        Bands is [("band", var band)] ? $"{Key.Spell(band.Low)}-{Key.Spell(band.High)}hz" : "",
        Settings.IsStride ? "" : $"n{Window}",
        Average is null ? "" : $"avg{Key.Spell(Settings.AverageS)}s",
        Unit,
    }.Where(part => part != ""));

    private double MetresPerSwingStep => Settings.LegM * StrideSource.SwingRadians(_sampleRate);

    /// <summary>An integer value in <see cref="Unit"/>, or the base-2 logarithm of that.</summary>
    public double ToPhysical(double value) =>
        Log ? Math.ScaleB(value, -Fixed.LogFraction) + Math.Log2(Step) : Math.ScaleB(value, -AverageFraction) * Step;

    /// <summary>The inverse of <see cref="ToPhysical"/>.</summary>
    public double FromPhysical(double physical) => Log
        ? Math.ScaleB(physical - Math.Log2(Step), Fixed.LogFraction)
        : Math.ScaleB(physical / Step, AverageFraction);

    /// <summary>The integer value of a quantity in <see cref="Unit"/>, or of its logarithm.</summary>
    public double ValueOf(double quantity) => FromPhysical(Log ? Math.Log2(quantity) : quantity);

    private static Source SourceOf(FeatureSettings settings, Site site) => settings.Kind switch
    {
        FeatureKind.Reversals => new(site, Signal.CopVy, Derivation.StrayStart),
        FeatureKind.ReversalTime => new(site, Signal.CopVy, Derivation.Straying),
        FeatureKind.ReversalLength => new(site, Signal.CopVy, Derivation.StrayStep),
        FeatureKind.Deviations => new(site, Signal.CopVx, Derivation.StrayStart),
        FeatureKind.DeviationTime => new(site, Signal.CopVx, Derivation.Straying),
        FeatureKind.DeviationLength => new(site, Signal.CopVx, Derivation.StrayStep),
        FeatureKind.WeightShifts => new(site, Signal.Force, Derivation.Shift),
        _ when settings.Family == FeatureFamily.Pressure => throw settings.Undefined(nameof(SourceOf)),
        _ => new(site, settings.Signal, settings.Haar switch
        {
            Haar.Approximation => Derivation.Approximation,
            Haar.Detail => Derivation.Detail,
            _ => Derivation.None,
        }),
    };

    private (double Step, string Unit) StepAndUnit(int amplitudeBits)
    {
        var (count, unit) = Signal.Count(_sampleRate);

        // A Haar coefficient is a pair's sum or difference over the root of two, and what is kept is over two.
        count *= Source.IsHaar ? Math.Sqrt(2) : 1;
        double amplitude = Math.ScaleB(count, Formats.SampleBits - amplitudeBits), rate = _sampleRate;
        return Kind switch
        {
            FeatureKind.BandPower or FeatureKind.TotalPower =>
                (amplitude * amplitude / (Settings.Edges == BandEdges.Half ? 2 : 1), unit + "2"),
            FeatureKind.FreezeIndex => (Log ? 1 : Math.ScaleB(1, -QuotientFraction), ""),
            FeatureKind.MeanFrequency => (Math.ScaleB(rate / Window, -QuotientFraction), "hz"),
            FeatureKind.DominantFrequency => (rate / Window, "hz"),
            FeatureKind.SpectralEntropy => (Math.ScaleB(1, -ShareBits - Fixed.LogFraction), "bits"),
            FeatureKind.LargestAmplitude or FeatureKind.LeastAmplitude => (amplitude, unit),
            FeatureKind.MeanAmplitude => (amplitude / Bins[0].Count, unit),

            FeatureKind.Mean => (count / Window, unit),
            FeatureKind.Rms or FeatureKind.StandardDeviation => (count / Math.Sqrt(Window), unit),
            FeatureKind.Variance or FeatureKind.MeanEnergy => (count * count / Window, unit + "2"),
            FeatureKind.CoefficientOfVariation => (Math.ScaleB(Math.Sqrt(Window), -VariationFraction), ""),
            FeatureKind.Kurtosis => (Math.ScaleB(Window, -2 * ShareBits), ""),
            FeatureKind.LargestEnergy or FeatureKind.LeastEnergy => (count * count, unit + "2"),

            FeatureKind.StrideTime or FeatureKind.ReversalTime or FeatureKind.DeviationTime => (1 / rate, "s"),
            FeatureKind.StrideLength => (MetresPerSwingStep, "m"),
            FeatureKind.Velocity => (Math.ScaleB(MetresPerSwingStep * rate, -QuotientFraction), "mps"),
            FeatureKind.FogCriterion =>
                (Math.ScaleB(rate / StrideSource.MostStridesPerSecond, -StrideSource.CriterionFraction), ""),

            FeatureKind.Reversals or FeatureKind.Deviations or FeatureKind.WeightShifts => (1, ""),
            FeatureKind.ReversalLength or FeatureKind.DeviationLength => (InsoleSettings.MillimetresPerCount, "mm"),
            FeatureKind.Maximum or FeatureKind.Minimum or FeatureKind.Range or FeatureKind.StridePeak => (count, unit),
        };
    }
}
