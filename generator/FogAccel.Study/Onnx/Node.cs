using FogAccel.Recordings.Studies;
using Onnx;

namespace FogAccel.Study.Onnx;

/// <summary>A node of an ONNX graph, with its inputs at hand.</summary>
internal sealed class Node(NodeProto node, Func<string, Tensor> find)
{
    public string Operator => node.OpType;

    public required long Opset { get; init; }

    /// <summary>How many windows the graph was traced on. Its shapes count them all, and a tensor holds one.</summary>
    public required int Batch { get; init; }

    public int InputCount => node.Input.Count;

    public Tensor this[int input] => Optional(input) ?? throw new NodeFault($"it lacks input {input + 1}.");

    public Tensor? Optional(int input) =>
        node.Input.ElementAtOrDefault(input) is { Length: > 0 } name ? find(name) : null;

    public Tensor Constant(int input) => this[input] is { Version: null } constant
        ? constant
        : throw new NodeFault($"its input {input + 1} depends on the window, and must be a constant. "
            + "Only a plain chain of layers is supported.");

    public Tensor? OptionalConstant(int input) => Optional(input) is null ? null : Constant(input);

    public AttributeProto? Attribute(string name) => node.Attribute.FirstOrDefault(each => each.Name == name);

    public int Integer(string name, int standard) => Attribute(name) is { } given ? Narrow(given.I) : standard;

    public double Real(string name, double standard) => Attribute(name)?.F ?? standard;

    public string Text(string name, string standard) => Attribute(name)?.S.ToStringUtf8() ?? standard;

    /// <summary>A list that older opsets give as an attribute, and newer ones as an input.</summary>
    public int[]? Integers(string name, int input = -1) =>
        Attribute(name)?.Ints.Select(Narrow).ToArray() ?? OptionalConstant(input)?.Integers;

    private static int Narrow(long value) => (int)Math.Clamp(value, -int.MaxValue, int.MaxValue);
}
