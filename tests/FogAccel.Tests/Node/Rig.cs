using FogAccel.Board;
using FogAccel.Model.Models;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Network;

namespace FogAccel.Tests.Node;

/// <summary>A simulated node and its host, both in simulated time. Most tests share one build of it.</summary>
internal sealed class Rig : IDisposable
{
    public const int LongestCueSeconds = 3;
    public const int ByButton = 4, ByBle = 12;

    private static readonly Lazy<Task<NodeSimulator>> Shared = new(() => BuildAsync(RtlSource.Generate(Model)));

    private Device _device;

    public Rig(NodeSimulator simulator, FlashImage flash = null)
    {
        Node = simulator.Start(flash);
        Line = new SimulatedLine(Node);
        Node.Movement = new Playback(SyntheticWalk.Samples(simulator.Design), simulator.Design.SampleRate).At;
        Node.PinsChanged += (time, pins) => PinChanges.Add((time, pins));
    }

    public static TrainedModel Model { get; } =
        TrainedModel.Shipped("wearable").For(Design.Load("wearable", $"trigger.longest_s={LongestCueSeconds}"));

    /// <summary>A model whose output unit's bias makes everything that moves a freeze.</summary>
    public static TrainedModel AlwaysFreezing { get; } = WithWeights(Model.Weights.Select((_, index) =>
        index == Model.Weights.Length - Model.Design.Network.Hidden - 1 ? 7 << Model.Design.Formats.WeightFraction
            : 0));

    public SimulatedNode Node { get; }

    public SimulatedLine Line { get; }

    public Device Device => _device ??= new Device(Line);

    public List<(double Time, Pins Pins)> PinChanges { get; } = [];

    public static Task<NodeSimulator> Simulator => Shared.Value;

    public static int SaveSeconds => NodeVerifier.ClockFor(Model.Design).SaveSeconds;

    /// <summary>Builds Verilog of the rig's design, as <c>verify</c> does.</summary>
    public static Task<NodeSimulator> BuildAsync(IEnumerable<KeyValuePair<string, string>> verilog) =>
        new NodeSource(Model.Design, verilog).At(NodeVerifier.ClockFor(Model.Design)).BuildAsync(default);

    public static async Task<Rig> StartAsync(FlashImage flash = null) => new(await Shared.Value, flash);

    /// <summary>A model that is unlike any other made from another <paramref name="mark"/>.</summary>
    public static TrainedModel Marked(int mark) => WithWeights(Model.Weights.Select(weight => weight ^ mark));

    public static NetworkTraining Plan(int steps, int seed = 1)
    {
        var design = Model.Design.With($"training.steps={steps}");
        return NetworkTraining.Of(design, [SyntheticWalk.Record(design.SampleRate, seconds: 40)], seed);
    }

    public static void AssertSame(TrainedModel actual, TrainedModel expected) =>
        Assert.That(ModelFile.Checksum(actual), Is.EqualTo(ModelFile.Checksum(expected)));

    /// <summary>What a node with this flash runs after it has been powered up.</summary>
    public static async Task<TrainedModel> ModelAfterRestart(FlashImage flash)
    {
        using var rig = await StartAsync(flash.Copy());
        return rig.Device.ReadModel();
    }

    public DeviceStatus StatusAfter(double seconds)
    {
        Node.Run(seconds);
        return Device.ReadStatus();
    }

    public void RunUntil(Func<bool> done, double seconds)
    {
        for (double end = Node.Seconds + seconds; !done(); Node.Run(0.005))
        {
            Assert.That(Node.Seconds, Is.LessThan(end), $"It did not happen within {seconds} s.");
        }
    }

    public List<DeviceSample> Samples(int count) =>
        [.. Device.Monitor().Take(count + 100).Select(each => each.Sample).OfType<DeviceSample>().Take(count)];

    /// <summary>When a pin went high, and for how long. A pulse that has not ended is left out.</summary>
    public List<(double Start, double Length)> Pulses(Pins pin)
    {
        var edges = PinChanges.Prepend((0, Pins.None)).Zip(PinChanges)
            .Where(pair => (pair.First.Pins ^ pair.Second.Pins).HasFlag(pin)).Select(pair => pair.Second.Time);
        return [.. edges.Chunk(2).Where(pair => pair.Length == 2).Select(pair => (pair[0], pair[1] - pair[0]))];
    }

    public void Dispose() => Node.Dispose();

    private static TrainedModel WithWeights(IEnumerable<int> weights) =>
        new(Model.Design, Model.Normalisation, [.. weights], Model.Anchors, Model.References, Model.Provenance);
}
