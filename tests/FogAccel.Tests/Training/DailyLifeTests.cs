using FogAccel.Model.Features;
using FogAccel.Model.Golden;
using FogAccel.Model.Sensors;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Network;
using FogAccel.Study.Training;
using FogAccel.Tests.Evaluating;

namespace FogAccel.Tests.Training;

public class DailyLifeTests
{
    private static readonly Design Plain =
        Design.Load("everyday", "training.steps=4000", "training.vigour=1", "training.daily_share=0.25");

    [Test]
    public void The_steps_and_the_anchors_hold_the_share_of_daily_life_that_the_design_sets()
    {
        var daily = MadeUp.Daily(7);
        var plan = NetworkTraining.Of(Plain, [.. MadeUp.People(2), daily]);
        var own = Vectors(plan.Start, daily).Select(each => each.Text).ToHashSet();

        double Share(IEnumerable<int[]> vectors) => vectors.Average(vector => own.Contains(Text(vector)) ? 1 : 0);

        Assert.That(Share(plan.Steps().Where(step => !step.Freeze).Select(step => step.Inputs)), Is.EqualTo(0.25));
        Assert.That(
            Share(plan.Run().Anchors.Chunk(Plain.Features.Count).Take(Plain.AnchorsPerClass)), Is.EqualTo(0.25));
    }

    [Test]
    public void The_draws_lean_toward_what_the_model_takes_for_a_freeze([Values(1, 8)] int rounds)
    {
        // This person trembles now and then, and by the labels never freezes.
        var trembler = MadeUp.Person(7);
        var daily = trembler.Labelled(Label.NoFreeze).InDataSet("daily");
        var plan = NetworkTraining.Of(Plain.With($"training.rounds={rounds}"), [.. MadeUp.People(2), daily]);
        var trembles = Vectors(plan.Start, trembler).DistinctBy(each => each.Text)
            .ToDictionary(each => each.Text, each => each.Label == Label.Freeze ? 1.0 : 0);

        double drawn = plan.Steps().Skip(2000).Select(step => Text(step.Inputs)).Where(trembles.ContainsKey)
            .Average(text => trembles[text]);

        double even = trembles.Values.Average();
        Assert.That(drawn, rounds == 1 ? Is.EqualTo(even).Within(0.08) : Is.GreaterThan(2 * even));
    }

    [Test]
    public void A_course_gives_the_same_steps_each_time_that_a_device_goes_through_it()
    {
        var course = Trainer.Prepare(Plain, [MadeUp.Person(1), MadeUp.Daily(7)]);
        List<string> Steps() => [.. course.Steps.Select(step => Text(step.Inputs))];

        var (first, again) = (Steps(), Steps());

        Assert.That(again, Is.EqualTo(first));
    }

    [Test]
    public void Any_run_of_even_draws_gives_each_data_set_its_share()
    {
        var tracks = FeatureTrack.OfAll(Plain, [MadeUp.Person(1, seconds: 1), MadeUp.Daily(2)]);
        var examples = new ExampleList([(tracks[0], new int[900]), (tracks[1], new int[100])]);
        var sampler = new GroupSampler(examples, each => each.DataSet, new Random(1));

        var runs = Enumerable.Range(0, 6400).Select(_ => sampler.Draw()).Chunk(64);

        Assert.That(runs.Select(run => run.Count(each => each.DataSet == "daily")), Is.All.InRange(14, 18));
    }

    [TestCase("daily", new[] { "synthetic/7" })]
    [TestCase("synthetic", new[] { "synthetic/3", "synthetic/7" })]
    public void A_patient_without_a_freeze_is_daily_life_only_where_no_data_set_is(string dataSet, string[] expected)
    {
        Recording[] all =
            [MadeUp.Person(1), MadeUp.Person(3).Labelled(Label.NoFreeze), MadeUp.Daily(7).InDataSet(dataSet)];

        var (_, daily) = new Examples(FeatureTrack.OfAll(Plain, all).Select(track => track.Whole)).SplitOthers();

        Assert.That(daily.Select(example => example.Subject).Distinct(), Is.EqualTo(expected));
    }

    [Test]
    public void Training_without_anyone_who_never_freezes_says_what_that_costs()
    {
        Assert.That(NetworkTraining.Of(Plain, MadeUp.People(1)).Warning, Does.Contain("may cue in daily life"));
        Assert.That(NetworkTraining.Of(Plain, [MadeUp.Person(1), MadeUp.Daily(7)]).Warning, Is.Null);
        Assert.That(NetworkTraining.Of(MadeUp.Design, MadeUp.People(1)).Warning, Is.Null);
    }

    [Test]
    public void Vigour_changes_each_feature_as_a_larger_or_smaller_movement_would([Values] bool log)
    {
        var design = TestDesigns.Catalogue(log).With("training.vigour=2");
        var track = new FeatureTrack(design, MadeUp.Person(1, seconds: 6));
        long[] before = [.. track.FeaturesAt(299)];
        long[] after = [.. new AmplitudeScaling(design).Vary(before, new Random(4))];
        double Octaves(FeatureKind kind)
        {
            var (i, feature) = design.Features.Index().First(each => each.Item.Kind == kind);
            var (from, to) = (feature.ToPhysical(before[i]), feature.ToPhysical(after[i]));
            return log ? to - from : Math.Log2(to / from);
        }

        double accel = Octaves(FeatureKind.StandardDeviation), gyro = Octaves(FeatureKind.Rms);

        Assert.That(Math.Abs(accel), Is.InRange(0.1, 1));
        Assert.That(Octaves(FeatureKind.BandPower), Is.EqualTo(2 * accel).Within(0.01));
        Assert.That(Octaves(FeatureKind.Variance), Is.EqualTo(2 * gyro).Within(0.01));
        Assert.That(
            new[] { FeatureKind.FreezeIndex, FeatureKind.Mean, FeatureKind.StrideTime }.Select(Octaves), Is.All.Zero);
    }

    private static string Text(IEnumerable<int> vector) => string.Join(' ', vector);

    private static List<(string Text, Label Label)> Vectors(TrainedModel model, Recording recording)
    {
        var (golden, vectors) = (new GoldenModel(model), new List<(string, Label)>());
        foreach (var sample in recording.Samples)
        {
            golden.Step(sample);
            if (golden.Activity == Activity.Moving)
            {
                vectors.Add((Text(golden.Inputs.ToArray()), sample.Label));
            }
        }

        return vectors;
    }
}
