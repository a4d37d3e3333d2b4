using FogAccel.Model.Learning;

namespace FogAccel.Model.Classifiers;

/// <summary>Scores one decision in floating point, from 0 for no freeze to 1.</summary>
/// <param name="inputs">The features, in standard deviations.</param>
/// <param name="window">The samples of <see cref="Classifier.Window"/>, oldest first.</param>
internal delegate double FloatScorer(double[] inputs, ReadOnlySpan<LabelledSample> window);

/// <summary>A classifier's golden model.</summary>
internal abstract class Scorer
{
    /// <summary>Null unless the classifier learns on the chip.</summary>
    public virtual GoldenLearner? Learner => null;

    /// <summary>The values on the way to the latest score, for <c>verify</c> to compare.</summary>
    public virtual ReadOnlySpan<int> Trace => [];

    /// <summary>The score in 65,536ths, before smoothing.</summary>
    /// <param name="inputs">The normalised features. A classifier of raw samples writes its own vector here.</param>
    /// <param name="window">The samples of <see cref="Classifier.Window"/>, oldest first.</param>
    public abstract int Score(Span<int> inputs, ReadOnlySpan<LabelledSample> window);

    /// <summary>Takes the model's <see cref="TrainedModel.Parameters"/> anew, after the bus has written some.</summary>
    public virtual void Load(TrainedModel model)
    {
    }
}
