using System.Runtime.InteropServices;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Layouts;
using Onnx;
using DataType = Onnx.TensorProto.Types.DataType;

namespace FogAccel.Study.Onnx;

/// <summary>Why a node cannot be imported. Whoever catches it adds the file and the node's name.</summary>
internal sealed class NodeFault(string cause) : Exception(cause);

/// <summary>
/// A value in an ONNX graph. A constant holds its numbers. What depends on the window holds, for each element, its
/// place among the outputs of the latest layer; so one code transposes, reshapes and pads both.
/// </summary>
internal sealed record Tensor(int[] Shape, double[] Values)
{
    /// <summary>In the place of an element that is padding.</summary>
    public const double Padding = -1;

    private const int MostElements = 1 << 20, MostAxes = 8;

    /// <summary>The <see cref="LayerList.Version"/> that the places refer to; null for a constant.</summary>
    public int? Version { get; init; }

    public bool IsWhole { get; init; }

    public int Rank => Shape.Length;

    public int[] Integers => [.. Values.Select(value => (int)Math.Clamp(value, -int.MaxValue, int.MaxValue))];

    public string Size => $"[{string.Join(", ", Shape)}]";

    public double this[int[] index] =>
        Values[index.Zip(Shape).Aggregate(0, (flat, axis) => (flat * axis.Second) + axis.First)];

    public static Tensor List(IEnumerable<int> values) =>
        new([values.Count()], [.. values.Select(value => (double)value)]) { IsWhole = true };

    public static int CountOf(int[] shape) =>
        shape.Length <= MostAxes && shape.All(size => size is >= 0 and <= MostElements)
        && shape.Aggregate(1.0, (count, size) => count * size) is <= MostElements and var count
            ? (int)count
            : throw new NodeFault($"a tensor of [{string.Join(", ", shape.Take(MostAxes))}] is too large, or damaged. "
                + $"The core has room for {CnnRules.MostParameters} parameters in all.");

    public static Tensor Of(TensorProto tensor)
    {
        if (tensor.DataLocation == TensorProto.Types.DataLocation.External || tensor.ExternalData.Count > 0)
        {
            throw new NodeFault("its numbers are in another file, and no other file is read. Export the model as "
                + "one file; torch.onnx.export takes external_data=False.");
        }

        int[] shape = [.. tensor.Dims.Select(size => (int)Math.Clamp(size, -1, int.MaxValue))];
        int count = CountOf(shape);
        IEnumerable<T> Stored<T>(IEnumerable<T> listed)
            where T : struct =>
            tensor.RawData.IsEmpty ? listed : MemoryMarshal.Cast<byte, T>(tensor.RawData.Span).ToArray();

        var type = (DataType)tensor.DataType;
        var values = type switch
        {
            DataType.Float => Stored(tensor.FloatData).Select(value => (double)value),
            DataType.Double => Stored(tensor.DoubleData),
            DataType.Float16 => Stored(tensor.Int32Data.Select(bits => BitConverter.Int16BitsToHalf((short)bits)))
                .Select(value => (double)value),
            DataType.Int64 => Stored(tensor.Int64Data).Select(value => (double)value),
            DataType.Int32 => Stored(tensor.Int32Data).Select(value => (double)value),
            DataType.Bool => Stored(tensor.Int32Data.Select(value => (byte)value)).Select(value => (double)value),
            _ => throw new NodeFault($"it has numbers of type {type}. Export the network in floating point."),
        };
        return values.Take(count + 1).ToArray() is var all && all.Length == count
            ? new Tensor(shape, all) { IsWhole = IsWholeType(type) }
            : throw new NodeFault($"a tensor of [{string.Join(", ", shape)}] does not hold {count} numbers.");
    }

    public static bool IsWholeType(DataType type) =>
        type is not (DataType.Float or DataType.Double or DataType.Float16);

    /// <summary>An axis that may count from the end.</summary>
    public static int Axis(int axis, int rank) => axis >= -rank && axis < rank
        ? (axis + rank) % rank
        : throw new NodeFault($"there is no axis {axis} among {rank}.");

    /// <summary>A tensor of the same kind, with an element for each index.</summary>
    public Tensor Build(int[] shape, Func<int[], double> element)
    {
        double[] values = new double[CountOf(shape)];
        int[] index = new int[shape.Length];
        for (int flat = 0; flat < values.Length; flat++)
        {
            values[flat] = element(index);
            for (int axis = shape.Length - 1; axis >= 0 && ++index[axis] == shape[axis]; axis--)
            {
                index[axis] = 0;
            }
        }

        return this with { Shape = shape, Values = values };
    }

    public Tensor Reshaped(params int[] shape) => CountOf(shape) == Values.Length
        ? this with { Shape = shape }
        : throw new NodeFault($"{Size} cannot become [{string.Join(", ", shape)}].");

    public Tensor Transposed(params int[] order) => order.Order().SequenceEqual(Enumerable.Range(0, Rank))
        ? Build([.. order.Select(axis => Shape[axis])],
            index => this[[.. Enumerable.Range(0, Rank).Select(axis => index[Array.IndexOf(order, axis)])]])
        : throw new NodeFault($"[{string.Join(", ", order)}] is no order of the axes of {Size}.");

    /// <summary>Repeated along each axis on which it has one element, or none.</summary>
    public Tensor Broadcast(int[] shape) =>
        Rank <= shape.Length && Shape.Zip(shape[^Rank..]).All(axis => axis.First == 1 || axis.First == axis.Second)
            ? Build(shape, index => this[[.. index[^Rank..].Zip(Shape, (at, size) => at % size)]])
            : throw new NodeFault($"{Size} does not fit [{string.Join(", ", shape)}].");
}
