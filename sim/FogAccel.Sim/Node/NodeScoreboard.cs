using FogAccel.Board;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Node;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Node;

/// <summary>
/// Checks a simulated node from its sensor to its cue. It gives the golden model the readings that crossed the I2C
/// pins, and compares the results with what the node reports over USB and drives on its pins.
/// </summary>
internal sealed class NodeScoreboard
{
    // Within this time of a change, the debounced button may have either level.
    private const double BounceSeconds = 0.07;
    // The host sees a save end at its own pace, and so cannot tell whether this many samples still fell within it.
    private const int SaveDoubtSamples = 2;

    private const Pins CuePins = Pins.Cue | Pins.Motor | Pins.Buzzer;

    private readonly TrainedModel _model;
    private readonly LearningMode _mode;
    private readonly GoldenModel _golden;
    private readonly Trigger _trigger;
    private readonly WearerButton? _wearerButton;
    private readonly Metronome _metronome;
    private readonly Dictionary<string, long> _compared = [];
    private readonly List<(double Time, bool Pressed)> _button = [(double.NegativeInfinity, false)];
    private readonly Queue<PendingSample> _pending = [];
    private Pins _expectedPins, _pins;
    private long _checked, _mismatches, _steps, _turnedDown, _edges, _expectedEdges;
    private int _samplesSinceSaving = int.MaxValue;

    public NodeScoreboard(TrainedModel model, LearningMode mode, SimulatedNode node)
    {
        _model = model;
        _wearerButton = model.Design.Button is null ? null : new WearerButton(model.Design);
        _mode = mode;
        _golden = new GoldenModel(model);
        _trigger = new Trigger(model.Design);
        _metronome = new Metronome(model.Design);
        var decimator = new Decimator(model.Design);
        node.PinsChanged += (_, pins) =>
        {
            _edges += Edges(_pins, pins & CuePins);
            _pins = pins & CuePins;
        };
        node.SensorRead += (time, reading) =>
        {
            if (decimator.Step(reading) is { } sample)
            {
                _pending.Enqueue(new PendingSample(time, sample, _pins, _edges));
            }
        };
    }

    public long Samples { get; private set; }

    public double LastSampleTime { get; private set; }

    public Mismatch? FirstMismatch { get; private set; }

    /// <summary>The switches 3:2 that ask a design's node for a way of learning.</summary>
    public static int SwitchesFor(Design design, LearningMode mode) => (design.Button, mode) switch
    {
        (not null, LearningMode.Supervised) => 3,
        (_, LearningMode.Off or LearningMode.Button) => 0,
        _ => (int)mode,
    };

    /// <summary>
    /// Decides and records whether the button is down, which the movement that it returns shows as a freeze. A rater's
    /// is held during a freeze, and the wearer's while the labels stand for a press.
    /// </summary>
    public LabelledSample NoteButton(double time, LabelledSample movement)
    {
        if (_wearerButton is not null)
        {
            bool down = _mode == LearningMode.Button && movement.Label != Label.Unknown;
            movement = movement with { Label = down ? Label.Freeze : Label.NoFreeze };
        }

        if (_button[^1].Pressed != (movement.Label == Label.Freeze))
        {
            _button.Add((time, !_button[^1].Pressed));
        }

        return movement;
    }

    /// <summary>Checks one sample that the node has reported. A counted sample is one of the user's.</summary>
    public void Check(DeviceSample reported, DeviceStatus status, bool counted)
    {
        if (!_pending.TryDequeue(out var pending))
        {
            Fail("samples", "the node reported a sample that its sensor did not give");
            return;
        }

        // The pins were recorded when this sample's last reading arrived, so they show the previous sample's result.
        Compare("pins", "cue LED, motor and buzzer", (long)_expectedPins, (long)pending.Pins);
        Compare("pins", "edges so far", _expectedEdges, pending.Edges);
        foreach (var (axis, (golden, rtl)) in pending.Sample.Words.Zip(reported.Input.Words).Index())
        {
            Compare("samples", $"axis {axis}", golden, rtl);
        }

        CheckInputs(reported, status, pending.Time);
        var detection = _golden.Step(
            pending.Sample with { Label = reported.Input.Label, StartsSegment = _checked == 0 }, reported.Learning);
        bool cue = _wearerButton?.Step(detection.Fog, reported.Pressed, mayTeach: !status.StoreBusy)
            ?? _trigger.Step(detection.Fog);
        Compare("decision", "score", detection.RawScore, reported.RawScore);
        Compare("decision", "fog", detection.Fog, reported.Fog);
        if (status.Sensor == SensorState.Running)
        {
            // A sensor fault may end the cue before the host reads it, so only a running sensor is checked.
            Compare("trigger", "cue", cue, reported.Cue);
        }

        var pins = (cue ? Pins.Cue : Pins.None) | (_metronome.Step(cue) ? Pins.Motor : Pins.None);
        _expectedEdges += Edges(_expectedPins, pins);
        _expectedPins = pins;
        _steps += detection.Lesson == Lesson.Learned ? 1 : 0;
        _turnedDown += detection.Lesson == Lesson.TurnedDown ? 1 : 0;
        _checked++;
        if (counted && FirstMismatch is null)
        {
            Samples++;
            LastSampleTime = pending.Time;
        }
    }

    /// <summary>
    /// The last check, once the sensor is stalled: no cue is on, and the node has learned the golden model's weights.
    /// </summary>
    public void CheckEnd(TrainedModel learned)
    {
        Compare("pins", "with the sensor stalled", (long)Pins.None, (long)_pins);
        var image = new ModelImage(_model.Design);
        foreach (var (golden, rtl) in image.Words(_golden.Snapshot()).Zip(image.Words(learned)))
        {
            Compare("model", $"the word at {golden.Address:x4}", golden.Value, rtl.Value);
        }
    }

    public void Fail(string stage, string item, long? golden = null, long? rtl = null)
    {
        FirstMismatch ??= new Mismatch(Samples, stage, item, golden, rtl);
        _mismatches++;
    }

    public Verdict ToVerdict(double seconds)
    {
        return new Verdict
        {
            Design = _model.Design.Name,
            Level = "node",
            Samples = Samples,
            Mismatches = _mismatches,
            FirstMismatch = FirstMismatch,
            Compared = _compared,
            Clocks = Clocks.Counted(_model.Design),
            Learning = LearningCounts.Of(_steps, _turnedDown, _model, _golden.Weights),
            Saturations = SaturationCounts.Of(_golden),
            Seconds = seconds,
            Notes =
            [
                $"The cue pins had {_edges} edges.",
                "The pins do not show the core's clocks: they are counted from its schedule, "
                    + "and measured at --level core.",
            ],
        };
    }

    private static int Edges(Pins before, Pins after) => int.PopCount((int)(before ^ after));

    // The label and the learning mode depend on the node's own timing. So they are checked within a tolerance here, and
    // the golden model then takes the node's values.
    private void CheckInputs(DeviceSample reported, DeviceStatus status, double time)
    {
        var (since, pressed) = _button.FindLast(change => change.Time <= time + BounceSeconds);
        bool steady = since < time - BounceSeconds;
        _samplesSinceSaving = status.StoreBusy ? 0 : Math.Min(_samplesSinceSaving, SaveDoubtSamples) + 1;
        bool saving = _samplesSinceSaving <= SaveDoubtSamples;
        var mode = _mode;
        if (_wearerButton is null && steady)
        {
            Compare("inputs", "label", (long)(pressed ? Label.Freeze : Label.NoFreeze), (long)reported.Input.Label);
        }
        else if (_wearerButton is not null)
        {
            bool teaches = SwitchesFor(_model.Design, _mode) == 0;
            mode = teaches ? _wearerButton.Mode : _mode;
            if (steady)
            {
                Compare("inputs", "the button", pressed, reported.Pressed);
            }

            if (!saving)
            {
                var label = teaches ? _wearerButton.Label : Label.Unknown;
                Compare("inputs", "label", (long)label, (long)reported.Input.Label);
            }
        }

        bool paused = saving && reported.Learning == LearningMode.Off;
        Compare("inputs", "learning mode", (long)(paused ? LearningMode.Off : mode), (long)reported.Learning);
        Compare("inputs", "start of a segment", _checked == 0, reported.Input.StartsSegment);
    }

    private void Compare(string stage, string item, bool golden, bool rtl) =>
        Compare(stage, item, golden ? 1 : 0, rtl ? 1 : 0);

    private void Compare(string stage, string item, long golden, long rtl)
    {
        _compared[stage] = _compared.GetValueOrDefault(stage) + 1;
        if (golden != rtl)
        {
            Fail(stage, item, golden, rtl);
        }
    }

    // A sample that the sensor has delivered and the host has yet to report, with the cue pins at that time.
    private readonly record struct PendingSample(double Time, LabelledSample Sample, Pins Pins, long Edges);
}
