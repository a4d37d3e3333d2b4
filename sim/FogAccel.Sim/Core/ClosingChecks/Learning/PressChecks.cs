using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Sim.Classifiers.Network;

namespace FogAccel.Sim.Core.ClosingChecks.Learning;

/// <summary>
/// Directed tests of learning from the wearer's button: presses with just enough vectors and with one too few, presses
/// that are withdrawn or interrupted, the ring's wrap, and the limit of each weight's drift.
/// </summary>
internal sealed class PressChecks(StimulusWriter stimulus, PressLayout layout)
{
    private readonly Design _design = stimulus.Design;

    public void Presses()
    {
        stimulus.Add(new Transaction.Reset());
        foreach (int rows in (int[])[layout.CallReach - 1, layout.CallReach])
        {
            stimulus.StartSegment();
            Keep(rows, fog: false);
            Press(Label.Freeze);
            Burst(layout.Settings.CallSteps);
        }

        // The rows before and after a freeze's onset: none, too few, just enough, and the most that the ring holds.
        int most = PressLayout.RingRows - 1 - layout.Lead;
        (int Before, int After)[] cues =
        [
            (layout.Vectors, 0), (0, layout.Vectors - 1), (0, layout.Vectors), (layout.Vectors, 1),
            (layout.Lead - 1, layout.Vectors), (layout.Lead + 1, most), (layout.Lead, most + 1),
            (layout.Lead, most + 2), (layout.Vectors - 1, 1),
        ];
        foreach (var (before, after) in cues)
        {
            stimulus.StartSegment();
            Keep(before, fog: false);
            Keep(after, fog: true);
            Press(Label.NoFreeze);
            Burst(layout.Settings.Steps);
        }

        Interruptions();
    }

    /// <summary>
    /// Bursts from weights whose drift lies on and beside each limit, and that lie beside a cell's edge.
    /// </summary>
    public void Drift()
    {
        int cell = 1 << layout.CellShift, limit = layout.DriftLimit;
        int[] drifts = [-limit - 1, -limit, 1 - limit, 0, limit - 1, limit];
        foreach (var label in (Label[])[Label.NoFreeze, Label.Freeze])
        {
            stimulus.StartSegment();
            Keep(layout.CallReach, fog: label == Label.NoFreeze);
            Press(label);
            int[] weights = stimulus.RandomWords(_design.WeightCount, _design.Network.WeightBits - 3);
            int OnEdge(int weight) => (weight & -cell) - stimulus.Random.Next(2);
            stimulus.Load([.. weights.Select(OnEdge)], drift: stimulus.Random.GetItems(drifts, weights.Length));
            Burst(Math.Max(layout.Settings.Steps, layout.Settings.CallSteps));

            // Other ways of learning leave the drift as it is.
            stimulus.Decide(stimulus.RandomInputs(), LearningMode.Supervised, label);
            stimulus.Add(new Transaction.ReadBack());
        }
    }

    private void Interruptions()
    {
        // A sample with learning off withdraws a press, and the next finds the ring forgotten.
        Keep(layout.CallReach, fog: true);
        Press(Label.NoFreeze);
        Play(1, LearningMode.Off);
        Press(Label.NoFreeze);
        Play(2, LearningMode.Button);

        // A long press keeps the ring still. Its burst pauses for other modes, for another press and for the bus.
        Keep(layout.CallReach, fog: true);
        Play(2 * layout.Spacing * _design.Decision.Every, LearningMode.Button, Label.Freeze);
        Play(1, LearningMode.Button);
        Play(_design.Decision.Every, LearningMode.Supervised, Label.NoFreeze);
        Press(Label.NoFreeze);
        int[] inputs = stimulus.RandomWords(_design.Classifier.Inputs, _design.Network.WordBits);
        stimulus.Add(new Transaction.Train(new TrainingStep(inputs, Freeze: false, Settle: false)));
        Burst(layout.Settings.CallSteps);

        // A second onset replaces the first, and a new segment ends a burst.
        Keep(2, fog: true);
        Keep(layout.Vectors, fog: false);
        Keep(layout.Vectors, fog: true);
        Press(Label.NoFreeze);
        Play(1, LearningMode.Button);
        stimulus.StartSegment();
        Play(2, LearningMode.Button);
    }

    // Has the ring keep about this many rows of random vectors, with a decision forced as the smoothing allows.
    private void Keep(int rows, bool fog)
    {
        var driver = new NetworkScoreDriver(stimulus);
        int decisions = rows == 0 ? 0 : ((rows - 1) * layout.Spacing) + 1;
        for (int n = 0; n < decisions; n++)
        {
            driver.Decide(fog ? driver.Scores[^1] : driver.Scores[0], stimulus.RandomInputs(), LearningMode.Button);
        }
    }

    private void Press(Label label) => Play(1, LearningMode.Button, label);

    // One sample more than the burst has steps, to see it end.
    private void Burst(int steps) => Play(steps + 1, LearningMode.Button);

    private void Play(int samples, LearningMode mode, Label label = Label.Unknown)
    {
        for (int n = 0; n < samples; n++)
        {
            stimulus.Play(stimulus.NextMovingSample(label), mode);
        }
    }
}
