using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Learning;
using FogAccel.Model.Models;

namespace FogAccel.Model.Golden;

/// <summary>From features to a decision, and learning: the half of the golden model that holds the model.</summary>
internal sealed class BackEnd
{
    private readonly Saturations _saturations;
    private readonly Normalisation[] _normalisation;
    private readonly int[] _inputs;
    private readonly int _wordBits;
    private readonly int _smoothing;
    private readonly Hysteresis _decision;
    private TrainedModel _model;
    private int _score;

    public BackEnd(TrainedModel model, Saturations? saturations = null)
    {
        var design = model.Design;
        (_model, _saturations) = (model, saturations ?? new Saturations());
        _normalisation = [.. model.Normalisation];
        _inputs = new int[design.Classifier.Inputs];
        _wordBits = design.Network.WordBits;
        (_smoothing, _decision) = (Fixed.Exponent(design.Decision.Smoothing), new Hysteresis(design.Formats));
        Scorer = design.Classifier.CreateScorer(model, _saturations);
        Learner = Scorer.Learner;
    }

    public Scorer Scorer { get; }

    /// <summary>Null for a classifier that does not learn on the chip.</summary>
    public GoldenLearner? Learner { get; }

    /// <summary>The normalised features of the latest decision.</summary>
    public ReadOnlySpan<int> Inputs => _inputs;

    public Detection Step(
        ReadOnlySpan<long> features, ReadOnlySpan<LabelledSample> window, Activity activity, Label label,
        LearningMode mode)
    {
        var lesson = Lesson.None;
        bool stepsForPress = Learner?.Presses?.Listen(label, mode) ?? false;
        if (activity != Activity.Held)
        {
            for (int i = 0; i < _normalisation.Length; i++)
            {
                _inputs[i] = _normalisation[i].Apply(features[i], _wordBits, ref _saturations.Inputs);
            }
        }

        if (activity == Activity.Moving)
        {
            int score = Scorer.Score(_inputs, window);
            _score += (score - _score) >> _smoothing;
            lesson = Learner?.Offer(_inputs, score, label, mode) ?? Lesson.None;
        }
        else if (activity != Activity.Held)
        {
            _score = 0;
            Learner?.Pause();
        }

        bool fog = _decision.Step(_score);
        if (activity != Activity.Held)
        {
            Learner?.Presses?.Observe(_inputs, activity == Activity.Moving, fog);
        }

        if (stepsForPress)
        {
            Learner!.StepForPress();
            lesson = Lesson.Learned;
        }

        return new Detection(_score, fog, lesson);
    }

    /// <summary>Call before the first sample of a segment: a press does not outlast a jump in time.</summary>
    public void Restart() => Learner?.Presses?.Restart();

    /// <summary>
    /// Replaces memories as writes on the bus do. One that is empty in <paramref name="parts"/> stays.
    /// </summary>
    public void Load(TrainedModel parts)
    {
        parts.Normalisation.CopyTo(_normalisation);
        Learner?.Load(parts);

        // A write may cover only the start of a memory, and the rest keeps its words.
        var parameters = _model.Parameters;
        foreach (var (name, written) in parts.Parameters)
        {
            parameters = parameters.SetItem(name, written.AddRange(parameters[name][written.Length..]));
        }

        var references = parts.References.IsEmpty ? _model.References : parts.References;
        _model = _model.With([.. _normalisation], references: references, parameters: parameters);
        if (!parts.Parameters.IsEmpty)
        {
            Scorer.Load(_model);
        }
    }

    /// <summary>The model as it now stands.</summary>
    public TrainedModel Snapshot() => Learner is null
        ? _model
        : _model.With(
            weights: [.. Learner.Network.Weights], drift: [.. Learner.Network.Drift],
            anchors: [.. Learner.Batches.Anchors]);
}
