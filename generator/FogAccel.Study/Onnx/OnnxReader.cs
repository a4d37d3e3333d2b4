using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Studies;
using FogAccel.Study.Classifiers.Cnn;
using Google.Protobuf;
using Onnx;

namespace FogAccel.Study.Onnx;

/// <summary>Reads an ONNX file as a list of layers. It opens that one file, and runs nothing of it.</summary>
internal sealed class OnnxReader
{
    private const int MostMegabytes = 16, MostNodes = 2000, MostNumbers = 1 << 23, LongestName = 80;

    private readonly string _path;
    private readonly Dictionary<string, Lazy<Tensor>> _values = [];
    private long _numbers, _opset;
    private int _nodes, _batch;

    private OnnxReader(string path) => _path = path;

    /// <returns>The network, for windows from <see cref="FloatCnn.Prepare"/>; and a warning.</returns>
    public static (FloatCnn Cnn, string? Note) Read(string path, CnnLayout layout) => new OnnxReader(path).Read(layout);

    // A name from the file is not trusted with the terminal.
    private static string Quoted(string name) =>
        $"\"{string.Concat(name.Take(LongestName).Select(letter => char.IsControl(letter) ? '?' : letter))}\"";

    private static bool IsStandard(string domain) => domain is "" or "ai.onnx";

    private static (Tensor Window, int Batch) WindowAs(ValueInfoProto input, CnnLayout layout)
    {
        // A size that is left open fits anything.
        var axes = input.Type?.TensorType?.Shape?.Dim ?? [];
        long?[] sizes = [.. axes.Select(axis => axis.DimValue > 0 ? axis.DimValue : (long?)null)];
        var window = Tensor.List(Enumerable.Range(0, layout.Window * layout.Channels))
            .Reshaped(layout.Window, layout.Channels) with
        { Version = 0, IsWhole = false };
        var fits =
            from first in Enumerable.Range(0, sizes.Length)
            from second in Enumerable.Range(first + 1, sizes.Length - first - 1)
            from order in new[] { window.Transposed(1, 0), window }
            let shape = sizes.Select((_, axis) => axis == first ? order.Shape[0] : axis == second ? order.Shape[1] : 1)
            where sizes.Zip(shape).Skip(Math.Min(first, 1)).All(axis => (axis.First ?? axis.Second) == axis.Second)
            orderby first == 0
            select (order.Reshaped([.. shape]), first == 0 ? 1 : (int)Math.Min(sizes[0] ?? 1, int.MaxValue));
        return sizes.Length <= 4 && fits.Any() ? fits.First() : throw new NodeFault(
            $"it is [{string.Join(", ", sizes.Take(8).Select(size => $"{size}".PadLeft(1, '?')))}], "
            + "and the design's window is "
            + $"[1, {layout.Channels}, {layout.Window}] or [1, {layout.Window}, {layout.Channels}]. "
            + "Set cnn.signals and cnn.window to what the network was trained on.");
    }

    private (FloatCnn Cnn, string? Note) Read(CnnLayout layout)
    {
        var graph = Parse();
        var inputs = graph.Input.ExceptBy(graph.Initializer.Select(each => each.Name), input => input.Name).ToList();
        if (inputs is not [var window] || graph.Output is not [var output])
        {
            throw Refuse($"the graph has {inputs.Count} inputs and {graph.Output.Count} outputs. "
                + "It must take one window, and give one score.");
        }

        var layers = new LayerList(layout.Window, [.. layout.Signals.Select(signal =>
            layout.Settings.Standardise ? 1 : signal.Signal.Count() / FloatCnn.PerCount)]);
        var computing = new Computing(layers);
        (var places, _batch) = At($"input {Quoted(window.Name)}", () => WindowAs(window, layout));
        _values[window.Name] = new(places);
        Run(graph, computing);
        return (layers.Cnn, At($"output {Quoted(output.Name)}", () => computing.Conclude(Find(output.Name))));
    }

    private void Run(GraphProto graph, Computing computing)
    {
        if ((_nodes += graph.Node.Count) > MostNodes)
        {
            throw Refuse($"it has more than the limit of {MostNodes} nodes.");
        }

        foreach (var tensor in graph.Initializer)
        {
            _values[tensor.Name] = new Lazy<Tensor>(() => Counted(Tensor.Of(tensor)));
        }

        foreach (var (index, node) in graph.Node.Index())
        {
            string name = node.Name != "" ? Quoted(node.Name)
                : $"{index + 1}, which gives {Quoted(node.Output.FirstOrDefault() ?? "")}";
            var value = At($"node {name} ({Quoted(node.OpType)[1..^1]})", () => Counted(Apply(node, computing)));
            _values[node.Output.FirstOrDefault() ?? ""] = new(value);
        }
    }

    private GraphProto Parse()
    {
        try
        {
            var model = ModelProto.Parser.ParseFrom(TextFile.ReadBytes(_path, MostMegabytes));
            _opset = model.OpsetImport.FirstOrDefault(each => IsStandard(each.Domain))?.Version ?? 1;
            return model.Graph is { Node.Count: > 0 } graph
                ? graph
                : throw Refuse("it is not an ONNX model: it holds no graph.");
        }
        catch (InvalidProtocolBufferException error)
        {
            throw FogAccelException.BadInput($"{_path}: it is damaged, or not an ONNX model. Export it again.", error);
        }
    }

    private Tensor Apply(NodeProto node, Computing computing)
    {
        var (computes, rearranges) = (computing.Operators, Rearranging.Operators);
        var apply = !IsStandard(node.Domain) ? null
            : node.OpType == "If" ? choice => Choose(choice, computing)
            : computes.GetValueOrDefault(node.OpType) ?? rearranges.GetValueOrDefault(node.OpType);
        return apply?.Invoke(new Node(node, Find) { Opset = _opset, Batch = _batch }) ?? throw new NodeFault(
            $"the operator is not supported. Supported are {string.Join(", ", computes.Keys)}; "
            + $"and, to arrange values, {string.Join(", ", rearranges.Keys)}, If.");
    }

    // Where PyTorch has lost track of a size, it lets the graph ask whether an axis can be squeezed out.
    private Tensor Choose(Node node, Computing computing)
    {
        string name = node.Constant(0).Values.Single() != 0 ? "then_branch" : "else_branch";
        var branch = node.Attribute(name)?.G ?? throw new NodeFault($"it lacks its {name}.");
        Run(branch, computing);
        return Find(branch.Output[0].Name);
    }

    private Tensor Find(string name) =>
        _values.GetValueOrDefault(name)?.Value ?? throw new NodeFault($"nothing before it gives {Quoted(name)}.");

    private Tensor Counted(Tensor tensor) => (_numbers += tensor.Values.Length) <= MostNumbers
        ? tensor
        : throw new NodeFault($"the graph is too large: its tensors come to more than {MostNumbers} numbers.");

    private T At<T>(string place, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (NodeFault fault)
        {
            throw Refuse($"{place}: {fault.Message}");
        }
        catch (Exception error) when (
            error is IndexOutOfRangeException or ArgumentException or ArithmeticException or InvalidOperationException)
        {
            throw FogAccelException.BadInput(
                $"{_path}: {place}: it is damaged: its inputs and attributes do not fit each other.", error);
        }
    }

    private FogAccelException Refuse(string cause) => FogAccelException.BadInput($"{_path}: {cause}");
}
