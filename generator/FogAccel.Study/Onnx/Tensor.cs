using System.Runtime.InteropServices;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;
using Onnx;
using DataType = Onnx.TensorProto.Types.DataType;

namespace FogAccel.Study.Onnx;

/// <summary>
/// A tensor of an ONNX graph that is being imported. A constant holds its numbers. A tensor that depends on the input
/// window is symbolic: each element is the index of an output of the latest layer, or one of the negative markers
/// below. The same code can then transpose, reshape, slice and pad both kinds.
/// </summary>
internal sealed record Tensor(int[] Shape, double[] Values)
{
    /// <summary>Marks an element of a symbolic tensor that is a zero from padding.</summary>
    public const double Padding = -1;

    /// <summary>Marks a softmax's first class, which no layer computes.</summary>
    public const double FirstClass = -2;

    /// <summary>Marks a log-softmax's second class. The layer computes it without the logarithm.</summary>
    public const double LogOfSecondClass = -3;

    private const int MostElements = 1 << 20, MostAxes = 8;

    /// <summary>
    /// For a symbolic tensor, the <see cref="LayerBuilder.Version"/> that its indices refer to. Null for a constant.
    /// </summary>
    public int? Version { get; init; }

    public bool IsInteger { get; init; }

    public int Rank => Shape.Length;

    public int[] Integers => [.. Values.Select(value => (int)Math.Clamp(value, -int.MaxValue, int.MaxValue))];

    public string ShapeText => $"[{string.Join(", ", Shape)}]";

    public double this[int[] index] =>
        Values[index.Zip(Shape).Aggregate(0, (flat, axis) => (flat * axis.Second) + axis.First)];

    public static Tensor List(IEnumerable<int> values) =>
        new([values.Count()], [.. values.Select(value => (double)value)]) { IsInteger = true };

    /// <summary>The number of elements of a shape, which must be small enough to import.</summary>
    public static int CountOf(int[] shape)
    {
        bool plausible = shape.Length <= MostAxes && shape.All(size => size is >= 0 and <= MostElements);
        double count = shape.Aggregate(1.0, (product, size) => product * size);
        if (!plausible || count > MostElements)
        {
            throw new ImportFault($"a tensor of [{string.Join(", ", shape.Take(MostAxes))}] is too large, or damaged. "
                + $"The core has room for {CnnRules.MostParameters} parameters in all.");
        }

        return (int)count;
    }

    /// <summary>Whether an element of a symbolic tensor is a layer's output, and not a marker.</summary>
    public static bool IsLayerOutput(double element) => element >= 0;

    /// <summary>The index of the layer's output that an element of a symbolic tensor stands for.</summary>
    public static int OutputIndex(double element) => IsLayerOutput(element)
        ? (int)element
        : throw new ImportFault("only a convolution or a pool may follow padding, and nothing may follow a softmax.");

    public static Tensor Of(TensorProto tensor)
    {
        if (tensor.DataLocation == TensorProto.Types.DataLocation.External || tensor.ExternalData.Count > 0)
        {
            throw new ImportFault("its numbers are in another file, and no other file is read. Export the model as "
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
            _ => throw new ImportFault($"it has numbers of type {type}. Export the network in floating point."),
        };
        double[] all = [.. values.Take(count + 1)];
        return all.Length == count
            ? new Tensor(shape, all) { IsInteger = IsIntegerType(type) }
            : throw new ImportFault($"a tensor of [{string.Join(", ", shape)}] does not hold {count} numbers.");
    }

    public static bool IsIntegerType(DataType type) =>
        type is not (DataType.Float or DataType.Double or DataType.Float16);

    /// <summary>An axis that may count from the end.</summary>
    public static int Axis(int axis, int rank) => axis >= -rank && axis < rank
        ? (axis + rank) % rank
        : throw new ImportFault($"there is no axis {axis} among {rank}.");

    /// <summary>Refuses a symbolic tensor that holds any marker.</summary>
    public void RequireLayerOutputs() => Array.ForEach(Values, element => OutputIndex(element));

    /// <summary>
    /// A new tensor, constant or symbolic as this one is, whose elements come from a function of their index.
    /// </summary>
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
        : throw new ImportFault($"{ShapeText} cannot become [{string.Join(", ", shape)}].");

    public Tensor Transposed(params int[] order) => order.Order().SequenceEqual(Enumerable.Range(0, Rank))
        ? Build([.. order.Select(axis => Shape[axis])],
            index => this[[.. Enumerable.Range(0, Rank).Select(axis => index[Array.IndexOf(order, axis)])]])
        : throw new ImportFault($"[{string.Join(", ", order)}] is not a permutation of the axes of {ShapeText}.");

    /// <summary>Expands to a shape by NumPy's rule: it repeats along each axis that has size 1 or is missing.</summary>
    public Tensor Broadcast(int[] shape) =>
        Rank <= shape.Length && Shape.Zip(shape[^Rank..]).All(axis => axis.First == 1 || axis.First == axis.Second)
            ? Build(shape, index => this[[.. index[^Rank..].Zip(Shape, (at, size) => at % size)]])
            : throw new ImportFault($"{ShapeText} does not fit [{string.Join(", ", shape)}].");
}
