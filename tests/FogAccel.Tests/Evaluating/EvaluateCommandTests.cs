using System.Text.Json;
using FogAccel.Model.Sensors;
using FogAccel.Study;
using FogAccel.Study.Evaluation;

namespace FogAccel.Tests.Evaluating;

public class EvaluateCommandTests
{
    private static readonly string[] Evaluate = ["evaluate", "data", "--set", MadeUp.FewSteps];

    [Test]
    public async Task A_subject_who_never_freezes_counts_toward_specificity_and_has_no_auroc()
    {
        using var scratch = new Scratch();
        scratch.Save([.. MadeUp.People(2), MadeUp.Person(3).Labelled(Label.NoFreeze)]);

        var json = await scratch.Json(Evaluate);

        double Of(int subject, string figure) => json.At($"subjects.{subject}.{figure}").GetDouble();
        Assert.That(json.At("subjects.2.auroc").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(
            json.At("auroc.mean").GetDouble(), Is.EqualTo((Of(0, "auroc") + Of(1, "auroc")) / 2).Within(1e-12));
        Assert.That(
            json.At("specificity.mean").GetDouble(),
            Is.EqualTo((Of(0, "specificity") + Of(1, "specificity") + Of(2, "specificity")) / 3).Within(1e-12));
        Assert.That(json.At("cueing.false_cues").GetInt32(), Is.AtLeast(Of(2, "cueing.false_cues")).And.Positive);
        Assert.That(
            json.At("auroc.pooled").GetDouble(),
            Is.InRange(
                json.At("auroc.pooled_interval.low").GetDouble(), json.At("auroc.pooled_interval.high").GetDouble()));
    }

    [Test]
    public async Task A_given_model_gets_the_counts_that_its_detections_show()
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.Person(1));
        Trainer.Train(MadeUp.Design, [MadeUp.Person(2)]).Save(scratch["model.json"]);

        var json = await scratch.Json("evaluate", "data", "--model", "model.json");
        await scratch.Run("detect", "data/p1.csv", "--model", "model.json", "--out", "rows.csv");

        // The header and the first window are skipped; what is kept of a row is its decision and its label.
        var rows = File.ReadLines(scratch["rows.csv"]).Skip(MadeUp.Design.LongestWindow)
            .Select(row => $"{row[^5]}{row[^1]}").ToList();
        Assert.That(
            new[] { "tp", "tn", "fp", "fn" }.Select(count => json.At($"counts.{count}").GetInt32()),
            Is.EqualTo(new[] { "11", "00", "10", "01" }.Select(cell => rows.Count(row => row == cell))));
    }

    [Test]
    public async Task Adaptation_gives_before_and_after_and_names_who_was_left_out()
    {
        using var scratch = new Scratch();
        scratch.Save([.. MadeUp.People(2, seconds: 100), MadeUp.Person(3, seconds: 8)]);

        var json = await scratch.Json(
            [.. Evaluate, "--design", "wearable", "--adapt", "supervised", "--report", "report.html"]);

        Assert.That(
            json.At("balanced_accuracy.mean_before").GetDouble(),
            Is.Not.EqualTo(json.At("balanced_accuracy.mean").GetDouble()));
        Assert.That(json.At("left_out").EnumerateArray().Single().GetString(), Does.Contain("p3"));
        Assert.That(File.ReadAllText(scratch["report.html"]), Does.Contain("After adaptation"));
    }

    [Test]
    public void Block_ends_are_the_last_sample_of_each_two_seconds()
    {
        var person = MadeUp.Person(1, seconds: 21).Changed((sample, n) =>
            sample with { Label = n % 100 == 99 ? Label.Freeze : Label.NoFreeze });

        var counts = new Evaluator(new Protocol { BlockEnds = true })
            .Score(TrainedModel.Shipped("wearable"), [person]).Counts;

        Assert.That((counts.Freezes, counts.Others), Is.EqualTo((10L, 0L)));
    }

    [TestCase(1, null, "one subject only")]
    [TestCase(2, Label.Unknown, "no labels")]
    [TestCase(2, Label.NoFreeze, "one class only")]
    [TestCase(2, Label.Freeze, "one class only")]
    public async Task Data_that_cannot_be_cross_validated_is_told_what_it_needs(int people, Label? label, string cause)
    {
        using var scratch = new Scratch();
        scratch.Save(
            MadeUp.People(people, seconds: 20).Select(person => label is { } all ? person.Labelled(all) : person));

        var result = await scratch.Run([.. Evaluate, "--report", "report.html"]);

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain(cause).And.Contain("needs"));
        Assert.That(scratch["report.html"], Does.Not.Exist);
    }

    [TestCase("baechlin", "Unsupervised", 100, "--adapt supervised")]
    [TestCase("baechlin", "Calibrate", 100, "Only a network")]
    [TestCase("wearable", "Supervised", 20, "in each half")]
    [TestCase("wearable", "Calibrate", 20, "more than 30 s without a freeze")]
    public void Adaptation_that_cannot_be_done_is_refused(string preset, string mode, int seconds, string cause)
    {
        var evaluator = new Evaluator(new Protocol { Adapt = Enum.Parse<AdaptMode>(mode) });

        var error = Assert.Throws<FogAccelException>(() =>
            evaluator.CrossValidate(Design.Load(preset, "sample_rate=50"), MadeUp.People(2, seconds)));

        Assert.That(error.Message, Does.Contain(cause));
    }

    [Test]
    public async Task A_recording_given_twice_is_noticed_and_counted_once()
    {
        using var scratch = new Scratch();
        scratch.Save([.. MadeUp.People(2), MadeUp.Person(1)]);

        var result = await scratch.Run(Evaluate);

        Assert.That(result.StandardError, Does.Contain("p3.csv").And.Contain("same samples"));
        Assert.That(result.StandardOutput, Does.Contain("2 subject(s), 2 labelled recording(s)"));
    }

    [Test]
    public void Scoring_a_model_on_its_own_training_data_draws_a_warning()
    {
        var model = Trainer.Train(MadeUp.Design, [MadeUp.Person(1)]);

        var evaluation = new Evaluator(new Protocol()).Score(model, [MadeUp.Person(1)]);

        Assert.That(EvaluationRules.Warnings(evaluation, model).Single(), Does.Contain("flatter"));
    }
}
