using FogAccel.Model.Classifiers.Cnn;

namespace FogAccel.Study.Onnx;

/// <summary>
/// Imports ONNX's pooling operators (MaxPool, AveragePool, their global forms, ReduceMax and ReduceMean) as pool
/// layers of the CNN that is being built.
/// </summary>
internal sealed class PoolOperators(LayerBuilder layers)
{
    public Tensor Pool(Node node, LayerKind kind)
    {
        var input = layers.RequireLatest(node[0]);
        var view = TimeAxisView.Of(input, layers);
        int kernel = view.Along(node.Integers("kernel_shape") ?? [], 1, input.Rank - 2);
        int length = layers.Length;
        var settings = view.Settings(node, kind, kernel);
        if (node.Integers("dilations")?.Any(dilation => dilation != 1) == true)
        {
            throw new ImportFault("a pool cannot be dilated.");
        }

        if (kind == LayerKind.MaxPool && view.Before + view.After > 0 && !layers.IsNonNegative)
        {
            throw new ImportFault(
                "a maximum ignores its padding, so zeros may be added to its input only after a ReLU.");
        }

        // The range of steps that an average divides by, where step 0 is the first that is not padding.
        var (first, end) = node.Integer("count_include_pad", 0) == 1
            ? (-settings.PadBefore, length + settings.PadAfter)
            : (-view.Before, length + view.After);

        // With ceil_mode, a last window that is only partly filled counts too, and gets padding to fill it.
        var planned = new Layer(settings, 0, length, 1);
        int next = planned.StartOf(planned.Positions);
        if (node.Integer("ceil_mode", 0) == 1 && next < length + view.After
            && (planned.PaddedLength - kernel) % planned.Stride != 0)
        {
            settings = settings with { PadAfter = next + kernel - length };
        }

        layers.AddPool(settings);

        // The hardware always divides by the kernel's size, so the windows at the edges are scaled to correct that.
        if (kind == LayerKind.AveragePool)
        {
            layers.Rescale(
                from place in Enumerable.Range(0, layers.Length * layers.Channels)
                let start = planned.StartOf(place / layers.Channels)
                select (place, (double)kernel / (Math.Min(start + kernel, end) - Math.Max(start, first)), 0.0));
        }

        return view.Outputs(input, view.Channels, layers);
    }

    public Tensor PoolAll(Tensor input, LayerKind kind)
    {
        var view = TimeAxisView.Of(input, layers);
        input.RequireLayerOutputs();
        layers.AddPool(new LayerSettings { Kind = kind, Kernel = layers.Length });
        return view.Outputs(input, view.Channels, layers);
    }

    public Tensor Reduce(Node node, LayerKind kind)
    {
        var input = layers.RequireLatest(node[0]);
        var all = Enumerable.Range(0, input.Rank).ToList();
        int[] axes = [.. (node.Integers("axes", 1) ?? [.. all]).Select(axis => Tensor.Axis(axis, input.Rank)).Order()];
        int[] kept = [.. all.Except(axes).Select(axis => input.Shape[axis])];
        int channels = Tensor.CountOf(kept);
        var pooled = PoolAll(
            input.Transposed([.. all.Except(axes), .. axes]).Reshaped(1, channels, input.Values.Length / channels),
            kind);
        return pooled.Reshaped(node.Integer("keepdims", 1) == 1
            ? [.. input.Shape.Select((size, axis) => axes.Contains(axis) ? 1 : size)]
            : kept);
    }
}
