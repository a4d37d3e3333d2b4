using System.Collections.Concurrent;
using System.Numerics;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>
/// Trains a CNN in floating point with the Adam optimiser. A batch is split into blocks of 16 windows, which run in
/// parallel. Each block has its own random numbers and gradient, and the gradients are added in order, so the result
/// does not depend on the number of cores.
/// </summary>
internal sealed class Adam(CnnLayout layout, WindowSampler sampler, int seed)
{
    // Keras's defaults.
    private const float Beta1 = 0.9f, Beta2 = 0.999f, Epsilon = 1e-7f;

    public int Cores { get; init; } = Environment.ProcessorCount;

    public FloatCnn Run(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var (settings, layers, random) = (layout.Settings, layout.Listed, new Random(seed));
        float[][] Zeros() => [.. layers.Select(layer => new float[layer.WeightCount])];
        float[][] weights = [.. layers.Select(layer => GlorotUniform(layer, random))];
        float[][] means = Zeros(), squares = Zeros();
        float[][][] gradients = [.. Enumerable.Range(0, settings.Batch / LaneBuffer.Windows).Select(_ => Zeros())];
        var idle = new ConcurrentBag<Backpropagation>();
        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Cores };
        for (int step = 1; step <= settings.Steps; step++)
        {
            int[] seeds = [.. gradients.Select(_ => random.Next())];
            Parallel.For(0, gradients.Length, options, block =>
            {
                var pass = idle.TryTake(out var free) ? free : new Backpropagation(layers);
                var blockRandom = new Random(seeds[block]);
                var targets = sampler.Draw(pass.Windows, blockRandom);
                pass.Run(weights, targets, blockRandom, gradients[block]);
                idle.Add(pass);
            });

            double rate = settings.Rate * Math.Sqrt(1 - Math.Pow(Beta2, step)) / (1 - Math.Pow(Beta1, step));
            for (int layer = 0; layer < weights.Length; layer++)
            {
                foreach (float[][] other in gradients.Skip(1))
                {
                    Add(other[layer], gradients[0][layer]);
                }

                Step(weights[layer], means[layer], squares[layer], gradients[0][layer], (float)rate);
            }

            progress?.Report((double)step / settings.Steps);
        }

        return weights.All(layer => layer.All(float.IsFinite))
            ? new FloatCnn(layers, [.. weights.Select(layer => Array.ConvertAll(layer, weight => (double)weight))])
            : throw FogAccelException.BadInput("The CNN's training diverged. Lower cnn.rate.");
    }

    // A layer's starting weights. Each unit's row begins with its bias, which starts at 0.
    private static float[] GlorotUniform(Layer layer, Random random)
    {
        int fanOut = layer.Units * (layer.Kind == LayerKind.Conv ? layer.Kernel : 1);
        float limit = MathF.Sqrt(6f / (layer.Taps + fanOut));
        return
        [
            .. Enumerable.Range(0, layer.WeightCount)
                .Select(i => i % layer.Row == 0 ? 0 : ((2 * random.NextSingle()) - 1) * limit),
        ];
    }

    private static void Add(float[] values, float[] sums)
    {
        int i = 0;
        for (; i + Vector<float>.Count <= sums.Length; i += Vector<float>.Count)
        {
            (new Vector<float>(sums, i) + new Vector<float>(values, i)).CopyTo(sums, i);
        }

        for (; i < sums.Length; i++)
        {
            sums[i] += values[i];
        }
    }

    private void Step(float[] weights, float[] means, float[] squares, float[] sums, float rate)
    {
        float share = 1f / layout.Settings.Batch;
        for (int i = 0; i < weights.Length; i++)
        {
            float gradient = sums[i] * share;
            means[i] += (1 - Beta1) * (gradient - means[i]);
            squares[i] += (1 - Beta2) * ((gradient * gradient) - squares[i]);
            weights[i] -= rate * means[i] / (MathF.Sqrt(squares[i]) + Epsilon);
        }
    }
}
