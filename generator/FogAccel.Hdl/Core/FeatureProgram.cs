using FogAccel.Model;

namespace FogAccel.Hdl;

/// <summary>What the feature datapath can do. fog_feature_alu.v.sbn says what each one means.</summary>
internal enum Operation
{
    Power,
    Moment,
    Strongest,
    Sum,
    Squares,
    Highest,
    Lowest,
    Stride,
    Fold,
    Bin,
    Centre,
    Swap,
    Subtract,
    Double,
    Halve,
    Divide,
    Root,
    Rectify,
    Align,
    Log,
    Keep,
    Recall,
    Gap,
    Scale,
    Clip,
    Offset,
    Emit,
    Gate,
}

/// <summary>An operation, for each index from <paramref name="From"/> down to <paramref name="To"/>.</summary>
internal sealed record Instruction(Operation Operation, int From = 0, int To = 0)
{
    /// <summary>The feature that starts here, if one does.</summary>
    public string? Title { get; init; }

    public string Mnemonic => Operation.ToString().ToUpperInvariant();

    public int Repeats => From - To + 1;
}

/// <summary>Compiles a design's feature list into the program of its feature datapath.</summary>
internal sealed class FeatureProgram
{
    private readonly Design _design;
    private readonly HistoryShape _history;

    public FeatureProgram(Design design, HistoryShape history)
    {
        (_design, _history) = (design, history);
        bool centred = design.Features
            .Any(feature => feature.Kind is FeatureKind.Variance or FeatureKind.StandardDeviation);
        int amplitudeBits = design.Layout.Words > 0 ? design.Spectrum.AmplitudeBits : 0;
        OperandBits = Math.Max(amplitudeBits, Formats.SampleBits + (centred ? 1 : 0));

        // One bit for the sign, and an even width, as a root takes two bits a step.
        int valueBits = design.Measures.Max(feature => Fixed.BitsFor((long)Largest(feature)));

        // The gap to an average takes a bit more than either, and weighting it one more again.
        var averaged = design.Features.Where(feature => feature.Average is not null).ToList();
        int averageBits = averaged.Select(feature => MeasureBits(feature) + feature.AverageFraction + 1)
            .DefaultIfEmpty().Max();
        KeptBits = averageBits + (averaged.Any(feature => feature.Average?.Weight > 1) ? 1 : 0);
        int needed = Math.Max(2 * OperandBits, Math.Max(valueBits + 1, averageBits + 2));
        AccumulatorBits = needed + (needed % 2);

        var averages = new AverageCompiler(design.Features);
        var features = design.Features.SelectMany(feature =>
            Titled(feature.Name, [.. averages.Compile(feature, Measure(feature)), .. Normalise(feature)]));
        KeptWords = averages.Words;
        Instructions = design.GateFeature is { } gate
            ? [.. features, .. Titled("The standing gate's power", [.. Measure(gate), new(Operation.Gate)])]
            : [.. features];
    }

    public int OperandBits { get; }

    /// <summary>Wide enough for every value of every feature, so that nothing wraps.</summary>
    public int AccumulatorBits { get; }

    public IReadOnlyList<Instruction> Instructions { get; }

    /// <summary>What each word of fog_average_ram holds; none in a design without averages.</summary>
    public IReadOnlyList<string> KeptWords { get; }

    public int KeptBits { get; }

    private static Instruction[] Titled(string title, Instruction[] code) =>
        [code[0] with { Title = title }, .. code[1..]];

    private static Instruction Repeat(Operation operation, int times) => new(operation, times - 1);

    private static Instruction Over(Operation operation, Channel channel, Bins bins) =>
        new(operation, channel.WordOf(bins.Last) + 1, channel.WordOf(bins.First));

    private static Instruction[] Normalise(Feature feature)
    {
        Instruction[] scale = [Repeat(Operation.Scale, (1 << Formats.ShiftBits) - 1), new(Operation.Clip)];
        return [.. feature.Log ? [] : scale, new(Operation.Offset), new(Operation.Emit)];
    }

    // By Parseval the positive bins hold half the mean square; the quarter on top is for a coarse cosine table.
    private double Largest(Feature feature)
    {
        double square = Math.Pow(1 << (Formats.SampleBits - 1), 2);
        double power = Math.ScaleB(1.25 * square / 2, 2 * (_design.Spectrum.AmplitudeBits - Formats.SampleBits))
            * feature.Signal.Axes().Length * (feature.Settings.Edges == BandEdges.Half ? 2 : 1);
        return feature.Kind switch
        {
            FeatureKind.FreezeIndex when !feature.Log => Math.ScaleB(power, Feature.QuotientFraction),
            FeatureKind.MeanFrequency => Math.ScaleB(power * feature.Bins[0].Last, Feature.QuotientFraction),
            FeatureKind.Rms or FeatureKind.Variance or FeatureKind.StandardDeviation => (square + 1) * feature.Window,
            _ => feature.Settings.IsSpectral ? power : square,
        };
    }

    // Of the finished measure, without its sign.
    private int MeasureBits(Feature feature) =>
        feature.Log ? Formats.NormalBits - 1
        : feature.Settings is { IsSpectral: true, IsPower: false }
            ? Fixed.BitsFor(feature.Bins[0].Last << Feature.QuotientFraction)
        : Fixed.BitsFor((long)Largest(feature));

    private Instruction[] Measure(Feature feature)
    {
        if (feature is { Kind: FeatureKind.FreezeIndex, Log: true })
        {
            Instruction[] LogPower(int band) => [.. Power(feature, band), .. Log()];
            return [.. LogPower(1), new(Operation.Swap), .. LogPower(0), new(Operation.Subtract)];
        }

        bool signed = feature.Kind is FeatureKind.Mean or FeatureKind.Maximum or FeatureKind.StridePeak;
        var linear = feature.Settings.IsSpectral ? Spectral(feature)
            : feature.Settings.IsStride ? Stride(feature)
            : Temporal(feature);
        return !feature.Log ? linear : signed ? [.. linear, new(Operation.Rectify), .. Log()] : [.. linear, .. Log()];
    }

    private Instruction[] Spectral(Feature feature)
    {
        var (channel, bins) = (_design.Layout.ChannelsOf(feature)[0], feature.Bins[0]);

        // Going down the bins and adding the running sum each time weights bin k by k - first + 1.
        Instruction[] foldsDownToBinOne = bins.First > 1 ? [Repeat(Operation.Fold, bins.First - 1)] : [];
        return feature.Kind switch
        {
            FeatureKind.FreezeIndex => [.. Power(feature, 1), new(Operation.Swap), .. Power(feature, 0), .. Divide()],
            FeatureKind.MeanFrequency =>
                [Over(Operation.Moment, channel, bins), .. foldsDownToBinOne, new(Operation.Swap), .. Divide()],
            FeatureKind.DominantFrequency =>
                [Over(Operation.Strongest, channel, bins), new(Operation.Bin, bins.First, bins.First)],
            _ => [.. Power(feature, 0)],
        };
    }

    private Instruction[] Temporal(Feature feature)
    {
        int newest = _history.AddressOf(feature.Signal);
        Instruction OverWindow(Operation operation) => new(operation, newest + feature.Window - 1, newest);

        Instruction[] root = [Repeat(Operation.Root, AccumulatorBits / 2), new(Operation.Swap)];
        Instruction[] scatter =
        [
            OverWindow(Operation.Sum), Repeat(Operation.Halve, Fixed.Exponent(feature.Window)), new(Operation.Centre),
            OverWindow(Operation.Squares),
        ];
        return feature.Kind switch
        {
            FeatureKind.Mean => [OverWindow(Operation.Sum)],
            FeatureKind.Rms => [OverWindow(Operation.Squares), .. root],
            FeatureKind.Variance => scatter,
            FeatureKind.StandardDeviation => [.. scatter, .. root],
            FeatureKind.Maximum => [OverWindow(Operation.Highest)],
            _ =>
            [
                OverWindow(Operation.Lowest), new(Operation.Swap),
                OverWindow(Operation.Highest), new(Operation.Subtract),
            ],
        };
    }

    // Each tracker offers two words: its peak, then its time.
    private Instruction[] Stride(Feature feature)
    {
        int tracker = _design.Strides.ToList().IndexOf(feature.Stride);
        int word = (2 * tracker) + (feature.Kind == FeatureKind.StrideTime ? 1 : 0);
        return [new(Operation.Stride, word, word)];
    }

    private IEnumerable<Instruction> Power(Feature feature, int band)
    {
        var bins = feature.Bins[band];
        Bins[] runs = feature.Settings.Edges == BandEdges.Half && bins.Inner.Count > 0 ? [bins, bins.Inner] : [bins];
        return _design.Layout.ChannelsOf(feature)
            .SelectMany(channel => runs.Select(run => Over(Operation.Power, channel, run)));
    }

    private Instruction[] Divide() =>
        [Repeat(Operation.Double, Feature.QuotientFraction), Repeat(Operation.Divide, AccumulatorBits)];

    private Instruction[] Log() => [Repeat(Operation.Align, AccumulatorBits - 2), new(Operation.Log)];
}
