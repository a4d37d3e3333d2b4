using Onnx;

namespace FogAccel.Study.Onnx;

/// <summary>A node of an ONNX graph that is being imported. It looks up its input tensors and its attributes.</summary>
internal sealed class Node(NodeProto node, Func<string, Tensor> find)
{
    public string Operator => node.OpType;

    public required long Opset { get; init; }

    /// <summary>
    /// The batch size that the graph was exported with. Its shapes include it, while a tensor here holds one window.
    /// </summary>
    public required int Batch { get; init; }

    public int InputCount => node.Input.Count;

    public Tensor this[int input] => Optional(input) ?? throw new ImportFault($"it lacks input {input + 1}.");

    public Tensor? Optional(int input) =>
        node.Input.ElementAtOrDefault(input) is { Length: > 0 } name ? find(name) : null;

    public Tensor Constant(int input) => this[input] is { Version: null } constant
        ? constant
        : throw new ImportFault($"its input {input + 1} depends on the window, and must be a constant. "
            + "Only a plain chain of layers is supported.");

    public Tensor? OptionalConstant(int input) => Optional(input) is null ? null : Constant(input);

    public AttributeProto? Attribute(string name) => node.Attribute.FirstOrDefault(each => each.Name == name);

    public int Integer(string name, int fallback) => Attribute(name) is { } given ? Narrow(given.I) : fallback;

    public double Real(string name, double fallback) => Attribute(name)?.F ?? fallback;

    public string Text(string name, string fallback) => Attribute(name)?.S.ToStringUtf8() ?? fallback;

    /// <summary>A list that older opsets give as an attribute, and newer ones as an input.</summary>
    public int[]? Integers(string name, int input = -1) =>
        Attribute(name)?.Ints.Select(Narrow).ToArray() ?? OptionalConstant(input)?.Integers;

    private static int Narrow(long value) => (int)Math.Clamp(value, -int.MaxValue, int.MaxValue);
}
