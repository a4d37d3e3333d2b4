using System.Diagnostics;
using Onnx;

namespace FogAccel.Study.Onnx;

/// <summary>
/// Imports the ONNX operators that only rearrange values, such as Reshape and Pad, or that compute on constants and
/// shapes. They are evaluated during the import, and add no layer.
/// </summary>
internal static class ShapeOperators
{
    public static IReadOnlyDictionary<string, Func<Node, Tensor>> Operators { get; } =
        new Dictionary<string, Func<Node, Tensor>>
        {
            ["Identity"] = node => node[0],
            ["Dropout"] = node => node[0],
            ["Transpose"] = node =>
                node[0].Transposed(node.Integers("perm") ?? [.. Enumerable.Range(0, node[0].Rank).Reverse()]),
            ["Reshape"] = Reshape,
            ["Flatten"] = Flatten,
            ["Squeeze"] = Squeeze,
            ["Unsqueeze"] = Unsqueeze,
            ["Pad"] = Pad,
            ["Slice"] = Slice,
            ["Gather"] = Gather,
            ["Concat"] = Concat,
            ["Cast"] = Cast,
            ["Shape"] = Shape,
            ["Constant"] = Constant,
            ["ConstantOfShape"] = ConstantOfShape,
            ["Expand"] = node => Arithmetic("Mul", node.Constant(0), node[0].Build(node.Constant(1).Integers, _ => 1)),
            ["Equal"] = node => Arithmetic("Equal", node.Constant(0), node.Constant(1)),
            ["ReduceProd"] = node => new Tensor(
                node.Integer("keepdims", 1) == 1 ? [1] : [],
                [node.Constant(0).Reshaped(node[0].Shape[0]).Values.Aggregate(1.0, (product, size) => product * size)]),
            ["Sqrt"] = node => Map(node.Constant(0), Math.Sqrt),
            ["Reciprocal"] = node => Map(node.Constant(0), value => 1 / value),
        };

    /// <summary>Add, Sub, Mul, Div or Equal of two constants.</summary>
    public static Tensor Arithmetic(string name, Tensor left, Tensor right)
    {
        int rank = Math.Max(left.Rank, right.Rank);
        IEnumerable<int> Sizes(Tensor tensor) => Enumerable.Repeat(1, rank - tensor.Rank).Concat(tensor.Shape);
        int[] shape = [.. Sizes(left).Zip(Sizes(right), Math.Max)];
        var values = left.Broadcast(shape).Values.Zip(right.Broadcast(shape).Values, (a, b) => name switch
        {
            "Add" => a + b,
            "Sub" => a - b,
            "Mul" => a * b,
            "Equal" => a == b ? 1 : 0,
            "Div" => left.IsInteger ? Math.Truncate(a / b) : a / b,
            _ => throw new UnreachableException($"{name} is not an arithmetic operator."),
        });
        return left with { Shape = shape, Values = [.. values] };
    }

    public static Tensor Map(Tensor tensor, Func<double, double> map) =>
        tensor with { Values = [.. tensor.Values.Select(map)] };

    private static Tensor Constant(Node node)
    {
        if (node.Attribute("value")?.T is { } tensor)
        {
            return Tensor.Of(tensor);
        }

        if (node.Integers("value_ints") is { } integers)
        {
            return Tensor.List(integers);
        }

        if (node.Attribute("value_int") is { } integer)
        {
            return new Tensor([], [integer.I]) { IsInteger = true };
        }

        if (node.Attribute("value_float") is { } real)
        {
            return new Tensor([], [real.F]);
        }

        var reals = node.Attribute("value_floats")?.Floats ?? throw new ImportFault("it holds no numbers.");
        return new Tensor([reals.Count], [.. reals.Select(value => (double)value)]);
    }

    private static Tensor ConstantOfShape(Node node)
    {
        var value = node.Attribute("value")?.T is { } given ? Tensor.Of(given) : new Tensor([], [0]);
        return value.Build(node.Constant(0).Integers, _ => value.Values[0]);
    }

    private static Tensor Shape(Node node)
    {
        var (rank, batch) = (node[0].Rank, node[0].Version is null ? 1 : node.Batch);
        int[] sizes = [.. node[0].Shape.Select((size, axis) => axis == 0 ? checked(size * batch) : size)];
        int start = ClampAxis(node.Integer("start", 0), rank), end = ClampAxis(node.Integer("end", rank), rank);
        return Tensor.List(sizes[start..end]);
    }

    private static Tensor Cast(Node node) => Tensor.IsIntegerType((TensorProto.Types.DataType)node.Integer("to", 0))
        ? Map(node.Constant(0), Math.Truncate) with { IsInteger = true }
        : node[0] with { IsInteger = false };

    private static Tensor Reshape(Node node)
    {
        var (input, asked) = (node[0], node.Constant(1).Integers);

        // The graph's shape counts the whole batch, and the tensor holds one window.
        if (input.Version is not null && asked is [> 0, ..] && asked[0] % node.Batch == 0)
        {
            asked[0] /= node.Batch;
        }

        int[] shape = [.. asked.Select((size, axis) => size == 0 ? input.Shape[axis] : size)];
        int known = Tensor.CountOf([.. shape.Where(size => size != -1)]);
        return input.Reshaped([.. shape.Select(size => size == -1 ? input.Values.Length / known : size)]);
    }

    private static Tensor Flatten(Node node)
    {
        int axis = ClampAxis(node.Integer("axis", 1), node[0].Rank);
        return node[0].Reshaped(Tensor.CountOf(node[0].Shape[..axis]), Tensor.CountOf(node[0].Shape[axis..]));
    }

    private static Tensor Squeeze(Node node)
    {
        var axes = node.Integers("axes", 1)?.Select(axis => Tensor.Axis(axis, node[0].Rank)).ToHashSet();
        bool IsKept(int size, int axis) => axes is null ? size != 1 : !axes.Contains(axis);
        return node[0].Reshaped([.. node[0].Shape.Where(IsKept)]);
    }

    private static Tensor Unsqueeze(Node node)
    {
        int[] axes = node.Integers("axes", 1) ?? [];
        List<int> shape = [.. node[0].Shape];
        foreach (int axis in axes.Select(axis => Tensor.Axis(axis, node[0].Rank + axes.Length)).Order())
        {
            shape.Insert(axis, 1);
        }

        return node[0].Reshaped([.. shape]);
    }

    private static Tensor Pad(Node node)
    {
        var input = node[0];
        int[] pads = node.Integers("pads", 1) ?? [];
        int[] axes = [.. (node.Integers("axes", 3) ?? Enumerable.Range(0, input.Rank))
            .Select(axis => Tensor.Axis(axis, input.Rank))];
        if (pads.Any(pad => pad != 0) && (node.Text("mode", "constant") != "constant"
            || (node.OptionalConstant(2)?.Values.FirstOrDefault() ?? node.Real("value", 0)) != 0))
        {
            throw new ImportFault("only padding with zeros is supported.");
        }

        int Side(int axis, int side) =>
            Array.IndexOf(axes, axis) is >= 0 and var at ? pads[(side * axes.Length) + at] : 0;
        int[] shape = [.. input.Shape.Select((size, axis) => checked(Side(axis, 0) + size + Side(axis, 1)))];
        return input.Build(shape, index =>
        {
            int[] source = [.. index.Select((at, axis) => at - Side(axis, 0))];
            bool inside = source.Zip(input.Shape).All(axis => axis.First >= 0 && axis.First < axis.Second);
            if (inside)
            {
                return input[source];
            }

            return input.Version is null ? 0 : Tensor.Padding;
        });
    }

    private static Tensor Slice(Node node)
    {
        var result = node[0];
        int[] starts = node.Integers("starts", 1) ?? [], ends = node.Integers("ends", 2) ?? [];
        int[]? axes = node.Integers("axes", 3), steps = node.Integers("steps", 4);
        for (int n = 0; n < starts.Length; n++)
        {
            int axis = Tensor.Axis(axes?[n] ?? n, result.Rank);
            int size = result.Shape[axis], step = steps?[n] ?? 1;
            int back = step < 0 ? 1 : 0;
            int Bound(int at) => Math.Clamp(at < 0 ? at + size : at, -back, size - back);
            int start = Bound(starts[n]), end = Bound(ends[n]);
            int count = (int)((end - start + (long)step - Math.Sign(step)) / step);
            var picks = Enumerable.Range(0, Math.Max(count, 0)).Select(i => start + (i * step));
            result = Pick(result, axis, Tensor.List(picks));
        }

        return result;
    }

    private static Tensor Gather(Node node) =>
        Pick(node[0], Tensor.Axis(node.Integer("axis", 0), node[0].Rank), node.Constant(1));

    private static Tensor Pick(Tensor input, int axis, Tensor picks)
    {
        int after = axis + picks.Rank, size = input.Shape[axis];
        return input.Build([.. input.Shape[..axis], .. picks.Shape, .. input.Shape[(axis + 1)..]], index =>
            input[[.. index[..axis], Tensor.Axis((int)picks[index[axis..after]], size), .. index[after..]]]);
    }

    private static Tensor Concat(Node node)
    {
        Tensor[] parts = [.. Enumerable.Range(0, node.InputCount).Select(node.Constant)];
        int axis = Tensor.Axis(node.Integer("axis", 0), parts[0].Rank);
        int[] shape = [.. parts[0].Shape];
        shape[axis] = parts.Sum(part => part.Shape[axis]);
        return parts[0].Build(shape, index =>
        {
            int at = index[axis], part = 0;
            while (at >= parts[part].Shape[axis])
            {
                at -= parts[part].Shape[axis];
                part++;
            }

            return parts[part][[.. index[..axis], at, .. index[(axis + 1)..]]];
        });
    }

    private static int ClampAxis(int axis, int rank) => Math.Clamp(axis < 0 ? axis + rank : axis, 0, rank);
}
