using FogAccel.Model.Features;
using FogAccel.Model.Golden.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Golden;

/// <summary>From samples to features: the half of the golden model that no trained model affects.</summary>
internal sealed class FrontEnd
{
    private readonly SensorSet _sensorSet;
    private readonly SignalReader _signals;
    private readonly History[] _histories;
    private readonly SampleWindow _window;
    private readonly SlidingDft[] _spectra;
    private readonly StrideTracker[] _strides;
    private readonly int[] _spectrumSlots, _strideSlots;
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
        saturations ??= new Saturations();
        var slots = design.Sources;
        _sensorSet = design.SensorSet;
        _longestWindow = design.LongestWindow;
        _every = design.Decision.Every;
        _signals = new SignalReader(design, saturations);
        _window = new SampleWindow(design);
        _histories = [.. slots.Select(_ => new History(_longestWindow))];
        _spectra = [.. design.Layout.Channels.Select(channel => new SlidingDft(design, channel))];
        _strides = [.. design.Strides.Select(source => new StrideTracker(source, design.SampleRate, saturations))];
        _spectrumSlots = [.. _spectra.Select(spectrum => slots.IndexOf(spectrum.Channel.Source))];
        _strideSlots = [.. _strides.Select(stride => slots.IndexOf(stride.Source.Input))];
        var measured = design.Features.DistinctBy(feature => feature.Measure).ToList();
        _definitions = [.. measured.Select(Define)];
        _sources =
        [
            .. design.Features.Select(feature => (
                measured.FindIndex(first => first.Measure == feature.Measure),
                feature.Average is null ? null : new RunningAverage(feature))),
        ];
        (_measures, _features) = (new long[_definitions.Length], new long[_sources.Length]);
        _gate = design.GateFeature is { } power ? new StandingGate(design.Formats, Define(power)) : null;

        Func<long> Define(Feature feature) =>
            GoldenFeatures.Define(feature, _spectra, source => _histories[slots.IndexOf(source)], _strides);
    }

    /// <summary>The latest sample of each of <see cref="Design.Sources"/>.</summary>
    public ReadOnlySpan<short> SignalValues => _signals.Values;

    public IReadOnlyList<SlidingDft> Spectra => _spectra;

    public StandingGate? Gate => _gate;

    /// <summary>The features at the latest decision, before normalisation.</summary>
    public ReadOnlySpan<long> Features => _features;

    /// <summary>The raw samples that the classifier reads, if it reads any.</summary>
    public ReadOnlySpan<LabelledSample> Window => _window.Samples;

    public Activity Step(in LabelledSample input)
    {
        _sensorSet.Require(input);
        if (input.StartsSegment)
        {
            Restart();
        }

        _signals.Read(input);
        var values = _signals.Values;
        for (int i = 0; i < _spectra.Length; i++)
        {
            int slot = _spectrumSlots[i];
            _spectra[i].Slide(_position, values[slot] - _histories[slot].Window(_spectra[i].Channel.Window)[0]);
        }

        for (int slot = 0; slot < values.Length; slot++)
        {
            _histories[slot].Add(values[slot]);
        }

        for (int i = 0; i < _strides.Length; i++)
        {
            _strides[i].Add(values[_strideSlots[i]]);
        }

        _window.Add(input);
        bool due = _every == 1 || _position % _every == 0;
        _position++;
        return due ? Measure() : Activity.Held;
    }

    public void Restart()
    {
        (_position, _remembers) = (0, false);
        _signals.Clear();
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
}
