namespace FogAccel.Model;

/// <summary>What the back end is to do with a sample's features.</summary>
internal enum Activity : byte
{
    /// <summary>No decision is due, so the last one holds.</summary>
    Held,

    /// <summary>The segment's first window is not full yet: score 0.</summary>
    Filling,

    /// <summary>The standing gate is shut: score 0.</summary>
    Still,

    /// <summary>Score the features, and perhaps learn from them.</summary>
    Moving,
}

/// <summary>From samples to features: the half of the golden model that no trained model affects.</summary>
internal sealed class FrontEnd
{
    private readonly Saturations _saturations;
    private readonly short[] _signals = new short[Signals.Streams];
    private readonly int[] _usedSignals;
    private readonly History[] _histories;
    private readonly SampleWindow _window;
    private readonly SlidingDft[] _spectra;
    private readonly StrideTracker[] _strides;
    private readonly Func<long>[] _definitions;
    private readonly long[] _measures;
    private readonly (int Measure, RunningAverage? Average)[] _sources;
    private readonly long[] _features;
    private readonly StandingGate? _gate;
    private readonly int _longestWindow;
    private readonly int _every;
    private long _position;
    private bool _remembers;

    public FrontEnd(Design design, Saturations? saturations = null)
    {
        _saturations = saturations ?? new Saturations();
        _longestWindow = design.LongestWindow;
        _every = design.Decision.Every;
        _usedSignals = [.. design.Signals.Select(signal => (int)signal)];
        _window = new SampleWindow(design);
        _histories = [.. _signals.Select(_ => new History(_longestWindow))];
        _spectra = [.. design.Layout.Channels.Select(channel => new SlidingDft(design, channel))];
        _strides = [.. design.Strides.Select(source => new StrideTracker(source, design.SampleRate, _saturations))];
        var measured = design.Features.DistinctBy(feature => feature.Settings.Measure).ToList();
        _definitions = [.. measured.Select(Define)];
        _sources =
        [
            .. design.Features.Select(feature => (
                measured.FindIndex(first => first.Settings.Measure == feature.Settings.Measure),
                feature.Average is null ? null : new RunningAverage(feature))),
        ];
        (_measures, _features) = (new long[_definitions.Length], new long[_sources.Length]);
        _gate = design.GateFeature is { } power ? new StandingGate(design.Formats, Define(power)) : null;

        Func<long> Define(Feature feature) => Catalogue.Define(feature, _spectra, _histories, _strides);
    }

    /// <summary>The latest sample of each signal that the design uses, by <see cref="Signal"/>.</summary>
    public ReadOnlySpan<short> SignalValues => _signals;

    public IReadOnlyList<SlidingDft> Spectra => _spectra;

    public StandingGate? Gate => _gate;

    /// <summary>The features at the latest decision, before normalisation.</summary>
    public ReadOnlySpan<long> Features => _features;

    /// <summary>The raw samples that the classifier reads, if it reads any.</summary>
    public ReadOnlySpan<LabelledSample> Window => _window.Samples;

    public Activity Step(in LabelledSample input)
    {
        if (input.StartsSegment)
        {
            Restart();
        }

        foreach (int signal in _usedSignals)
        {
            _signals[signal] = Read(input.Sample, (Signal)signal);
        }

        foreach (var spectrum in _spectra)
        {
            int signal = (int)spectrum.Channel.Signal;
            spectrum.Slide(_position, _signals[signal] - _histories[signal].Window(spectrum.Channel.Window)[0]);
        }

        foreach (int signal in _usedSignals)
        {
            _histories[signal].Add(_signals[signal]);
        }

        foreach (var stride in _strides)
        {
            stride.Add(_signals[(int)stride.Source.Signal]);
        }

        _window.Add(input);
        bool due = _every == 1 || _position % _every == 0;
        _position++;
        return due ? Measure() : Activity.Held;
    }

    public void Restart()
    {
        (_position, _remembers) = (0, false);
        Array.ForEach(_histories, history => history.Clear());
        Array.ForEach(_spectra, spectrum => spectrum.Clear());
        Array.ForEach(_strides, stride => stride.Clear());
        _gate?.Clear();
    }

    private Activity Measure()
    {
        for (int i = 0; i < _measures.Length; i++)
        {
            _measures[i] = _definitions[i]();
        }

        for (int i = 0; i < _features.Length; i++)
        {
            var (measure, average) = _sources[i];
            _features[i] = average?.Step(_measures[measure], afresh: !_remembers) ?? _measures[measure];
        }

        // A window that is still filling is not worth remembering.
        _remembers = _position >= _longestWindow;
        return _position < _longestWindow ? Activity.Filling
            : _gate?.IsOpen() == false ? Activity.Still
            : Activity.Moving;
    }

    private short Read(in Sample sample, Signal signal) => signal switch
    {
        < Signal.AccelMagnitude => sample.On(signal),
        Signal.AccelMagnitude => Magnitude(sample.Ax, sample.Ay, sample.Az),
        _ => Magnitude(sample.Gx, sample.Gy, sample.Gz),
    };

    private short Magnitude(long x, long y, long z) =>
        (short)Fixed.Saturate(Fixed.Root((x * x) + (y * y) + (z * z)), Formats.SampleBits, ref _saturations.Magnitude);
}
