using FogAccel.Board;
using FogAccel.Board.Building;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>Where to trace a trial: the node of which power-up, counted from 1, and from what time.</summary>
internal sealed record Waveform(string Path, int PowerUp, double From);

/// <summary>
/// The bench of one exercise: a node that is shaken without pause, a host, a log of the pins, and the checks made
/// so far. The first check that fails ends the exercise.
/// </summary>
internal sealed class NodeTrial(TrainedModel model, Steering steering, NodeSimulator bench)
{
    private SimulatedNode? _node;

    public TrainedModel Model => model;

    public Design Design => model.Design;

    public Steering Steering => steering;

    public NodeSimulator Bench { get; set; } = bench;

    public Waveform? Waveform { get; init; }

    public SimulatedNode Node => _node!;

    public StrictHost Host { get; private set; } = null!;

    public PinLog Log { get; private set; } = null!;

    public SensorTiming Timing => new(Design, Bench.Clock);

    public double Now => _node?.Seconds ?? 0;

    // The node's own measures of time, in seconds.
    public double Clock => 1.0 / Bench.Clock.Hz;

    public double Poll => Timing.PollClocks * Clock;

    public double Period => Timing.Polls * Poll;

    public double Tick => 1 / Timing.TickHz;

    public double Second => SensorTiming.TicksPerSecond * Tick;

    public bool Button { get; set; }

    public int PowerUps { get; private set; }

    /// <summary>The function that is being tried, by which a failure is named.</summary>
    public string Function { get; private set; } = "";

    public OrderedDictionary<string, long> Checks { get; } = [];

    public List<string> Untried { get; } = [];

    public string? Failure { get; private set; }

    /// <summary>Whether the exercise passed.</summary>
    public bool Run(Action<NodeTrial> exercise)
    {
        try
        {
            exercise(this);
        }
        catch (FogAccelException error) when (error.Kind == FailureKind.CheckFailed)
        {
            Failure = error.Message.TrimEnd('.');
        }
        finally
        {
            _node?.Dispose();
        }

        return Failure is null;
    }

    public void Begin(string function) => Function = function;

    /// <summary>Whether the design can be made to freeze. If not, these functions are noted as untried.</summary>
    public bool CanFreeze(params string[] functions)
    {
        Untried.AddRange(steering.SamplesToFreeze is null ? functions : []);
        return steering.SamplesToFreeze is not null;
    }

    /// <summary>Cuts the power of the last node, and starts another.</summary>
    public void PowerUp(FlashImage? flash = null, SensorFault sensor = SensorFault.None)
    {
        _node?.Dispose();
        _node = null;
        bool traced = ++PowerUps == Waveform?.PowerUp;
        _node = Bench.Start(flash, traced ? Waveform!.Path : null);
        if (traced)
        {
            Node.TraceFrom(Waveform!.From);
        }

        var random = new Random(1);
        Node.Wearer = _ => Steering.Shake(random, Button ? Label.Freeze : Label.NoFreeze);
        Node.SetSensor(sensor);
        (Host, Log) = (new StrictHost(Node, Design), new PinLog(Node));
    }

    public void RunTo(double seconds) => Node.Run(seconds - Now);

    public void RunUntil(Func<bool> done, double seconds, string what)
    {
        for (double end = Now + seconds; !done() && Now < end;)
        {
            Node.Run(Poll);
        }

        Expect(done(), $"{what} within {seconds:G3} s");
    }

    public DeviceStatus Await(Func<DeviceStatus, bool> done, double seconds, string what)
    {
        DeviceStatus? status = null;
        RunUntil(() => done(status = Host.Status()), seconds, what);
        return status!;
    }

    public DeviceStatus AwaitStore() =>
        Await(status => !status.StoreBusy, Bench.Clock.SaveSeconds, "the store must be done");

    public void AwaitSensor() =>
        Await(status => status.Sensor == SensorState.Running, 0.6 + Bench.GyroscopeStart, "the sensor must run");

    public void Hold()
    {
        AwaitStore();
        Host.Control(NodeRegisters.Hold);
        Await(status => status.Held, Period, "a hold must take the node");
    }

    /// <summary>Gives the node a whole model, and leaves it unsaved.</summary>
    public void Install(BusWord[] words)
    {
        Hold();
        Host.WriteModel(words);
        Host.Control(NodeRegisters.Commit);
        Host.Control(NodeRegisters.Release);
    }

    /// <summary>Seconds within which a node with the freezing model cues, from its sensor's start.</summary>
    public double TimeToCue() =>
        0.6 + ((steering.SamplesToFreeze!.Value + Design.Decision.Every + TriggerTimes.Of(Design).Run) * Period);

    public void Expect(bool holds, string rule)
    {
        Checks[Function] = Checks.GetValueOrDefault(Function) + 1;
        if (!holds)
        {
            throw FogAccelException.CheckFailed(rule);
        }
    }

    public void Equal<T>(T found, T expected, string what) =>
        Expect(EqualityComparer<T>.Default.Equals(found, expected), $"{what} must be {expected}, and is {found}");

    public void Near(double found, double expected, double tolerance, string what) =>
        Expect(Math.Abs(found - expected) <= tolerance, $"{what} must be {expected:G6} s, and is {found:G6} s");

    public void Shows(Pins pin, bool high, string when) =>
        Expect(Node.Pins.HasFlag(pin) == high,
            $"the {Key.SnakeCase($"{pin}")} pin must be {(high ? "high" : "low")} {when}");

    public void HasModel(BusWord[] words, string when)
    {
        foreach (var (word, found) in words.Zip(Host.ReadModel()))
        {
            Equal(found, word.Value, $"{when}, the model's word at {word.Address:x4}");
        }
    }
}
