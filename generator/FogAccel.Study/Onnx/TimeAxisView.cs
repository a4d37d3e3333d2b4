using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Onnx;

/// <summary>
/// How the input of an ONNX convolution or pool, of shape [1, channels, time], maps onto the outputs of the layer
/// imported before it. The graph may have transposed or padded those in between.
/// </summary>
/// <param name="Channels">For each channel, the unit of that layer that it holds.</param>
/// <param name="Before">The steps of padding that the tensor already has at its start.</param>
/// <param name="After">The steps of padding at its end.</param>
/// <param name="TimeAxis">Which axis is time, counted from the one after the channels. The others have size 1.</param>
internal sealed record TimeAxisView(int[] Channels, int Before, int After, int TimeAxis)
{
    public static TimeAxisView Of(Tensor input, LayerBuilder layers)
    {
        if (input.Shape is not [1, var channels and > 0, _, ..] || input.Shape.Skip(2).Count(size => size != 1) > 1)
        {
            throw new ImportFault(
                $"its input is {input.ShapeText}. Only one dimension is supported: [1, channels, time], "
                + "or the same with a height of 1.");
        }

        double[][] rows = [.. input.Values.Chunk(input.Values.Length / channels)];
        int before = rows[0].TakeWhile(place => place == Tensor.Padding).Count();
        int after = rows[0].Length - before - layers.Length;
        // A channel is padding, then one unit's outputs in order of time, and then padding.
        double Expected(double[] row, int step) =>
            step >= 0 && step < layers.Length ? row[before] + (step * layers.Channels) : Tensor.Padding;
        bool IsChannel(double[] row) =>
            Tensor.IsLayerOutput(row[before])
                && row.Index().All(each => each.Item == Expected(row, each.Index - before));

        if (after < 0 || !rows.All(IsChannel))
        {
            throw new ImportFault($"its input of {input.ShapeText} is not the {layers.Length} steps of "
                + $"{layers.Channels} channels that came before, whole and in order. "
                + "A kernel can only move along time.");
        }

        int longAxis = Array.FindLastIndex(input.Shape, size => size > 1);
        int timeAxis = longAxis >= 2 ? longAxis : input.Rank - 1;
        return new TimeAxisView([.. rows.Select(row => (int)row[before])], before, after, timeAxis - 2);
    }

    /// <summary>
    /// The time axis's entry in an attribute that has one for each axis, such as a kernel's shape. The other entries
    /// must equal <paramref name="fallback"/>. Of pads, side 0 is the start and side 1 the end.
    /// </summary>
    public int Along(int[]? values, int fallback, int axes, int side = 0)
    {
        int[] own = values?[(side * axes)..((side + 1) * axes)] ?? [.. Enumerable.Repeat(fallback, axes)];
        return own.Where((_, axis) => axis != TimeAxis).All(value => value == fallback)
            ? own[TimeAxis]
            : throw new ImportFault("its kernel or its padding has two dimensions, and only one is supported.");
    }

    /// <summary>A layer with the node's stride, and with its padding added to what the tensor already has.</summary>
    public LayerSettings Settings(Node node, LayerKind kind, int kernel)
    {
        int axes = node[0].Rank - 2, length = node[0].Shape[2 + TimeAxis];
        int stride = node.Integers("strides")?[TimeAxis] ?? 1;
        if (stride < 1 || kernel < 1)
        {
            throw new ImportFault("its kernel and its stride must be at least 1.");
        }

        int same = checked(Math.Max((((length - 1) / stride) * stride) + kernel - length, 0));
        var (before, after) = node.Text("auto_pad", "NOTSET") switch
        {
            "SAME_UPPER" => (same / 2, same - (same / 2)),
            "SAME_LOWER" => (same - (same / 2), same / 2),
            "VALID" => (0, 0),
            _ => (Along(node.Integers("pads"), 0, axes), Along(node.Integers("pads"), 0, axes, side: 1)),
        };
        return new LayerSettings
        {
            Kind = kind,
            Kernel = kernel,
            Stride = stride == (kind == LayerKind.Conv ? 1 : kernel) ? null : stride,
            PadBefore = checked(Before + before),
            PadAfter = checked(After + after),
        };
    }

    /// <summary>The new layer's outputs, with the axes of its input.</summary>
    public Tensor Outputs(Tensor input, IReadOnlyList<int> channels, LayerBuilder layers) =>
        (input with { Version = layers.Version }).Build(
            [1, channels.Count, .. input.Shape.Skip(2).Select((_, axis) => axis == TimeAxis ? layers.Length : 1)],
            index => (index[2 + TimeAxis] * layers.Channels) + channels[index[1]]);
}
