using Google.Protobuf;
using Onnx;
using AttributeType = Onnx.AttributeProto.Types.AttributeType;
using DataType = Onnx.TensorProto.Types.DataType;

namespace FogAccel.Study.Onnx;

/// <summary>Writes an ONNX graph in which each node takes the output of the one before.</summary>
internal sealed class GraphWriter
{
    // Old enough for any runtime in use
    private const int IrVersion = 7, Opset = 13, MachineLearningOpset = 1;
    private const string MachineLearning = "ai.onnx.ml";

    private readonly GraphProto _graph = new() { Name = "classifier" };
    private string _latest;

    /// <param name="input">The input's name.</param>
    /// <param name="shape">Its axes after the batch's.</param>
    public GraphWriter(string input, params int[] shape)
    {
        _graph.Input.Add(Batched(input, shape));
        _latest = input;
    }

    public static TensorProto Floats(IEnumerable<double> values, params int[] shape) => new()
    {
        DataType = (int)DataType.Float,
        Dims = { shape.Select(size => (long)size) },
        FloatData = { values.Select(value => (float)value) },
    };

    public static TensorProto Integers(params long[] values) =>
        new() { DataType = (int)DataType.Int64, Dims = { values.Length }, Int64Data = { values } };

    /// <summary>Adds a node, whose further inputs are constants.</summary>
    public NodeProto Then(string type, params TensorProto[] constants)
    {
        string name = $"{type}_{_graph.Node.Count + 1}";
        var node = new NodeProto { Name = name, OpType = type, Input = { _latest }, Output = { name } };
        if (type.StartsWith("TreeEnsemble", StringComparison.Ordinal))
        {
            node.Domain = MachineLearning;
        }

        foreach (var constant in constants)
        {
            constant.Name = $"{name}_{node.Input.Count}";
            node.Input.Add(constant.Name);
            _graph.Initializer.Add(constant);
        }

        _graph.Node.Add(node);
        _latest = name;
        return node;
    }

    public void Clip(double low, double high) => Then("Clip", Floats([low]), Floats([high]));

    /// <summary>Adds a dense layer.</summary>
    /// <param name="rows">Each unit's bias, and then its weights.</param>
    public void Dense(double[][] rows) => Then(
        "Gemm", Floats(rows.SelectMany(row => row.Skip(1)), rows.Length, rows[0].Length - 1),
        Floats(rows.Select(row => row[0]), rows.Length)).With("transB", 1);

    /// <summary>Completes the model. The last node's output becomes the graph's, named "score".</summary>
    public ModelProto Finish(string description)
    {
        _graph.Node[^1].Output[0] = "score";
        _graph.Output.Add(Batched("score", [1]));
        var opsets = _graph.Node.Select(node => node.Domain).Prepend("").Distinct().Select(domain =>
            new OperatorSetIdProto { Domain = domain, Version = domain == "" ? Opset : MachineLearningOpset });
        return new ModelProto
        {
            IrVersion = IrVersion,
            ProducerName = "fogaccel",
            DocString = description,
            Graph = _graph,
            OpsetImport = { opsets },
        };
    }

    private static ValueInfoProto Batched(string name, int[] shape)
    {
        var axes = shape.Select(size => new TensorShapeProto.Types.Dimension { DimValue = size })
            .Prepend(new TensorShapeProto.Types.Dimension { DimParam = "batch" });
        var tensor = new TypeProto.Types.Tensor { ElemType = (int)DataType.Float, Shape = new() { Dim = { axes } } };
        return new ValueInfoProto { Name = name, Type = new TypeProto { TensorType = tensor } };
    }
}

/// <summary>Adds attributes to an ONNX node that is being written, in a chain of calls.</summary>
internal static class NodeAttributes
{
    public static NodeProto With(this NodeProto node, string name, int value) =>
        node.With(new AttributeProto { Name = name, Type = AttributeType.Int, I = value });

    public static NodeProto With(this NodeProto node, string name, IEnumerable<int> values) =>
        node.With(new() { Name = name, Type = AttributeType.Ints, Ints = { values.Select(x => (long)x) } });

    public static NodeProto With(this NodeProto node, string name, IEnumerable<double> values) => node.With(
        new AttributeProto { Name = name, Type = AttributeType.Floats, Floats = { values.Select(x => (float)x) } });

    public static NodeProto With(this NodeProto node, string name, IEnumerable<string> values) => node.With(
        new() { Name = name, Type = AttributeType.Strings, Strings = { values.Select(ByteString.CopyFromUtf8) } });

    public static NodeProto With(this NodeProto node, AttributeProto attribute)
    {
        node.Attribute.Add(attribute);
        return node;
    }
}
