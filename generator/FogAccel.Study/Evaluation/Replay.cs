using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Golden;
using FogAccel.Model.Node;
using FogAccel.Study.Training;

namespace FogAccel.Study.Evaluation;

/// <summary>What a node that holds a model answers to each sample of a recording, learning or not.</summary>
internal sealed class Replay
{
    /// <summary>The whole recording is run, as a node would; only the stretch is judged.</summary>
    public Replay(TrainedModel model, Stretch stretch, LearningMode mode = LearningMode.Off)
        : this(model, stretch, Detect(model, stretch.Track, mode))
    {
    }

    /// <summary>For detections that have been made already, one for each sample of the whole recording.</summary>
    public Replay(TrainedModel model, Stretch stretch, Detection[] detections)
    {
        (Model, Stretch, Detections) = (model, stretch, detections);
        Cues = CuesOf(detection => detection.Fog);
    }

    public TrainedModel Model { get; }

    public Design Design => Model.Design;

    public Stretch Stretch { get; }

    public FeatureTrack Track => Stretch.Track;

    public Recording Recording => Track.Recording;

    public Detection[] Detections { get; }

    public bool[] Cues { get; }

    public CueScorer CueScorer => field ??= new CueScorer(Stretch, Design.Training);

    public CueTally Cueing => field ??= CueScorer.Tally(Cues);

    /// <summary>The cues that the same scores would give at another threshold, with the same hysteresis.</summary>
    public bool[] CuesAt(double threshold)
    {
        var decision = new Hysteresis(Formats.Score(threshold), Formats.Score(threshold - Design.Decision.Hysteresis));
        return CuesOf(detection => decision.Step(detection.RawScore));
    }

    public bool StartsCue(int sample) =>
        Cues[sample] && (sample == 0 || !Cues[sample - 1] || Recording.Samples[sample].StartsSegment);

    private static Detection[] Detect(TrainedModel model, FeatureTrack track, LearningMode mode)
    {
        var (backEnd, detections) = (new BackEnd(model), new Detection[track.Length]);
        for (int n = 0; n < track.Length; n++)
        {
            detections[n] = track.Feed(backEnd, n, track.Recording.Samples[n].Label, mode);
        }

        return detections;
    }

    private bool[] CuesOf(Func<Detection, bool> isFreeze)
    {
        var (trigger, samples, cues) = (new Trigger(Design), Recording.Samples, new bool[Track.Length]);
        for (int n = 0; n < cues.Length; n++)
        {
            cues[n] = trigger.Step(isFreeze(Detections[n]), samples[n].StartsSegment);
        }

        return cues;
    }
}
