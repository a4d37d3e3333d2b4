using FogAccel.Study.Onnx;
using Google.Protobuf;
using Onnx;
using static FogAccel.Study.Onnx.GraphWriter;

namespace FogAccel.Tests.Classifiers;

/// <summary>Networks with random weights on 20 samples of 3 signals, spelt as PyTorch and Keras export them.</summary>
internal sealed class OnnxGraphs
{
    private readonly Random _random = new(1);

    public static Design Design { get; } = Design.Parse(
        "decision.classifier = \"cnn\"\ncnn = { signals = [\"ax\", \"gz\", \"ay\"], window = 20 }", "window");

    public ModelProto Torch()
    {
        var graph = new GraphWriter("x", 3, 20);
        Normalise(graph, 3);
        graph.Then("Conv", Any(6, 3, 5), Any(6)).With("pads", [2, 2]).With("strides", [2]);
        Normalise(graph, 6);
        graph.Then("Relu");
        graph.Then("Dropout");
        graph.Then("Pad", Integers(0, 0, 4, 0, 0, 0));
        graph.Then("Conv", Any(4, 3, 3)).With("dilations", [2]).With("group", 2);
        graph.Then("MaxPool").With("kernel_shape", [3]).With("strides", [2]).With("ceil_mode", 1);
        graph.Then("Relu");
        graph.Then("Flatten");
        graph.Then("Gemm", Any(5, 20), Any(5)).With("transB", 1);
        graph.Then("Relu");
        Normalise(graph, 5);
        graph.Then("Gemm", Any(1, 5), Any(1)).With("transB", 1);
        graph.Then("Sigmoid");
        return graph.Finish("");
    }

    public ModelProto Keras()
    {
        var graph = new GraphWriter("x", 20, 3);
        graph.Then("Unsqueeze", Integers(-3));
        graph.Then("Transpose").With("perm", [0, 3, 1, 2]);
        graph.Then("Conv", Any(4, 3, 1, 4)).With("strides", [1, 1]).With(Text("auto_pad", "SAME_UPPER"));
        graph.Then("Transpose").With("perm", [0, 2, 3, 1]);
        graph.Then("Squeeze", Integers(-3));
        graph.Then("Add", Any(4));
        graph.Then("Relu");
        graph.Then("Mul", Any(1, 1, 4));
        graph.Then("Add", Any(1, 1, 4));
        graph.Then("Unsqueeze", Integers(2));
        graph.Then("Transpose").With("perm", [0, 3, 1, 2]);
        graph.Then("MaxPool").With("kernel_shape", [2, 1]).With("strides", [2, 1]);
        graph.Then("AveragePool").With("kernel_shape", [3, 1]).With("strides", [3, 1])
            .With(Text("auto_pad", "SAME_UPPER"));
        graph.Then("Transpose").With("perm", [0, 2, 3, 1]);
        graph.Then("Reshape", Integers(-1, 16));
        graph.Then("MatMul", Any(16, 2));
        graph.Then("Add", Any(2));
        graph.Then("Softmax");
        graph.Then("Identity");
        return graph.Finish("");
    }

    public ModelProto GlobalPooling()
    {
        var graph = new GraphWriter("x", 20, 3);
        graph.Then("MatMul", Any(3, 5));
        graph.Then("Relu");
        graph.Then("ReduceMax").With("axes", [1]).With("keepdims", 1);
        graph.Then("Transpose").With("perm", [0, 2, 1]);
        graph.Then("Conv", Any(1, 5, 1), Any(1));
        graph.Then("GlobalAveragePool");
        graph.Then("Flatten");
        graph.Then("Sigmoid");
        return graph.Finish("");
    }

    public ModelProto PooledClasses()
    {
        var graph = new GraphWriter("x", 3, 20);
        graph.Then("Conv", Any(2, 3, 3), Any(2));
        graph.Then("GlobalMaxPool");
        Normalise(graph, 2);
        graph.Then("Flatten");
        graph.Then("Softmax");
        return graph.Finish("");
    }

    /// <summary>As <c>x.view(x.size(0), -1)</c> is traced, and without a sigmoid.</summary>
    public ModelProto ShapeArithmetic()
    {
        var graph = new GraphWriter("x", 3, 20);
        string values = graph.Then("Conv", Any(2, 3, 7), Any(2)).With(Text("auto_pad", "SAME_LOWER"))
            .With("strides", [4]).Name;
        graph.Then("Shape");
        graph.Then("Gather", new TensorProto { DataType = (int)TensorProto.Types.DataType.Int64, Int64Data = { 0 } });
        graph.Then("Unsqueeze", Integers(0));
        graph.Then("Concat", Integers(-1)).With("axis", 0);
        graph.Then("Reshape").Input.Insert(0, values);
        graph.Then("Gemm", Any(10, 1), Any(1));
        return graph.Finish("");
    }

    /// <summary>With the If that PyTorch makes of <c>x.squeeze(-1)</c> when it has lost track of the sizes.</summary>
    public ModelProto Squeezing()
    {
        var graph = new GraphWriter("x", 3, 20);
        graph.Then("Conv", Any(4, 3, 5));
        string values = graph.Then("MaxPool").With("kernel_shape", [16]).Name;
        AttributeProto Branch(string name, string type, params string[] more) => new()
        {
            Name = name,
            Type = AttributeProto.Types.AttributeType.Graph,
            G = new()
            {
                Name = name,
                Node = { new NodeProto { OpType = type, Input = { values, more }, Output = { name } } },
                Output = { new ValueInfoProto { Name = name } },
            },
        };

        graph.Then("Shape");
        string axes = graph.Then("Gather", Integers(-1)).Input[1];
        graph.Then("Equal", Integers(1));
        graph.Then("If").With(Branch("then_branch", "Squeeze", axes)).With(Branch("else_branch", "Identity"));
        graph.Then("Gemm", Any(4, 1), Any(1));
        graph.Then("Sigmoid");
        return graph.Finish("");
    }

    /// <summary>As tf2onnx writes a causal Conv1D, a Dense on each step, and a Flatten with an open batch.</summary>
    public ModelProto Tensordot()
    {
        var graph = new GraphWriter("x", 20, 3);
        graph.Then("Sub", Any(1, 1, 3));
        graph.Then("Pad", Integers(0, 2, 0, 0, 0, 0));
        graph.Then("Unsqueeze", Integers(-3));
        graph.Then("Transpose").With("perm", [0, 3, 1, 2]);
        graph.Then("Conv", Any(4, 3, 1, 3)).With("strides", [1, 2]).With("dilations", [1, 1]);
        graph.Then("Squeeze", Integers(2));
        graph.Then("Add", Any(1, 4, 1));
        graph.Then("Relu");
        string values = graph.Then("Transpose").With("perm", [0, 2, 1]).Name;
        void ReshapeTo(int last, Action leading)
        {
            graph.Then("Shape");
            graph.Then("Cast").With("to", (int)TensorProto.Types.DataType.Int32);
            leading();
            graph.Then("Cast").With("to", (int)TensorProto.Types.DataType.Int64);
            graph.Then("Concat", Integers(last)).With("axis", 0);
            graph.Then("Reshape").Input.Insert(0, values);
        }

        ReshapeTo(4, () =>
        {
            graph.Then("Gather", Integers(0, 1));
            graph.Then("ReduceProd").With("axes", [0]).With("keepdims", 0);
            graph.Then("Unsqueeze", Integers(0));
        });
        graph.Then("MatMul", Any(4, 2));
        graph.Then("Reshape", Integers(-1, 10, 2));
        values = graph.Then("Sigmoid").Name;
        ReshapeTo(20, () => graph.Then("Slice", Integers(0), Integers(1), Integers(0)));
        graph.Then("MatMul", Any(20, 1));
        graph.Then("Add", Any(1));
        graph.Then("Sigmoid");
        return graph.Finish("");
    }

    private static AttributeProto Text(string name, string text) =>
        new() { Name = name, Type = AttributeProto.Types.AttributeType.String, S = ByteString.CopyFromUtf8(text) };

    private TensorProto Any(params int[] shape) =>
        Floats(Enumerable.Range(0, Tensor.CountOf(shape)).Select(_ => _random.NextDouble() - 0.45), shape);

    private void Normalise(GraphWriter graph, int channels) => graph.Then(
        "BatchNormalization", Any(channels), Any(channels), Any(channels),
        Floats(Enumerable.Range(1, channels).Select(n => 0.1 * n), channels));
}
