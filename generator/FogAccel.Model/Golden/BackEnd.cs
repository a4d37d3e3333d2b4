namespace FogAccel.Model;

/// <summary>From features to a decision, and learning: the half of the golden model that holds the model.</summary>
internal sealed class BackEnd
{
    private readonly Saturations _saturations;
    private readonly Normalisation[] _normalisation;
    private readonly int[] _inputs;
    private readonly int _wordBits;
    private readonly int _fraction;
    private readonly int _smoothing;
    private readonly Hysteresis _decision;
    private TrainedModel _model;
    private int _score;

    public BackEnd(TrainedModel model, Saturations? saturations = null)
    {
        var design = model.Design;
        (_model, _saturations) = (model, saturations ?? new Saturations());
        _normalisation = [.. model.Normalisation];
        _inputs = new int[_normalisation.Length];
        (_wordBits, _fraction) = (design.Network.WordBits, design.Formats.Fraction);
        (_smoothing, _decision) = (Fixed.Exponent(design.Decision.Smoothing), new Hysteresis(design.Formats));
        Learner = design.HasNetwork ? new Learner(model, _saturations) : null;
    }

    /// <summary>Null for the thresholds classifier, which does not learn.</summary>
    public Learner? Learner { get; }

    /// <summary>The normalised features of the latest decision.</summary>
    public ReadOnlySpan<int> Inputs => _inputs;

    public Detection Step(ReadOnlySpan<long> features, Activity activity, Label label, LearningMode mode)
    {
        var lesson = Lesson.None;
        if (activity != Activity.Held)
        {
            for (int i = 0; i < _inputs.Length; i++)
            {
                _inputs[i] = _normalisation[i].Apply(features[i], _wordBits, ref _saturations.Inputs);
            }
        }

        if (activity == Activity.Moving)
        {
            int score = Score();
            _score += (score - _score) >> _smoothing;
            lesson = Learner?.Offer(_inputs, score, label, mode) ?? Lesson.None;
        }
        else if (activity != Activity.Held)
        {
            _score = 0;
            Learner?.Pause();
        }

        return new Detection(_score, _decision.Step(_score), lesson);
    }

    /// <summary>What writes to the bus do. A memory that is empty in <paramref name="parts"/> stays.</summary>
    public void Load(TrainedModel parts)
    {
        parts.Normalisation.CopyTo(_normalisation);
        Learner?.Load(parts);
        _model = new TrainedModel(
            _model.Design, [.. _normalisation], _model.Weights, _model.Anchors,
            parts.References.IsEmpty ? _model.References : parts.References, _model.Provenance);
    }

    /// <summary>The model as it now stands.</summary>
    public TrainedModel Snapshot() => Learner is null ? _model : new TrainedModel(
        _model.Design, _model.Normalisation, [.. Learner.Network.Weights], [.. Learner.Batches.Anchors],
        _model.References, _model.Provenance);

    private int Score()
    {
        if (Learner is not null)
        {
            return (int)(((long)Learner.Network.Forward(_inputs) << Formats.ScoreBits) >> _fraction);
        }

        // The feature that is furthest below its threshold decides; -4 to 4 becomes 0 to 1.
        long lowest = int.MaxValue;
        foreach (int input in _inputs)
        {
            lowest = Math.Min(lowest, input);
        }

        return (int)(((lowest + (1 << (_wordBits - 1))) << Formats.ScoreBits) >> _wordBits);
    }
}
