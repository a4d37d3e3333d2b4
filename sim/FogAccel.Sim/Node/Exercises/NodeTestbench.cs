using FogAccel.Board;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Asks for a waveform of an exercise: the file, which power-up to trace (from 1), and from what time.
/// </summary>
internal sealed record Waveform(string Path, int PowerUp, double From);

/// <summary>
/// The testbench for one exercise, which is a directed test of the node. It has a simulated node whose sensor is shaken
/// all the time, a USB host, a log of the pins, and assertions. The first assertion that fails ends the exercise.
/// </summary>
internal sealed class NodeTestbench(TrainedModel model, TestModels models, NodeSimulator simulator)
{
    private SimulatedNode? _node;

    public TrainedModel Model => model;

    public Design Design => model.Design;

    public TestModels Models => models;

    public NodeSimulator Simulator { get; set; } = simulator;

    public Waveform? Waveform { get; init; }

    public SimulatedNode Node => _node!;

    public StrictHost Host { get; private set; } = null!;

    public PinLog Log { get; private set; } = null!;

    public SensorTiming Timing => new(Design, Simulator.Clock);

    public double Now => _node?.Seconds ?? 0;

    // The node's periods in seconds: its clock, a poll of the sensor, a sample, a tick of its time base, and what it
    // counts as one second.
    public double ClockPeriod => 1.0 / Simulator.Clock.Hz;

    public double PollPeriod => Timing.PollClocks * ClockPeriod;

    public double SamplePeriod => Timing.Polls * PollPeriod;

    public double TickPeriod => 1 / Timing.TickHz;

    public double NodeSecond => SensorTiming.TicksPerSecond * TickPeriod;

    public bool Button { get; set; }

    public int PowerUps { get; private set; }

    /// <summary>The function of the node that is under test. A failure reports it as its stage.</summary>
    public string CurrentFunction { get; private set; } = "";

    /// <summary>How many assertions were made on each function.</summary>
    public OrderedDictionary<string, long> Checks { get; } = [];

    /// <summary>Functions that could not be tested with this design.</summary>
    public List<string> Untried { get; } = [];

    public string? Failure { get; private set; }

    /// <summary>Runs an exercise, and returns whether it passed.</summary>
    public bool Run(Action<NodeTestbench> exercise)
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

    /// <summary>Names the function that the following assertions test.</summary>
    public void Begin(string function) => CurrentFunction = function;

    /// <summary>Whether the design can be made to freeze. If not, these functions are noted as untried.</summary>
    public bool CanFreeze(params string[] functions)
    {
        Untried.AddRange(models.SamplesToFreeze is null ? functions : []);
        return models.SamplesToFreeze is not null;
    }

    /// <summary>Starts a fresh node, after cutting the power of any earlier one.</summary>
    public void PowerUp(FlashImage? flash = null, SensorFault sensor = SensorFault.None)
    {
        _node?.Dispose();
        _node = null;
        PowerUps++;
        bool traced = PowerUps == Waveform?.PowerUp;
        _node = Simulator.Start(flash, traced ? Waveform!.Path : null);
        if (traced)
        {
            Node.TraceFrom(Waveform!.From);
        }

        var random = new Random(1);
        Node.Movement = _ => Models.Shake(random, Button ? Label.Freeze : Label.NoFreeze);
        Node.SetSensor(sensor);
        Host = new StrictHost(Node, Design);
        Log = new PinLog(Node);
    }

    public void RunTo(double seconds) => Node.Run(seconds - Now);

    public void RunUntil(Func<bool> done, double seconds, string what)
    {
        for (double end = Now + seconds; !done() && Now < end;)
        {
            Node.Run(PollPeriod);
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
        Await(status => !status.StoreBusy, Simulator.Clock.SaveSeconds, "a save or load must end");

    public void AwaitSensor() =>
        Await(status => status.Sensor == SensorState.Running, 0.6 + Simulator.GyroscopeStart, "the sensor must run");

    /// <summary>
    /// Has the host take the core from the sensor, as it must before it feeds samples or writes a model.
    /// </summary>
    public void TakeHold()
    {
        AwaitStore();
        Host.Control(NodeRegisters.Hold);
        Await(status => status.Held, SamplePeriod, "the host must get its hold");
    }

    /// <summary>Writes and commits a model, without saving it to the flash.</summary>
    public void InstallModel(BusWord[] words)
    {
        TakeHold();
        Host.WriteModel(words);
        Host.Control(NodeRegisters.Commit);
        Host.Control(NodeRegisters.Release);
    }

    /// <summary>The most seconds from the sensor's start to a cue, with the model that always finds a freeze.</summary>
    public double TimeToCue() =>
        0.6 + ((models.SamplesToFreeze!.Value + Design.Decision.Every + TriggerTimes.Of(Design).Run) * SamplePeriod);

    public void Expect(bool holds, string rule)
    {
        Checks[CurrentFunction] = Checks.GetValueOrDefault(CurrentFunction) + 1;
        if (!holds)
        {
            throw FogAccelException.CheckFailed(rule);
        }
    }

    public void ExpectEqual<T>(T found, T expected, string what) =>
        Expect(EqualityComparer<T>.Default.Equals(found, expected), $"{what} must be {expected}, and is {found}");

    public void ExpectNear(double found, double expected, double tolerance, string what) =>
        Expect(Math.Abs(found - expected) <= tolerance, $"{what} must be {expected:G6} s, and is {found:G6} s");

    public void ExpectPin(Pins pin, bool high, string when) =>
        Expect(Node.Pins.HasFlag(pin) == high,
            $"the {Key.SnakeCase($"{pin}")} pin must be {(high ? "high" : "low")} {when}");

    public void ExpectModel(BusWord[] words, string when)
    {
        foreach (var (word, found) in words.Zip(Host.ReadModel()))
        {
            ExpectEqual(found, word.Value, $"{when}, the model's word at {word.Address:x4}");
        }
    }
}
