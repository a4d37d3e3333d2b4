using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Golden;

namespace FogAccel.Model.Learning;

/// <summary>The golden model of on-chip learning: the network, and the batch creator (OLBC) that feeds it.</summary>
internal sealed class GoldenLearner(TrainedModel model, Saturations saturations)
{
    private readonly Design _design = model.Design;
    private readonly SelfLabeller _selfLabeller = new(model.Design.Formats, model.References);

    public GoldenNetwork Network { get; } = new(model.Design, model.Weights, saturations, model.Drift.AsSpan());

    public BatchCreator Batches { get; } = new(model.Design, model.Anchors);

    /// <summary>The recent vectors that the wearer's button teaches; null if it teaches nothing.</summary>
    public PressMemory? Presses { get; } =
        model.Design.Learner is { Presses: { } layout } learner ? new PressMemory(layout, learner.Inputs) : null;

    /// <summary>Takes the next step of a press's burst.</summary>
    public void StepForPress()
    {
        Batches.Add(Presses!);
        Network.Learn(Batches.Batch, _design.Learner!.Presses!);
        Presses!.EndStep();
    }

    /// <summary>Takes note of a scored vector, and learns from it if the mode and its label allow.</summary>
    public Lesson Offer(ReadOnlySpan<int> vector, int score, Label label, LearningMode mode)
    {
        _selfLabeller.Observe(score);
        if (mode == LearningMode.Supervised && label != Label.Unknown)
        {
            Step(vector, label == Label.Freeze, Origin.Labelled, _design.Learning.Rate);
            return Lesson.Learned;
        }

        if (mode != LearningMode.Unsupervised)
        {
            return Lesson.None;
        }

        var guess = _selfLabeller.LabelOf(vector);
        if (guess == Label.Unknown)
        {
            return Lesson.TurnedDown;
        }

        Step(vector, guess == Label.Freeze, Origin.SelfLabelled, _design.Learning.UnsupervisedRate);
        return Lesson.Learned;
    }

    /// <summary>Learns from a data set's vector, as a write to the TRAIN register makes the core do.</summary>
    public void Train(TrainingStep step) =>
        Step(step.Inputs, step.Freeze, Origin.Database, step.Settle ? _design.Learning.Rate : _design.Training.Rate);

    public void Load(TrainedModel parts)
    {
        Network.Load(parts.Weights.AsSpan(), parts.Drift.AsSpan());
        Batches.Load(parts.Anchors.AsSpan());
        _selfLabeller.Load(parts.References.AsSpan());
    }

    /// <summary>Notes a decision that had no score, because the gate was shut or the window not yet full.</summary>
    public void Pause() => _selfLabeller.Clear();

    private void Step(ReadOnlySpan<int> vector, bool freeze, Origin origin, double rate)
    {
        Batches.Add(vector, freeze, origin);
        Network.Learn(Batches.Batch, rate);
    }
}

/// <summary>A normalised vector from a data set. A settling step uses the slower <c>learning.rate</c>.</summary>
internal readonly record struct TrainingStep(int[] Inputs, bool Freeze, bool Settle);
