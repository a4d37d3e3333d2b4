namespace FogAccel.Model;

/// <summary>A stride filter and its peak finder; features with equal ones share it.</summary>
/// <param name="Signal">The filter's input.</param>
/// <param name="Cutoff">Its cut-off in Hz.</param>
/// <param name="Above">The height in counts from which a peak is a stride.</param>
internal readonly record struct StrideSource(Signal Signal, double Cutoff, int Above);

/// <summary>A feature within its design: its bins, its name, and the worth of its integer value.</summary>
internal sealed class Feature
{
    /// <summary>Fraction bits of a freeze index without logarithm, and of a mean frequency in bins.</summary>
    public const int QuotientFraction = 10;

    public Feature(FeatureSettings settings, int sampleRate, int amplitudeBits, int every = 1)
    {
        Settings = settings;
        Bands = Kind switch
        {
            FeatureKind.FreezeIndex =>
                [("freeze_band", settings.FreezeBand), ("locomotor_band", settings.LocomotorBand)],
            FeatureKind.TotalPower => [("window", new Band(0, sampleRate / 2.0))],
            _ => settings.IsSpectral ? [("band", settings.Band)] : [],
        };
        Bins = [.. Bands.Select(band => band.Band.BinsOf(Window, sampleRate, settings.Edges))];

        double count = Signal.Count();
        double amplitudeStep = Math.ScaleB(count, Formats.SampleBits - amplitudeBits);
        string unit = Signal.IsGyro() ? "dps" : "g";
        (Step, Unit) = Kind switch
        {
            FeatureKind.BandPower or FeatureKind.TotalPower =>
                (amplitudeStep * amplitudeStep / (settings.Edges == BandEdges.Half ? 2 : 1), unit + "2"),
            FeatureKind.FreezeIndex => (Log ? 1 : Math.ScaleB(1, -QuotientFraction), ""),
            FeatureKind.MeanFrequency => (Math.ScaleB((double)sampleRate / Window, -QuotientFraction), "hz"),
            FeatureKind.DominantFrequency => ((double)sampleRate / Window, "hz"),
            FeatureKind.Mean => (count / Window, unit),
            FeatureKind.Rms or FeatureKind.StandardDeviation => (count / Math.Sqrt(Window), unit),
            FeatureKind.Variance => (count * count / Window, unit + "2"),
            FeatureKind.StrideTime => (1.0 / sampleRate, "s"),
            _ => (count, unit),
        };

        if (settings.AverageS > 0)
        {
            // Fraction bits that stay in the value must not follow decision.every, which a model does not depend on.
            double samples = settings.AverageS * sampleRate;
            int own = Kind == FeatureKind.FreezeIndex && !Log ? QuotientFraction : 0;
            Average = Model.Average.Over(samples / every);
            AverageFraction = Math.Max(Model.Average.Over(Log ? samples / every : samples).GuardBits - own, 0);
        }
    }

    public FeatureSettings Settings { get; }

    public FeatureKind Kind => Settings.Kind;

    public Signal Signal => Settings.Signal;

    public int Window => Settings.Window;

    public bool Log => Settings.Log;

    /// <summary>Each band with the key that sets it; a freeze index has its numerator first.</summary>
    public IReadOnlyList<(string Key, Band Band)> Bands { get; }

    /// <summary>The bins of each of <see cref="Bands"/>.</summary>
    public IReadOnlyList<Bins> Bins { get; }

    /// <summary>The worth in <see cref="Unit"/> of one step of the measure, before any logarithm.</summary>
    public double Step { get; }

    /// <summary>Null for a feature without memory.</summary>
    public Average? Average { get; }

    /// <summary>The fraction bits that an average adds. They stay in the value, unless it is a logarithm.</summary>
    public int AverageFraction { get; }

    public string Unit { get; }

    public StrideSource Stride => new(Signal, Settings.Cutoff, (int)Math.Clamp(
        Math.Round((Settings.Above ?? (Signal.IsGyro() ? 50 : 1.2)) / Signal.Count()), short.MinValue, short.MaxValue));

    /// <summary>Such as <c>log2_band_power_accel_3-8hz_n128_g2</c>.</summary>
    public string Name => string.Join('_', new[]
    {
        Log ? "log2" : "",
        Key.SnakeCase(Kind.ToString()),
        Signal.Name(),
        Bands is [("band", var band)] ? $"{Key.Spell(band.Low)}-{Key.Spell(band.High)}hz" : "",
        Settings.IsStride ? "" : $"n{Window}",
        Average is null ? "" : $"avg{Key.Spell(Settings.AverageS)}s",
        Unit,
    }.Where(part => part != ""));

    /// <summary>An integer value in <see cref="Unit"/>, or the base-2 logarithm of that.</summary>
    public double ToPhysical(double value) =>
        Log ? Math.ScaleB(value, -Fixed.LogFraction) + Math.Log2(Step) : Math.ScaleB(value, -AverageFraction) * Step;

    /// <summary>The inverse of <see cref="ToPhysical"/>.</summary>
    public double FromPhysical(double physical) => Log
        ? Math.ScaleB(physical - Math.Log2(Step), Fixed.LogFraction)
        : Math.ScaleB(physical / Step, AverageFraction);

    /// <summary>The integer value of a quantity in <see cref="Unit"/>, or of its logarithm.</summary>
    public double ValueOf(double quantity) => FromPhysical(Log ? Math.Log2(quantity) : quantity);
}
