using FogAccel.Model.Models;
using FogAccel.Study;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Selection;

namespace FogAccel.Tests.Evaluating;

public class LeakTests
{
    private static readonly Evaluator Evaluator = new(new Protocol());

    [Test]
    public void Changing_a_subject_changes_every_model_but_that_of_their_own_fold(
        [Values("wearable", "baechlin")] string preset)
    {
        var design = Design.Load(preset, MadeUp.FewSteps, "sample_rate=50");
        var people = MadeUp.People(3);
        string[] Models(Recording first) =>
        [
            .. Evaluator.CrossValidate(design, [first, .. people[1..]]).Replays.Select(
                replay => ModelFile.Checksum(replay.Model)),
        ];

        var (before, after) = (Models(people[0]), Models(people[0].Changed((sample, _) => Spoilt(sample))));

        Assert.That(before.Zip(after, (a, b) => a == b), Is.EqualTo(new[] { true, false, false }));
    }

    [Test]
    public void Changing_later_samples_leaves_earlier_scores_as_they_were([Values] LearningMode mode)
    {
        const int Cut = 1200;
        var (model, recording) = (Trainer.Train(MadeUp.Design, [MadeUp.Person(2)]), MadeUp.Person(1));
        int[] Scores(Recording of)
        {
            var core = new GoldenModel(model);
            return [.. of.Samples.Select(sample => core.Step(sample, mode).RawScore)];
        }

        var (before, after) =
            (Scores(recording), Scores(recording.Changed((sample, n) => n < Cut ? sample : Spoilt(sample))));

        Assert.That(after[..Cut], Is.EqualTo(before[..Cut]));
        Assert.That(after[Cut..], Is.Not.EqualTo(before[Cut..]));
    }

    [Test]
    public void Shuffled_labels_score_near_a_half_where_true_ones_score_high()
    {
        var (people, random) = (MadeUp.People(4), new Random(1));
        var shuffled = people.Select(person =>
        {
            Label[] labels = [.. person.Samples.Select(sample => sample.Label)];
            random.Shuffle(labels);
            return person.Changed((sample, n) => sample with { Label = labels[n] });
        });

        Assert.That(Evaluator.CrossValidate(MadeUp.Design, people).Mean.Auroc, Is.GreaterThan(0.85));
        Assert.That(Evaluator.CrossValidate(MadeUp.Design, shuffled).Mean.Auroc, Is.EqualTo(0.5).Within(0.03));
    }

    [TestCase("wearable", "Supervised")]
    [TestCase("wearable", "Unsupervised")]
    [TestCase("baechlin", "Supervised")]
    public void Adaptation_learns_from_the_first_half_and_is_scored_on_the_second(string preset, string how)
    {
        var mode = Enum.Parse<AdaptMode>(how);
        var design = Design.Load(preset, MadeUp.FewSteps, "sample_rate=50", "learning.distance=4");
        var (model, person) = (Trainer.Train(design, [MadeUp.Person(2)]), MadeUp.Person(1, seconds: 120));
        Replay Adapted(Recording to) =>
            new Evaluator(new Protocol { Adapt = mode }).Score(model, [to]).Replays.Single();

        var replay = Adapted(person);
        var other = Adapted(person.Changed((sample, n) => n < replay.Stretch.From ? sample : Spoilt(sample)));

        Assert.That(replay.Stretch.From, Is.EqualTo((6000 + design.LongestWindow) / 2).Within(1));
        Assert.That(ModelFile.Checksum(replay.Model), Is.Not.EqualTo(ModelFile.Checksum(model)));
        Assert.That(ModelFile.Checksum(other.Model), Is.EqualTo(ModelFile.Checksum(replay.Model)));
    }

    [Test]
    public void Changing_a_held_out_subject_changes_the_reported_figure_but_not_the_search()
    {
        var people = MadeUp.People(3, seconds: 30);
        SelectionResult Select(Recording third) =>
            new FeatureSearch(MadeUp.Design, _ => default)
                .Run([.. people[..2], third], shortlistLength: 2, mostFeatures: 2);

        var (before, after) = (Select(people[2]), Select(people[2].Changed((sample, _) => Spoilt(sample))));

        Assert.That(before.HeldOutSubjects, Is.EqualTo(new[] { people[2].Subject }));
        Assert.That(after.Shortlist, Is.EqualTo(before.Shortlist));
        Assert.That(after.Steps.Select(step => step.F1), Is.EqualTo(before.Steps.Select(step => step.F1)));
        Assert.That(after.Chosen.Features, Is.EqualTo(before.Chosen.Features));
        Assert.That(after.HeldOut.Pooled.F1, Is.LessThan(before.HeldOut.Pooled.F1));
    }

    private static LabelledSample Spoilt(LabelledSample input) => new(
        input.Sample with { Ax = (short)(input.Sample.Ax / 2) },
        input.Label == Label.Freeze ? Label.NoFreeze : Label.Freeze);
}
