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
    {
        (Model, Stretch) = (model, stretch);
        (Detections, Cues) = (new Detection[Track.Length], new bool[Track.Length]);
        var (backEnd, trigger) = (new BackEnd(model), new Trigger(Design));
        for (int n = 0; n < Track.Length; n++)
        {
            Detections[n] = Track.Feed(backEnd, n, Recording.Samples[n].Label, mode);
            Cues[n] = trigger.Step(Detections[n].Fog, Recording.Samples[n].StartsSegment);
        }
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
        var (trigger, samples, cues) = (new Trigger(Design), Recording.Samples, new bool[Track.Length]);
        for (int n = 0; n < cues.Length; n++)
        {
            cues[n] = trigger.Step(decision.Step(Detections[n].RawScore), samples[n].StartsSegment);
        }

        return cues;
    }

    public bool StartsCue(int sample) =>
        Cues[sample] && (sample == 0 || !Cues[sample - 1] || Recording.Samples[sample].StartsSegment);
}
