using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using Google.Protobuf;
using Onnx;

namespace FogAccel.Study.Onnx;

/// <summary>
/// Reads an ONNX file into a CNN's layers and weights, by walking its graph node by node. It opens no other file, and
/// executes nothing from this one.
/// </summary>
internal sealed class OnnxReader
{
    private const int MostMegabytes = 16, MostNodes = 2000, MostNumbers = 1 << 23, LongestName = 80;
    private const int MostInputAxes = 4;

    private readonly string _path;
    private readonly Dictionary<string, Lazy<Tensor>> _values = [];
    private long _numbers, _opset;
    private int _nodes, _batch;

    private OnnxReader(string path) => _path = path;

    /// <returns>The network, for windows from <see cref="FloatCnn.Prepare"/>; and a warning.</returns>
    public static (FloatCnn Cnn, string? Note) Read(string path, CnnLayout layout) => new OnnxReader(path).Read(layout);

    // A name from the file may hold control characters, which must not reach the terminal.
    private static string Quoted(string name) =>
        $"\"{string.Concat(name.Take(LongestName).Select(letter => char.IsControl(letter) ? '?' : letter))}\"";

    private static bool IsStandard(string domain) => domain is "" or "ai.onnx";

    // Finds which two of the input's axes are the channels and the time. Any others must be a leading batch, or 1.
    private static (Tensor Window, int Batch) WindowAs(ValueInfoProto input, CnnLayout layout)
    {
        // A size that is left open fits anything.
        var axes = input.Type?.TensorType?.Shape?.Dim ?? [];
        long?[] sizes = [.. axes.Select(axis => axis.DimValue > 0 ? axis.DimValue : (long?)null)];
        var indices = Tensor.List(Enumerable.Range(0, layout.Window * layout.Channels));
        var window = indices.Reshaped(layout.Window, layout.Channels) with { Version = 0, IsInteger = false };

        // Layouts with a batch axis are tried first, and channels before time as in PyTorch.
        var placements =
            from first in Enumerable.Range(0, sizes.Length <= MostInputAxes ? sizes.Length : 0)
            from second in Enumerable.Range(first + 1, sizes.Length - first - 1)
            from order in new[] { window.Transposed(1, 0), window }
            orderby first == 0
            select (first, second, order);
        foreach (var (first, second, order) in placements)
        {
            int[] shape = [.. Enumerable.Repeat(1, sizes.Length)];
            shape[first] = order.Shape[0];
            shape[second] = order.Shape[1];
            bool hasBatch = first > 0;
            bool Fits(int axis) => sizes[axis] is null || sizes[axis] == shape[axis] || (hasBatch && axis == 0);
            if (Enumerable.Range(0, sizes.Length).All(Fits))
            {
                return (order.Reshaped(shape), hasBatch ? (int)Math.Min(sizes[0] ?? 1, int.MaxValue) : 1);
            }
        }

        string found = string.Join(", ", sizes.Take(8).Select(size => size is null ? "?" : $"{size}"));
        throw new ImportFault($"it is [{found}], and the design's window is "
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

        var layers = new LayerBuilder(layout.Window, [.. layout.Signals.Select(signal =>
            layout.Settings.Standardise ? 1 : signal.Signal.Count() / FloatCnn.PerCount)]);
        var operators = new LayerOperators(layers);
        (var places, _batch) = Locating($"input {Quoted(window.Name)}", () => WindowAs(window, layout));
        _values[window.Name] = new(places);
        Run(graph, operators);
        string? note = Locating(
            $"output {Quoted(output.Name)}", () => ScoreOutput.Finish(Find(output.Name), layers, operators));
        return (layers.Cnn, note);
    }

    private void Run(GraphProto graph, LayerOperators operators)
    {
        _nodes += graph.Node.Count;
        if (_nodes > MostNodes)
        {
            throw Refuse($"it has more than the limit of {MostNodes} nodes.");
        }

        foreach (var tensor in graph.Initializer)
        {
            _values[tensor.Name] = new Lazy<Tensor>(() => CountTowardsLimit(Tensor.Of(tensor)));
        }

        foreach (var (index, node) in graph.Node.Index())
        {
            string name = node.Name != "" ? Quoted(node.Name)
                : $"{index + 1}, which gives {Quoted(node.Output.FirstOrDefault() ?? "")}";
            string place = $"node {name} ({Quoted(node.OpType)[1..^1]})";
            var value = Locating(place, () => CountTowardsLimit(Apply(node, operators)));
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

    private Tensor Apply(NodeProto proto, LayerOperators operators)
    {
        var node = new Node(proto, Find) { Opset = _opset, Batch = _batch };
        if (IsStandard(proto.Domain))
        {
            if (node.Operator == "If")
            {
                return ApplyIf(node, operators);
            }

            if (operators.Operators.TryGetValue(node.Operator, out var apply)
                || ShapeOperators.Operators.TryGetValue(node.Operator, out apply))
            {
                return apply(node);
            }
        }

        throw new ImportFault(
            $"the operator is not supported. Supported are {string.Join(", ", operators.Operators.Keys)}; "
            + $"and, to arrange values, {string.Join(", ", ShapeOperators.Operators.Keys)}, If.");
    }

    // PyTorch exports a squeeze of an axis of unknown size as an If. Its condition is a constant here.
    private Tensor ApplyIf(Node node, LayerOperators operators)
    {
        string name = node.Constant(0).Values.Single() != 0 ? "then_branch" : "else_branch";
        var branch = node.Attribute(name)?.G ?? throw new ImportFault($"it lacks its {name}.");
        Run(branch, operators);
        return Find(branch.Output[0].Name);
    }

    private Tensor Find(string name) =>
        _values.GetValueOrDefault(name)?.Value ?? throw new ImportFault($"nothing before it gives {Quoted(name)}.");

    private Tensor CountTowardsLimit(Tensor tensor)
    {
        _numbers += tensor.Values.Length;
        return _numbers <= MostNumbers
            ? tensor
            : throw new ImportFault($"the graph is too large: its tensors come to more than {MostNumbers} numbers.");
    }

    // Runs a step of the import, and names the file and the place in the graph in any error from it.
    private T Locating<T>(string place, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (ImportFault fault)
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
