using FogAccel.Model;
using FogAccel.Model.Designs;

namespace FogAccel.Study.Training;

/// <summary>
/// Turns the raters' labels into a design's target, after Pardoel: near freezes merge, and each starts early.
/// </summary>
internal static class Target
{
    public static Label[] Of(Recording recording, TrainingSettings settings)
    {
        Label[] targets = [.. recording.Samples.Select(sample => sample.Label)];
        double mergeGap = settings.MergeGapS * recording.SampleRate;
        int preOnset = (int)Math.Round(settings.PreOnsetS * recording.SampleRate);

        // The run of labelled, unfrozen samples that leads up to sample n, and whether a freeze went before it.
        int gap = 0;
        bool afterFreeze = false;
        for (int n = 0; n < targets.Length; n++)
        {
            if (recording.Samples[n].StartsSegment || targets[n] == Label.Unknown)
            {
                (gap, afterFreeze) = (0, false);
            }

            if (targets[n] == Label.Freeze)
            {
                int claimed = afterFreeze && gap < mergeGap ? gap : Math.Min(gap, preOnset);
                targets.AsSpan(n - claimed, claimed).Fill(Label.Freeze);
                (gap, afterFreeze) = (0, true);
            }
            else if (targets[n] == Label.NoFreeze)
            {
                gap++;
            }
        }

        return targets;
    }
}
