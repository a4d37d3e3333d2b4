using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Settings;
using FsCheck;
using FsCheck.Fluent;

namespace FogAccel.Tests.Support;

/// <summary>Draws small CNNs of every shape, and holds one that has every kind of layer.</summary>
internal static class RandomCnns
{
    private const int MostProducts = 6000;

    public static Design Small { get; } = Design.Parse(
        """
        name = "small-cnn"
        cnn = { signals = ["gz", "ax", "ay"], window = 30, steps = 150, batch = 32, rate = 0.01 }
        decision = { classifier = "cnn", every = 4 }
        trigger = { longest_s = 3 }
        training = { steps = 1500 }
        layer = [
          { kind = "conv", units = 5, kernel = 4, stride = 2, pad_before = 2, pad_after = 3, activation = "relu" },
          { kind = "conv", units = 3, kernel = 2 },
          { kind = "max_pool", kernel = 3, stride = 2, pad_before = 1 },
          { kind = "average_pool", kernel = 3, pad_after = 2 },
          { kind = "dense", units = 4, activation = "sigmoid" },
          { kind = "dense", units = 1, activation = "sigmoid" },
        ]
        """, "small");

    public static Gen<Design> Any => Gen.Choose(0, int.MaxValue - 1).Select(Draw);

    public static Design Draw(int seed)
    {
        var random = new Random(seed);
        return Enumerable.InfiniteSequence(0, 0).Select(_ => TryDraw(random)).OfType<Design>()
            .First(design => CnnClassifier.LayoutOf(design).Products <= MostProducts);
    }

    private static Design? TryDraw(Random random)
    {
        T One<T>(params T[] choices) => choices[random.Next(choices.Length)];
        LayerSettings AnyLayer(int _)
        {
            int kernel = One(1, 2, 2, 3, 4, 5, 9);
            return new LayerSettings
            {
                Kind = One(LayerKind.Conv, LayerKind.Conv, LayerKind.Dense, LayerKind.MaxPool, LayerKind.AveragePool),
                Units = One(1, 2, 3, 4, 7),
                Kernel = kernel,
                Stride = One<int?>(null, null, 1, 2, 7),
                PadBefore = One(0, random.Next(kernel)),
                PadAfter = One(0, random.Next(kernel)),
                Activation = One(Activation.None, Activation.Relu, Activation.Relu, Activation.Sigmoid),
                Dropout = One(0, 0.3),
            };
        }

        string[] sensors = [.. Enumerable.Range(1, One(1, 1, 2, 3)).Select(number => $"sensor{number}")];
        var signals = AxisList.All.On(sensors).Axes.OrderBy(_ => random.Next()).Take(One(1, 2, 3, 5, 6, 9));
        LayerSettings last = new() { Kind = LayerKind.Dense, Activation = Activation.Sigmoid };
        try
        {
            return Design.Parse(
                "name = \"random\"", "random", "decision.classifier=cnn", $"sample_rate={One(20, 50, 64)}",
                $"decision.every={One(1, 3, 8, 16)}", $"decision.smoothing={One(1, 1, 4)}",
                $"decision.hysteresis={One(0, 0.1)}", $"hardware.tables={One("rom", "rom", "logic")}",
                $"sensors={Key.Spell(sensors)}", $"cnn.signals={Key.Spell(new AxisList([.. signals]))}",
                $"cnn.window={One(8, 9, 16, 25, 32, 64, 100, 300)}",
                $"cnn.standardise={One("true", "true", "false")}", $"cnn.lanes={One(2, 2, 4, 4, 8, 32)}",
                $"network.lanes={One(1, 2)}", "learning.reservoir=8")
                .WithList("layer", [.. Enumerable.Range(0, random.Next(5)).Select(AnyLayer), last])
                .With($"cnn.learns={One("true", "false", "false")}");
        }
        catch (FogAccelException)
        {
            return null;
        }
    }
}
