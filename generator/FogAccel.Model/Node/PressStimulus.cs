namespace FogAccel.Model.Node;

/// <summary>Turns a labelled recording into what a node's hardware is given when a simulated wearer wears it.</summary>
internal static class PressStimulus
{
    // Some true cues are dismissed too, so that even a short recording of a patient gets presses of both kinds.
    private static readonly PressHabit Habit = new(Share: 1, Wrong: 0.5);

    /// <summary>
    /// The same samples with presses for labels, as <see cref="LearningMode.Button"/> reads them: a label for as long
    /// as the button is down, and none in between.
    /// </summary>
    public static List<LabelledSample> From(TrainedModel model, IReadOnlyList<LabelledSample> samples, int seed)
    {
        var design = model.Design;
        var wearer = new SimulatedWearer(
            [.. samples.Select(sample => sample.Label)], design.SampleRate, Habit, new Random(seed));
        var (golden, button) = (new GoldenModel(model), new WearerButton(design));
        var pressed = new List<LabelledSample>();
        var (label, cued) = (Label.Unknown, false);
        foreach (var (n, sample) in samples.Index())
        {
            bool contact = wearer.Presses(n, cued);
            if (!contact)
            {
                label = Label.Unknown;
            }
            else if (label == Label.Unknown)
            {
                label = sample.Label == Label.Freeze && !cued ? Label.Freeze : Label.NoFreeze;
            }

            pressed.Add(sample with { Label = label });
            cued = button.Step(golden.Step(pressed[^1], LearningMode.Button).Fog, contact, sample.StartsSegment);
        }

        return pressed;
    }
}
