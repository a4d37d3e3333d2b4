using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Model.Node;
using FogAccel.Recordings.Samples;

namespace FogAccel.Study.Detecting;

/// <summary>The node's answer to one sample of a recording.</summary>
internal readonly record struct DetectedSample(double Time, LabelledSample Input, Detection Detection, bool Cue);

/// <summary>Streams a recording through the golden model and the node's trigger.</summary>
internal static class Detector
{
    public static IEnumerable<DetectedSample> Run(
        TrainedModel model, IEnumerable<TimedSample> samples, LearningMode mode = LearningMode.Off,
        Action<string?>? warn = null)
    {
        long steps = 0;
        var (golden, trigger) = (new GoldenModel(model), new Trigger(model.Design));
        foreach (var each in samples)
        {
            var detection = golden.Step(each.Sample, mode);
            steps += detection.Lesson == Lesson.Learned ? 1 : 0;
            bool cue = trigger.Step(detection.Fog, each.Sample.StartsSegment);
            yield return new DetectedSample(each.Time, each.Sample, detection, cue);
        }

        warn?.Invoke(LostSteps.AfterRun(model, golden.Snapshot(), mode, steps));
    }
}
