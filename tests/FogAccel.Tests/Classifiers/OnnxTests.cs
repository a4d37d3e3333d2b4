using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Golden;
using FogAccel.Model.Reference;
using FogAccel.Model.Settings;
using FogAccel.Study;
using FogAccel.Study.Onnx;
using FogAccel.Tests.Evaluating;
using Google.Protobuf;
using MathNet.Numerics;
using Onnx;

namespace FogAccel.Tests.Classifiers;

public class OnnxTests
{
    private static readonly Dictionary<string, Func<OnnxGraphs, ModelProto>> Graphs = new()
    {
        ["torch"] = graphs => graphs.Torch(),
        ["keras"] = graphs => graphs.Keras(),
        ["global pooling"] = graphs => graphs.GlobalPooling(),
        ["shape arithmetic"] = graphs => graphs.ShapeArithmetic(),
        ["squeezing"] = graphs => graphs.Squeezing(),
        ["pooled classes"] = graphs => graphs.PooledClasses(),
        ["tensordot"] = graphs => graphs.Tensordot(),
    };

    private static readonly Dictionary<string, Action<GraphProto>> Damage = new()
    {
        [@"node ""Relu_4"" \(LSTM\): the operator is not supported. Supported are Conv, "] =
            graph => graph.Node[3].OpType = "LSTM",
        [@"node ""Conv_2"" \(Conv\): its numbers are in another file"] =
            graph => graph.Initializer[4].DataLocation = TensorProto.Types.DataLocation.External,
        [@"node ""Conv_2"".*does not hold 90 numbers"] = graph => graph.Initializer[4].FloatData.RemoveAt(0),
        [@"node ""Conv_2"".*too large.*room for 32768"] = graph => graph.Initializer[4].Dims[0] = 1L << 40,
        [@"node ""Conv_2"".*not finite"] = graph => graph.Initializer[4].FloatData[3] = float.NaN,
        [@"node ""Conv_2"".*stride must be at least 1"] = graph => graph.Node[1].Attribute[1].Ints[0] = 0,
        [@"node ""Conv_7"".*plain chain"] = graph => graph.Node[4].Input[0] = "Conv_2",
        [@"node ""Dropout_5"".*nothing before it gives ""\?later"""] = graph => graph.Node[4].Input[0] = "\u001blater",
        [@"input ""x"": it is \[\?, 3, 64\].*cnn.window"] =
            graph => graph.Input[0].Type.TensorType.Shape.Dim[2].DimValue = 64,
        ["2 outputs"] = graph => graph.Output.Add(graph.Output[0]),
    };

    private static IEnumerable<string> GraphNames => Graphs.Keys;

    private static IEnumerable<string> Refusals => Damage.Keys;

    [Test]
    public void An_imported_network_scores_as_ONNX_Runtime_does(
        [ValueSource(nameof(GraphNames))] string name, [Values] bool standardise)
    {
        var (graph, person) = (Graphs[name](new OnnxGraphs()), MadeUp.Person(1, seconds: 20));
        var import = Import(graph.ToByteArray(), OnnxGraphs.Design.With($"cnn.standardise={Key.Spell(standardise)}"));
        var (model, losses) = import.Fit([person]);
        var (layout, golden) = (CnnClassifier.LayoutOf(model.Design), new GoldenModel(model));
        using var judge = new OnnxJudge(graph);
        bool channelsLast = graph.Graph.Input[0].Type.TensorType.Shape.Dim[^1].DimValue == layout.Channels;

        List<(double Judged, double Exact, double Fixed)> scores = [];
        foreach (var (n, detection) in person.Samples.Select(sample => golden.Step(sample)).Index().Skip(32))
        {
            var window = person.Samples.AsSpan(0, n + 1);
            double judged = judge.Run(layout, window, channelsLast);
            scores.Add((import.Note is null ? judged : SpecialFunctions.Logistic(judged),
                import.Cnn.Run(FloatCnn.Prepare(layout, window))[^1][0], detection.Score));
        }

        Assert.That(scores.Max(each => each.Judged) - scores.Min(each => each.Judged), Is.GreaterThan(0.001));
        Assert.That(scores.Max(each => Math.Abs(each.Judged - each.Exact)), Is.LessThan(1e-4));
        Assert.That(
            scores.Average(each => Math.Abs(each.Judged - each.Fixed)),
            Is.LessThan(0.005).And.EqualTo(losses[^1].MeanError).Within(0.001));
        Assert.That(import.Note, name == "shape arithmetic" ? Does.Contain("without a sigmoid") : Is.Null);
    }

    [Test]
    public void Batch_normalisation_takes_a_layer_only_where_padding_follows_it()
    {
        var layers = Import(new OnnxGraphs().Torch().ToByteArray()).Cnn.Layers;

        Assert.That(
            layers.Select(layer => $"{layer.Kind} {layer.Kernel}"),
            Is.EqualTo(new[] { "Conv 1", "Conv 5", "Conv 5", "MaxPool 3", "Dense 5", "Dense 1" }));
    }

    [TestCase("keras")]
    [TestCase("shape arithmetic")]
    [TestCase("tensordot")]
    public void A_graph_that_was_traced_on_a_batch_gives_the_same_network(string name)
    {
        const int Batch = 2;
        var (open, traced) = (Graphs[name](new OnnxGraphs()), Graphs[name](new OnnxGraphs()));
        traced.Graph.Input[0].Type.TensorType.Shape.Dim[0].DimValue = Batch;
        foreach (var shape in traced.Graph.Initializer.Where(each => each.Int64Data is [-1, 16]))
        {
            (shape.Int64Data[0], shape.Int64Data[1]) = (Batch, -1);
        }

        Assert.That(Import(traced.ToByteArray()).Cnn.Weights, Is.EqualTo(Import(open.ToByteArray()).Cnn.Weights));
    }

    [Test]
    public void The_learning_network_takes_what_two_classes_are_made_from_and_not_the_two()
    {
        var learning = OnnxImport.WithoutLayers(OnnxGraphs.Design).With("cnn.learns=true");

        Assert.That(Import(new OnnxGraphs().Keras().ToByteArray(), learning).Design.Classifier.Inputs, Is.EqualTo(16));
    }

    [Test]
    public void A_log_softmax_gives_the_share_itself_and_nothing_may_follow_it()
    {
        var model = new OnnxGraphs().Keras();
        var plain = Import(model.ToByteArray());
        model.Graph.Node[^2].OpType = "LogSoftmax";
        var logarithmic = Import(model.ToByteArray());
        model.Graph.Node[^1].OpType = "Sigmoid";

        Assert.That(logarithmic.Cnn.Weights, Is.EqualTo(plain.Cnn.Weights));
        Assert.That(logarithmic.Note, Does.Contain("not its logarithm"));
        Assert.That(() => Import(model.ToByteArray()),
            Throws.Exception.With.Message.Contains("nothing may follow a softmax"));
    }

    // Before opset 13 a softmax takes in the later axes too.
    [TestCase(13, 1, true)]
    [TestCase(13, 2, false)]
    [TestCase(13, 0, false)]
    [TestCase(11, 0, true)]
    [TestCase(11, 2, false)]
    public void A_softmax_must_work_along_the_classes(int opset, int axis, bool accepted)
    {
        var graph = new GraphWriter("x", 3, 20);
        graph.Then("Conv", GraphWriter.Floats(new double[120], 2, 3, 20));
        graph.Then("Softmax").With("axis", axis);
        var model = graph.Finish("");
        model.OpsetImport[0].Version = opset;

        Assert.That(
            () => Import(model.ToByteArray()),
            accepted ? Throws.Nothing : Throws.Exception.With.Message.Contains($"along axis {axis} of [1, 2, 1]"));
    }

    [Test]
    public void A_recurrent_layer_is_refused_by_its_own_name_and_not_by_that_of_its_first_state()
    {
        var graph = new GraphWriter("x", 20, 3);
        graph.Then("Shape");
        graph.Then("Expand", GraphWriter.Floats([0], 1)).Input.Remove("Shape_1");
        graph.Then("LSTM").Input.Insert(0, "x");
        var model = graph.Finish("");
        model.Graph.Node[1].Input.Add("Shape_1");

        Assert.That(() => Import(model.ToByteArray()), Throws.Exception.With.Message.Contains("(LSTM): the operator"));
    }

    [Test]
    public void A_graph_that_cannot_be_run_is_refused_by_its_node([ValueSource(nameof(Refusals))] string refusal)
    {
        var model = new OnnxGraphs().Torch();
        Damage[refusal](model.Graph);

        Assert.That(() => Import(model.ToByteArray()), Throws.TypeOf<FogAccelException>().With.Message.Match(refusal));
    }

    [Test]
    public void A_damaged_file_is_read_or_refused_and_nothing_else([ValueSource(nameof(GraphNames))] string name)
    {
        var (random, refused) = (new Random(1), 0);
        byte[] whole = Graphs[name](new OnnxGraphs()).ToByteArray();
        for (int trial = 0; trial < 300; trial++)
        {
            byte[] bytes = trial % 10 == 0 ? whole[..random.Next(1, whole.Length)] : [.. whole];
            bytes[random.Next(bytes.Length)] = (byte)random.Next(trial % 2 == 0 ? 256 : 8);
            try
            {
                Import(bytes);
            }
            catch (FogAccelException)
            {
                refused++;
            }
        }

        Assert.That(refused, Is.GreaterThan(100));
    }

    [Test]
    public void ONNX_Runtime_runs_each_shipped_model_to_the_floating_point_reference(
        [ValueSource(typeof(Design), nameof(Design.PresetNames))] string preset) =>
        AssertExports(TrainedModel.Shipped(preset));

    [Test]
    public void A_CNN_of_any_shape_is_exported_and_comes_back([Range(1, 12)] int seed)
    {
        var model = Trainer.OnSyntheticWalk(RandomCnns.Draw(seed));
        AssertExports(model);

        if (model.Design.Learner is null)
        {
            var layout = CnnClassifier.LayoutOf(model.Design);
            double[] window = FloatCnn.Prepare(layout, SyntheticWalk.Record(model.Design).Samples.AsSpan());
            Assert.That(
                Import(OnnxExport.Of(model).ToByteArray(), model.Design).Cnn.Run(window)[^1],
                Is.EqualTo(FloatCnn.Of(layout, CnnClassifier.Unpack(model)).Run(window)[^1]).Within(1e-5));
        }
    }

    [Test]
    public async Task The_commands_go_both_ways_and_overwrite_no_input()
    {
        using var scratch = new Scratch();
        scratch.WriteWalk("walk.csv", seconds: 10);
        await File.WriteAllBytesAsync(scratch["net.onnx"], new OnnxGraphs().Torch().ToByteArray());
        string[] import =
            ["import", "net.onnx", "walk.csv", "--set", "cnn.window=20", "--set", "cnn.signals=['ax','ay','az']"];

        var imported = await scratch.Json([.. import, "--out", "net.json"]);
        var exported = await scratch.Json("export", "--model", "net.json", "--out", "again.onnx");
        var overwriting = await scratch.Run([.. import, "--out", "net.onnx"]);

        Assert.That(imported.At("layers").GetArrayLength(), Is.EqualTo(7));
        Assert.That(exported.At("shape").EnumerateArray().Select(size => size.GetInt32()), Is.EqualTo(new[] { 3, 20 }));
        Assert.That(overwriting.ExitCode, Is.EqualTo(2));
        Assert.That(overwriting.StandardError, Does.Contain("also an input"));
    }

    [Test]
    [NeedsData]
    public void PyTorchs_export_of_ODays_network_scores_a_real_recording_as_ONNX_Runtime_does()
    {
        byte[] file = File.ReadAllBytes(PublicData.Require("../cases/oday.onnx"));
        var walk = Recording.Read(PublicData.Require("stanford/pt1_visit_24_tbc_walklr_0_trial_2.csv"), 64);
        var model = Import(file, Design.Load("oday")).Fit([walk]).Model;
        var (layout, golden) = (CnnClassifier.LayoutOf(model.Design), new GoldenModel(model));
        using var judge = new OnnxJudge(ModelProto.Parser.ParseFrom(file));

        var errors = walk.Samples.Select(sample => golden.Step(sample).Score).Index()
            .Where(_ => golden.Activity == Activity.Moving)
            .Select(each => Math.Abs(each.Item - judge.Run(layout, walk.Samples.AsSpan(0, each.Index + 1)))).ToList();

        TestContext.Out.WriteLine($"{errors.Count} windows: mean {errors.Average():F5}, most {errors.Max():F5}");
        Assert.That(errors.Max(), Is.LessThan(0.02));
    }

    private static OnnxImport Import(byte[] file, Design design = null)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["net.onnx"], file);
        return OnnxImport.Read(scratch["net.onnx"], design ?? OnnxGraphs.Design);
    }

    private static void AssertExports(TrainedModel model)
    {
        var design = model.Design.With("gate.enabled=false", "decision.smoothing=1");
        design = design.With($"decision.every={Math.Max(model.Design.Decision.Every, 8)}");
        var reference = new FloatReference(model.For(design));
        LabelledSample[] samples = [.. SyntheticWalk.Samples(design).Take(1500)];
        using var judge = new OnnxJudge(OnnxExport.Of(model));

        var errors = samples.Select(reference.Step).Index()
            .Where(each => each.Index >= design.LongestWindow && each.Index % design.Decision.Every == 0)
            .Select(each => each.Item - (design.Classifier is CnnClassifier cnn
                ? judge.Run(cnn.Layout, samples.AsSpan(0, each.Index + 1))
                : judge.Run(reference.Features)));

        Assert.That(errors.ToList(), Is.Not.Empty.And.All.InRange(-1e-4, 1e-4));
    }
}
