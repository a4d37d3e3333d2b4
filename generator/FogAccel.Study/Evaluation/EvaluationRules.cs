using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Study.Classifiers;
using FogAccel.Study.Training;

namespace FogAccel.Study.Evaluation;

/// <summary>What each kind of evaluation needs of its data, and the message when that is missing.</summary>
internal static class EvaluationRules
{
    public static void ForScoring(IReadOnlyList<Subject> subjects)
    {
        // Quiet standing is known to hold no freeze, so it can be scored without labels.
        if (!subjects.SelectMany(subject => subject.Tracks).Any(track => track.Recording.IsQuietStanding))
        {
            RequireLabels(subjects);
        }
    }

    public static void ForCrossValidation(IReadOnlyList<Subject> subjects)
    {
        const string Instead = "To score a trained model on these recordings, give it with --model: a file, or "
            + $"a preset such as {Design.DefaultPreset}.";
        RequireLabels(subjects);
        if (subjects.Count == 1)
        {
            throw FogAccelException.BadInput($"The data holds one subject only, {subjects[0].Name}. Leaving one "
                + $"subject out needs at least two; `fogaccel inspect` shows whose each file is. {Instead}");
        }

        foreach (var (target, what) in new[] { (Label.Freeze, "a freeze"), (Label.NoFreeze, "unfrozen samples") })
        {
            var having = subjects.Where(subject => subject.Has(target)).ToList();
            if (having.Count < 2)
            {
                string found = having.Count == 0
                    ? $"The data holds one class only: no subject has {what}."
                    : $"Only {having[0].Name} has {what}, so with that subject left out there is one class only.";
                throw FogAccelException.BadInput($"{found} Cross-validation needs both classes, freeze and no "
                    + $"freeze, in at least two subjects. {Instead}");
            }
        }
    }

    public static void ForAdaptation(Design design, AdaptMode mode, int? adaptable = null)
    {
        if (mode == AdaptMode.Calibrate)
        {
            Calibration.RequireNetwork(design);
        }

        if (mode == AdaptMode.Button && design.Learner?.Presses is null)
        {
            string why = design.Classifier.CannotLearn ?? $"design {design.Name} has button.steps = 0";
            throw FogAccelException.BadInput($"--adapt button: a press teaches nothing, as {why}. "
                + "The button still stops and starts its cues, but only the detector's own cues are scored.");
        }

        string? cause = mode == AdaptMode.Off ? null
            : ClassifierTrainer.Of(design).CannotAdapt(mode) is { } reason ? reason
            : adaptable == 0 ? $"Adaptation needs a subject with {Adaptation.Needs(mode)}, and there is none."
            : null;
        if (cause is not null)
        {
            throw FogAccelException.BadInput(cause);
        }
    }

    /// <summary>Warnings that the user should read before trusting an evaluation's figures.</summary>
    public static IEnumerable<string> Warnings(EvaluationResult evaluation, TrainedModel? model)
    {
        var recordings = evaluation.Replays.Select(replay => replay.Recording).ToList();
        int seen = recordings.Count(
            each => model?.Provenance.Recordings.Contains(Path.GetFileName(each.Path)) == true);
        if (seen > 0)
        {
            yield return $"going by the file names, the model was trained on {seen} of {recordings.Count} "
                + "recording(s) scored here, so the figures flatter it.";
        }

        var scored = evaluation.Subjects.SelectMany(subject => subject.Recordings)
            .Select(each => each.File).ToHashSet();
        foreach (var idle in evaluation.Protocol.Adapt == AdaptMode.Off ? recordings : [])
        {
            if (!idle.IsQuietStanding && !scored.Contains(idle.Path))
            {
                yield return $"{idle.Path}: not scored: it has no label after its first window.";
            }
        }

        if (evaluation.Subjects.Where(subject => subject.Warning is not null).ToList() is [var first, ..] stalled)
        {
            yield return $"{stalled.Count} subject(s) were not adapted to. For {first.Name}, {first.Warning}";
        }

        if (evaluation.Counts is { Freezes: 0 } or { Others: 0 })
        {
            yield return "the data holds one class only, so it shows "
                + (evaluation.Counts.Freezes == 0 ? "false cues and nothing caught" : "what is caught and no false cue")
                + ". AUROC and balanced accuracy need both: freeze and no freeze.";
        }
    }

    private static void RequireLabels(IReadOnlyList<Subject> subjects)
    {
        if (!subjects.Any(subject => subject.Has(Label.Freeze) || subject.Has(Label.NoFreeze)))
        {
            throw FogAccelException.BadInput("The data has no labels (after each recording's first window). An "
                + "evaluation needs a label column that marks freezes; name it with --columns label=NAME.");
        }
    }
}
