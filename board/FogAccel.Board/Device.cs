using FogAccel.Board.Host;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Learning;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Model.Models;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;

namespace FogAccel.Board;

/// <summary>
/// Controls a sensor node, real or emulated, over its serial port. Use it from one thread at a time. Every method
/// throws a <see cref="FogAccelException"/> within seconds if the line or the node fails.
/// </summary>
public sealed class Device : IDisposable
{
    // The node's queue has room for 28 of the monitor's frames, or 17 of those for two sensors.
    private const int MonitorFrames = 24, TwoSensorMonitorFrames = 14;

    // From the TRAIN write to the learning cycle, the core stores the vector: a clock a feature, and these.
    private const int StoreClocks = 4;

    private readonly ILine _line;
    private readonly NodeHold _hold;

    internal Device(ILine line, CancellationToken cancellation = default)
    {
        _line = line;
        try
        {
            Bus = new NodeBus(line, cancellation);
            _hold = new NodeHold(Bus, new Provenance($"the node on {line.Name}", [], [], 0));
            _hold.ReleaseStale(cancellation);
        }
        catch
        {
            line.Dispose();
            throw;
        }
    }

    /// <summary>The design that the node was built from, as read from the node.</summary>
    public Design Design => Bus.Design;

    internal NodeBus Bus { get; }

    /// <summary>Connects, as to <c>/dev/ttyUSB1</c> or <c>COM4</c>, at the design's <c>node.usb_baud</c>.</summary>
    public static Device Open(
        string port, int baud = NodeSettings.DefaultUsbBaud, CancellationToken cancellation = default) =>
        new(new SerialLine(port, baud), cancellation);

    /// <summary>The node's state now.</summary>
    public DeviceStatus ReadStatus(CancellationToken cancellation = default) => Bus.ReadStatus(cancellation);

    /// <summary>
    /// The model that the node runs, with all that it has learned. Detection stops while it is read.
    /// </summary>
    public TrainedModel ReadModel(CancellationToken cancellation = default) => _hold.Read(cancellation);

    /// <summary>Gives the node a model, and stores it in the flash.</summary>
    public void Load(TrainedModel model, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model.WhyUnfitFor(Design) is { } difference)
        {
            throw FogAccelException.BadInput(
                $"{_line.Name}: the node holds another design, {Design.Name}, which the model does not fit: "
                + $"{difference}.");
        }

        _hold.Replace(model.For(Design), () => { }, cancellation);
    }

    /// <summary>Stores the model that the node runs in its flash, now.</summary>
    public void Save(CancellationToken cancellation = default)
    {
        if (!Design.Node.Store)
        {
            throw FogAccelException.BadInput(
                $"{_line.Name}: the node has no flash store: its design sets node.store = false.");
        }

        _hold.SaveToFlash(cancellation);
    }

    /// <summary>
    /// Trains the chip on a sequence of steps, stores the resulting model in the flash, and returns it.
    /// </summary>
    public TrainedModel Train(
        TrainingCourse course, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(course);
        RequireDesign(course.Start.Design);
        uint[] learned = [];
        _hold.Replace(course.Start.For(Design), () => learned = RunSteps(course, progress, cancellation), cancellation);
        return Bus.Image.Decode(learned, course.Start.Provenance).For(course.Start.Design);
    }

    /// <summary>
    /// Streams samples through the node and the golden model, and compares. The node's model is left as it
    /// was.
    /// </summary>
    public ReplayResult Replay(
        IReadOnlyList<LabelledSample> samples, LearningMode mode = LearningMode.Supervised,
        IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        _hold.Borrow(model => new Replayer(Bus, model, mode).Run(samples, progress, cancellation),
            mode != LearningMode.Off, cancellation);

    /// <summary>
    /// Streams the node's status and samples until it is cancelled. While no samples come, an item with a null sample
    /// is given every 20 ms.
    /// </summary>
    public IEnumerable<(DeviceStatus Status, DeviceSample? Sample)> Monitor(CancellationToken cancellation = default)
    {
        var request = new Request().Read(NodeRegisters.Next).ReadSample(Design.SensorSet, following: 3);
        int inFlight = Design.SensorSet.Inertial.Count > 1 ? TwoSensorMonitorFrames : MonitorFrames;
        var requests = Enumerable.InfiniteSequence(0, 0).Select(_ => request);
        int count = NodeRegisters.Count.Of(Bus.Read(NodeRegisters.Result, cancellation)[0]);
        long? tick = null;
        foreach (var answer in Bus.Link.Run(requests, cancellation, inFlight))
        {
            if (answer.Words is not [_, .. var axes, var score, var result, var status])
            {
                continue;
            }

            int newSamples = (byte)(NodeRegisters.Count.Of(result) - count);
            bool first = NodeRegisters.First.IsSet(result);
            count += newSamples;
            if (newSamples == 0)
            {
                yield return (new DeviceStatus(status, Design.SensorSet), null);
                continue;
            }

            // A break in the sensor's stream counts as one second.
            int gap = first ? Design.SampleRate : 0;
            tick = tick is null ? 0 : tick + newSamples + gap;
            var input = LabelledSample.Of(
                [.. axes.Select(word => (short)word)], (Label)NodeRegisters.Label.Of(result), first);
            var sample = new DeviceSample(
                (double)tick! / Design.SampleRate, input, (LearningMode)NodeRegisters.Learn.Of(result),
                (int)score, NodeRegisters.Fog.IsSet(result), NodeRegisters.Cue.IsSet(result))
            {
                Pressed = NodeRegisters.Pressed.IsSet(result),
            };
            yield return (new DeviceStatus(status, Design.SensorSet), sample);
        }
    }

    /// <summary>
    /// Checks the link, the sensor, the flash and the core. The flash is checked by saving the model.
    /// </summary>
    public IReadOnlyList<DeviceCheck> SelfTest(CancellationToken cancellation = default) =>
        new SelfTest(this, cancellation).Run();

    /// <summary>Closes the port.</summary>
    public void Dispose() => _line.Dispose();

    /// <summary>
    /// The status once a node that has just been powered up has loaded its model and tried its sensor.
    /// </summary>
    internal DeviceStatus ReadSettledStatus(CancellationToken cancellation) =>
        Bus.Await(status => !status.StoreBusy && status.Sensor != SensorState.Starting,
            NodeHold.StoreTimeout, cancellation);

    /// <summary>
    /// As <see cref="ReadModel"/>, but detection goes on, and so may learning while the model is read.
    /// </summary>
    internal TrainedModel PeekModel(CancellationToken cancellation) => _hold.ReadWithoutHold(cancellation);

    /// <summary>Refuses a design whose core would compute anything else than the node's.</summary>
    internal void RequireDesign(Design design)
    {
        string[] outsideTheCore = ["trigger.", "cue.", "node.", "button.", "network.lanes"];
        var differences = design.DifferencesFrom(Design, Reach.Hardware)
            .Where(change => !outsideTheCore.Any(start => change.Key.StartsWith(start, StringComparison.Ordinal)))
            .Select(change => $"{change.Key} is {change.There} in the node and {change.Here} in {design.Name}")
            .ToList();
        if (differences.Count > 0)
        {
            throw FogAccelException.BadInput(
                $"{_line.Name}: the node holds another design, {Design.Name}: "
                    + $"{string.Join("; ", differences)}. Name the node's design with --design.");
        }
    }

    // Returns the words of the model that results.
    private uint[] RunSteps(TrainingCourse course, IProgress<double>? progress, CancellationToken cancellation)
    {
        if (course.StepCount == 0)
        {
            return Bus.ReadModel(cancellation);
        }

        var registers = Bus.Image.Registers.RequireLearning();
        int clocks = CoreCost.Of(Design).LearningCycle + Design.Classifier.Inputs + StoreClocks;
        int sent = 0;

        // A long vector takes more than one frame.
        IEnumerable<Request> RequestsFor(TrainingStep step) =>
        [
            .. step.Inputs.Chunk(Request.MostWords)
                .Select((run, index) => new Request().Write(registers.Vector, index * Request.MostWords, run)),
            new Request().Write(LearningRegisters.Train, 0, [(int)Bus.Image.Words(step).Last().Value])
                .AddBusyClocks(clocks),
        ];

        var requests = course.Steps.SelectMany((step, index) =>
        {
            sent = index + 1;
            return RequestsFor(step);
        });
        foreach (var _ in Bus.RunHeld(Request.Packed(requests), cancellation))
        {
            progress?.Report((double)sent / course.StepCount);
        }

        uint taken = Bus.Read(LearningRegisters.Steps, cancellation)[0];
        if (taken != LearningRegisters.Steps.Encode(course.StepCount))
        {
            throw Bus.Link.Failure($"the node was sent {course.StepCount} steps, but counted {taken} (modulo 65,536).");
        }

        return Bus.ReadModel(cancellation);
    }
}
