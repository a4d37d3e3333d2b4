using FogAccel.Model.Arithmetic;
using FogAccel.Model.Golden;
using FogAccel.Model.Reference;

namespace FogAccel.Model.Classifiers.Thresholds;

/// <summary>Bächlin's rule: a freeze is every feature at or above its threshold, which is its offset.</summary>
internal sealed class ThresholdClassifier(Design design) : Classifier(design)
{
    public override string Noun => "thresholds";

    public override string SizeKeys => "the number of features";

    public override bool ReadsAnyFeatures => false;

    public override bool NeedsData => Design.Features.Any(feature => feature.Settings.Threshold is null);

    public override void Check()
    {
        foreach (var (index, feature) in Design.Features.Index())
        {
            if (feature.Settings is { Log: true, Threshold: <= 0 })
            {
                throw Design.Refuse(
                    $"feature.{index + 1}.threshold", "it must be above 0 for a feature with log = true.");
            }
        }
    }

    public override Scorer CreateScorer(TrainedModel model, Saturations saturations) =>
        new Lowest(Design.Network.WordBits);

    public override FloatScorer CreateReference(TrainedModel model) =>
        (inputs, _) => (inputs.Min() + FloatReference.InputLimit) / (2 * FloatReference.InputLimit);

    /// <summary>The feature that is furthest below its threshold decides; -4 to 4 becomes 0 to 1.</summary>
    private sealed class Lowest(int wordBits) : Scorer
    {
        public override int Score(Span<int> inputs, ReadOnlySpan<LabelledSample> window)
        {
            long lowest = int.MaxValue;
            foreach (int input in inputs)
            {
                lowest = Math.Min(lowest, input);
            }

            return (int)(((lowest + (1 << (wordBits - 1))) << Formats.ScoreBits) >> wordBits);
        }
    }
}
