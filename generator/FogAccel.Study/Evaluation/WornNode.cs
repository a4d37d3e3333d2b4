using FogAccel.Model;
using FogAccel.Model.Golden;
using FogAccel.Model.Node;
using FogAccel.Study.Training;

namespace FogAccel.Study.Evaluation;

/// <summary>
/// A node with the wearer's button, worn through recordings by a <see cref="SimulatedWearer"/>. It learns throughout.
/// </summary>
/// <remarks>
/// A press must earn nothing by itself. So what is scored is a second detector, whose cues the button does not
/// override. It takes over what a press has taught only once that press's own moment is past: after the seconds for
/// which a dismissed cue stays off, and after the end of the episode in which the press was made.
/// </remarks>
internal sealed class WornNode(TrainedModel model, PressHabit habit, int seed)
{
    private readonly Design _design = model.Design;
    private readonly BackEnd _node = new(model), _scored = new(model);
    private readonly Random _random = new(seed);

    public int Dismissals { get; private set; }

    public int Calls { get; private set; }

    /// <summary>The model with all that the presses have taught so far.</summary>
    public TrainedModel Model => _node.Snapshot();

    /// <summary>Wears the node through a recording, and gives the scored detector's answer to each sample.</summary>
    /// <param name="track">The recording.</param>
    /// <param name="mostPresses">The wearer stops pressing once this many presses have been made in all.</param>
    public Detection[] Wear(FeatureTrack track, int mostPresses = int.MaxValue)
    {
        var samples = track.Recording.Samples;
        Label[] labels = [.. samples.Select((sample, n) => track.Ready[n] ? sample.Label : Label.Unknown)];
        var wearer = new SimulatedWearer(labels, _design.SampleRate, habit, _random);
        var button = new WearerButton(_design);
        var detections = new Detection[track.Length];
        int quiet = ButtonTimes.Of(_design).Quiet, hiddenUntil = 0;
        bool cued = false, taught = true;
        for (int n = 0; n < track.Length; n++)
        {
            if (taught && n >= hiddenUntil)
            {
                _scored.Learner!.Network.Load(_node.Learner!.Network.Weights, []);
                taught = false;
            }

            detections[n] = track.Feed(_scored, n, Label.Unknown, LearningMode.Off);
            var felt = track.Feed(_node, n, button.Label, button.Mode);
            taught |= felt.Lesson == Lesson.Learned;
            bool contact = wearer.Presses(n, cued) && Dismissals + Calls < mostPresses;
            cued = button.Step(felt.Fog, contact, samples[n].StartsSegment);
            if (button.Press != Press.None)
            {
                Dismissals += button.Press == Press.Dismissal ? 1 : 0;
                Calls += button.Press == Press.Call ? 1 : 0;
                hiddenUntil = Math.Max(n + quiet, EndOfEpisode(track.Targets, n));
            }
        }

        return detections;
    }

    private static int EndOfEpisode(Label[] targets, int sample)
    {
        while (sample < targets.Length && targets[sample] == Label.Freeze)
        {
            sample++;
        }

        return sample;
    }
}
