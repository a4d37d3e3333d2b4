using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Features;
using FogAccel.Model.Golden;
using FogAccel.Model.Models;

namespace FogAccel.Model.Reference;

/// <summary>
/// Detection in floating point. Where the golden model shows that the Verilog does as defined, this shows
/// that the definition computes the right thing.
/// </summary>
internal sealed class FloatReference
{
    public const double InputLimit = 4;

    private readonly TrainedModel _model;
    private readonly Design _design;
    private readonly FloatScorer _classifier;
    private readonly SampleWindow _window;
    private FloatFeature[] _measures = [];
    private FloatInsoles? _insoles;
    private long _position;
    private double _lastWalking;
    private double _score;

    public FloatReference(TrainedModel model)
    {
        (_model, _design) = (model, model.Design);
        (_classifier, _window) = (_design.Classifier.CreateReference(model), new SampleWindow(_design));
        Restart();
    }

    /// <summary>The features of the latest decision in physical units.</summary>
    public double[] Features { get; private set; } = [];

    /// <summary>The latest decision.</summary>
    public bool Fog { get; private set; }

    /// <summary>Takes the next sample and gives its score.</summary>
    public double Step(LabelledSample input)
    {
        if (input.StartsSegment)
        {
            Restart();
        }

        _insoles?.Add(input);
        Array.ForEach(_measures, measure => measure.Add(input, _insoles));
        _window.Add(input);
        if (_position++ % _design.Decision.Every == 0)
        {
            Features = [.. _design.Features.Select((feature, i) => Remember(feature, i, _measures[i].Value()))];
            bool moving = _position >= _design.LongestWindow && GateIsOpen();
            _score = moving ? _score + ((Classify() - _score) / _design.Decision.Smoothing) : 0;
            Fog = _score >= _design.Decision.Threshold - (Fog ? _design.Decision.Hysteresis : 0);
        }

        return _score;
    }

    private void Restart()
    {
        _measures = [.. _design.Measures.Select(feature => new FloatFeature(feature, _design.SampleRate))];
        _insoles = _design.SensorSet.Insoles is null ? null : new FloatInsoles(_design);
        (_position, _lastWalking) = (0, double.NegativeInfinity);
    }

    private double Remember(Feature feature, int index, double value)
    {
        bool hasPast = feature.Settings.AverageS > 0 && _position - _design.Decision.Every >= _design.LongestWindow;
        return hasPast ? double.Lerp(Features[index], value, _design.DecisionS / feature.Settings.AverageS) : value;
    }

    private bool GateIsOpen()
    {
        var gate = _design.Gate;
        if (!gate.Enabled)
        {
            return true;
        }

        var (power, now) = (_measures[^1].Value(), (double)_position / _design.SampleRate);
        _lastWalking = power >= gate.WalkingPower ? now : _lastWalking;
        return power >= gate.StillPower || now - _lastWalking <= gate.MemoryS;
    }

    private double Classify()
    {
        var inputs = _design.Features.Zip(Features, _model.Normalisation)
            .Select(each => Standardise(each.First.FromPhysical(each.Second), each.Third));
        return _classifier([.. inputs], _window.Samples);
    }

    private static double Standardise(double value, Normalisation by)
    {
        double deviations = Math.ScaleB((Math.ScaleB(value, -by.Shift) - by.Offset) * by.Gain, -Formats.NormalFraction);
        return Math.Clamp(deviations, -InputLimit, InputLimit);
    }
}
