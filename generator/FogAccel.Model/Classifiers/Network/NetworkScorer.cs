using FogAccel.Model.Arithmetic;
using FogAccel.Model.Golden;
using FogAccel.Model.Learning;

namespace FogAccel.Model.Classifiers.Network;

/// <summary>Scores a vector with the golden network, whose weights learning may change at any time.</summary>
internal sealed class NetworkScorer(TrainedModel model, Saturations saturations) : Scorer
{
    private readonly int _fraction = model.Design.Formats.Fraction;

    public override GoldenLearner Learner { get; } = new(model, saturations);

    public override int Score(Span<int> inputs, ReadOnlySpan<LabelledSample> window) =>
        (int)(((long)Learner.Network.Forward(inputs) << Formats.ScoreBits) >> _fraction);
}
