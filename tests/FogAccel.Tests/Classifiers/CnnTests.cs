using System.Runtime.Intrinsics;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Golden;
using FogAccel.Model.Reference;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Cnn;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;
using FogAccel.Tests.Evaluating;

namespace FogAccel.Tests.Classifiers;

public class CnnTests
{
    public static Lazy<TrainedModel> Trained { get; } = new(() => Trainer.Train(RandomCnns.Small, MadeUp.People(2)));

    [Test]
    public void The_preset_is_the_papers_network_and_keeps_its_multipliers_busy()
    {
        var design = Design.Load("oday");
        var (layout, cost) = (CnnClassifier.LayoutOf(design), CoreCost.Of(design));

        Assert.That(layout.Layers.Select(layer => layer.Outputs), Is.EqualTo(new[] { 1792, 1536, 768, 10, 1 }));
        Assert.That(layout.Layers.Sum(layer => layer.WeightCount), Is.EqualTo(13_717));
        Assert.That((double)layout.Products / cost.Multipliers / cost.BusyClocks, Is.GreaterThan(0.9));
        Assert.That(design.DecisionS, Is.EqualTo(0.25));
        Assert.That(() => NodeClock.Of(design.With("cnn.learns=true")), Throws.Nothing);
    }

    [TestCase("layer.1.kernel=200", "layer.1.kernel: a kernel of 200 is longer than the 128")]
    [TestCase("layer.2.pad_after=17", "layer.2.pad_after: padding must be shorter")]
    [TestCase("layer.3.units=2", "layer.3.units: a \"max_pool\" layer has no such key")]
    [TestCase("layer.3.activation=sigmoid", "layer.3.activation: a pool takes")]
    [TestCase("layer.5.units=2", "layer.5.kind: the last layer gives the score")]
    [TestCase("layer.4.units=1000", "layer.4.units: the layers come to 775019 parameters")]
    [TestCase("layer.1.units=1000", "layer.1.units: the layer takes or gives 112000 values")]
    [TestCase("layer.4.units=20", "too large for the flash slot.*layers' units.*node.store")]
    [TestCase("cnn.lanes=2", "too slow.*raise cnn.lanes")]
    [TestCase("cnn.signals=[\"ax\", \"ax\"]", "cnn.signals: .* each once")]
    [TestCase("gate.enabled=true", "gate.enabled: a CNN has no standing gate")]
    public void A_design_that_the_engine_cannot_run_is_refused_by_its_key(string assignment, string cause) =>
        Assert.That(
            () => NodeClock.Of(Design.Load("oday", assignment)),
            Throws.TypeOf<FogAccelException>().With.Message.Match(cause));

    [Test]
    public void The_gradient_is_that_of_the_floating_point_network([Range(0, 24)] int seed)
    {
        var layout = CnnClassifier.LayoutOf(seed == 0 ? RandomCnns.Small : RandomCnns.Draw(seed));
        var layers = Layer.Chain(
            layout.Window, layout.Channels, layout.Listed.Select(layer => layer.Settings with { Dropout = 0 }));
        var (random, pass) = (new Random(seed), new Backpropagation(layers));
        float[] Draw(int count, double size) =>
            [.. Enumerable.Range(0, count).Select(_ => (float)((random.NextDouble() - 0.5) * size))];
        float[][] weights = [.. layers.Select(layer => Draw(layer.WeightCount, 3 / Math.Sqrt(layer.Row)))];
        float[][] gradient = [.. layers.Select(layer => new float[layer.WeightCount])];
        float[] window = Draw(pass.Windows.Length, 4);
        Array.ConvertAll(window, Vector512.Create).CopyTo(pass.Windows);

        pass.Run(weights, Vector512<float>.One, random, gradient);

        var cnn = new FloatCnn(layers, [.. weights.Select(layer => Array.ConvertAll(layer, weight => (double)weight))]);
        double Loss(int layer, int index, double nudge)
        {
            cnn.Weights[layer][index] = weights[layer][index] + nudge;
            double score = cnn.Run(Array.ConvertAll(window, value => (double)value))[^1][0];
            cnn.Weights[layer][index] = weights[layer][index];
            return -Math.Log(score);
        }

        var numerical = weights.SelectMany((layer, number) =>
            layer.Select((_, index) => (Loss(number, index, 1e-7) - Loss(number, index, -1e-7)) / 2e-7));
        Assert.That(
            gradient.SelectMany(layer => layer).Select(sum => (double)sum / LaneBuffer.Windows),
            Is.EqualTo(numerical.ToList()).Within(1e-4));
    }

    [Test]
    public void Training_gives_the_same_weights_on_any_number_of_cores_and_others_for_another_seed()
    {
        var design = RandomCnns.Small.With("cnn.steps=10", "cnn.batch=128", "layer.1.dropout=0.5");
        var layout = CnnClassifier.LayoutOf(design);
        var sampler = new WindowSampler(layout, FeatureTrack.OfAll(design, MadeUp.People(2)));
        List<double> Train(int cores, int seed) =>
            [.. new Adam(layout, sampler, seed) { Cores = cores }.Run().Weights.SelectMany(layer => layer)];

        Assert.That(Train(cores: 1, seed: 1), Is.EqualTo(Train(cores: 5, seed: 1)).And.Not.EqualTo(Train(1, seed: 2)));
    }

    [Test]
    public void A_trained_CNN_finds_a_new_persons_freezes_in_fixed_point_as_in_floating_point([Values] bool learns)
    {
        var model = learns ? Trainer.Train(RandomCnns.Small.With("cnn.learns=true"), MadeUp.People(2)) : Trained.Value;
        var (golden, reference, person) = (new GoldenModel(model), new FloatReference(model), MadeUp.Person(7));

        var errors = person.Samples.Select(sample => Math.Abs(golden.Step(sample).Score - reference.Step(sample)));

        Assert.That(errors.Max(), Is.LessThan(learns ? 0.05 : 0.02));
        Assert.That(new Evaluator(new Protocol()).Score(model, [person]).Mean.Auroc, Is.GreaterThan(0.9));
    }

    [Test]
    public void Only_a_CNN_with_the_learning_network_adapts()
    {
        var evaluator = new Evaluator(new Protocol { Adapt = AdaptMode.Supervised });
        var model = Trainer.Train(RandomCnns.Small.With("cnn.learns=true"), MadeUp.People(1));
        var golden = new GoldenModel(model);

        MadeUp.Person(5).Samples.ToList().ForEach(sample => golden.Step(sample, LearningMode.Supervised));

        Assert.That(golden.Snapshot().Weights, Is.Not.EqualTo(model.Weights));
        Assert.That(CnnClassifier.Unpack(golden.Snapshot()), Is.EqualTo(CnnClassifier.Unpack(model)));
        Assert.That(
            () => evaluator.Score(Trained.Value, MadeUp.People(1)),
            Throws.Exception.Message.Contain("cnn.learns = true"));
    }

    // A sensor at rest moves by a count or two about gravity, and must be standardised as well as a swinging one.
    [Test]
    public void The_window_is_standardised_at_any_size(
        [Values(8, 100, 128, 512)] int length, [Values(2, 60, 9000)] int size)
    {
        var layout = new CnnLayout(
            new CnnSettings { Window = length }, CnnClassifier.LayoutOf(Design.Load("oday")).Signals,
            [new LayerSettings { Kind = LayerKind.Dense }]);
        var (random, golden) = (new Random(1), new GoldenCnn(layout, [], new Saturations()));
        short Count(int level) => (short)(level + random.Next(-size, size));
        LabelledSample[] window =
        [
            .. Enumerable.Range(0, length).Select(n => new LabelledSample(
                new Sample(Count(4098), Count(0), Count(-20_000), 77, (short)(n % 8 == 0 ? size : 0), Count(1)))),
        ];

        golden.Run(window);

        Assert.That(
            golden.Stages[0].Select(value => Math.ScaleB(value, -CnnFormats.Fraction)),
            Is.EqualTo(FloatCnn.Prepare(layout, window)).Within(0.005));
    }

    [Test]
    public void Saturations_are_counted_for_the_layer_that_clips()
    {
        var (model, layout) = (Trained.Value, CnnClassifier.LayoutOf(RandomCnns.Small));
        int[] parameters = CnnClassifier.Unpack(model);
        long[] Clips()
        {
            var counts = new Saturations();
            new GoldenCnn(layout, parameters, counts).Run(MadeUp.Person(1).Samples.AsSpan(0, 500));
            return counts.Stages;
        }

        Assert.That(Clips(), Is.All.Zero);
        parameters[layout.OffsetOf(layout.Layers[1])] = 0;
        Assert.That(Clips()[..3], Is.EqualTo(new[] { 0, 0, layout.Layers[1].Outputs }));
    }

    [Test]
    public void Data_of_one_class_is_refused() => Assert.That(
        () => Trainer.Train(RandomCnns.Small, [MadeUp.Doing(Label.NoFreeze)]),
        Throws.Exception.Message.Contain("no window of 30 samples that is mostly a freeze"));
}
