using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Onnx;

/// <summary>The latest layer's outputs as a convolution or a pool meets them: [1, channels, time].</summary>
/// <param name="Channels">Which of that layer's units each channel is.</param>
/// <param name="Before">The steps of padding that the tensor already has at its start.</param>
/// <param name="After">And at its end.</param>
/// <param name="TimeAxis">Among the axes that follow the channels; any other has one element.</param>
internal sealed record Sweep(int[] Channels, int Before, int After, int TimeAxis)
{
    public static Sweep Of(Tensor input, LayerList layers)
    {
        if (input.Shape is not [1, var channels and > 0, _, ..] || input.Shape.Skip(2).Count(size => size != 1) > 1)
        {
            throw new NodeFault($"its input is {input.Size}. Only one dimension is supported: [1, channels, time], "
                + "or the same with a height of 1.");
        }

        double[][] rows = [.. input.Values.Chunk(input.Values.Length / channels)];
        int before = rows[0].TakeWhile(place => place == Tensor.Padding).Count();
        int after = rows[0].Length - before - layers.Length;
        bool IsChannel(double[] row) => row[before] >= 0 && row.Index().All(each => each.Item ==
            (each.Index < before || each.Index >= before + layers.Length ? Tensor.Padding
                : row[before] + ((each.Index - before) * layers.Channels)));

        return after >= 0 && rows.All(IsChannel)
            ? new Sweep(
                [.. rows.Select(row => (int)row[before])], before, after,
                Array.FindLastIndex(input.Shape, size => size > 1) is >= 2 and var axis ? axis - 2 : input.Rank - 3)
            : throw new NodeFault($"its input of {input.Size} is not the {layers.Length} steps of {layers.Channels} "
                + "channels that came before, whole and in order. A kernel can only move along time.");
    }

    /// <summary>One of a node's lists, along time. Along any other axis it must be as if it were left out.</summary>
    public int Along(int[]? values, int standard, int axes, int side = 0)
    {
        int[] own = values?[(side * axes)..((side + 1) * axes)] ?? [.. Enumerable.Repeat(standard, axes)];
        return own.Where((_, axis) => axis != TimeAxis).All(value => value == standard)
            ? own[TimeAxis]
            : throw new NodeFault("its kernel or its padding has two dimensions, and only one is supported.");
    }

    /// <summary>A layer with the node's stride and padding, and the tensor's.</summary>
    public LayerSettings Settings(Node node, LayerKind kind, int kernel)
    {
        int axes = node[0].Rank - 2, length = node[0].Shape[2 + TimeAxis];
        int stride = node.Integers("strides")?[TimeAxis] ?? 1;
        if (stride < 1 || kernel < 1)
        {
            throw new NodeFault("its kernel and its stride must be at least 1.");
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
    public Tensor Outputs(Tensor input, IReadOnlyList<int> channels, LayerList layers) =>
        (input with { Version = layers.Version }).Build(
            [1, channels.Count, .. input.Shape.Skip(2).Select((_, axis) => axis == TimeAxis ? layers.Length : 1)],
            index => (index[2 + TimeAxis] * layers.Channels) + channels[index[1]]);
}
