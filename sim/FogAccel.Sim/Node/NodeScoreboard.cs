using FogAccel.Board;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Golden;
using FogAccel.Model.Node;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Node;

/// <summary>Feeds the golden model what crossed the I2C pins, and compares what the node reports and does.</summary>
internal sealed class NodeScoreboard
{
    // Within this time of a change, the debounced button may have either level.
    private const double BounceSeconds = 0.07;
    private const Pins CuePins = Pins.Cue | Pins.Motor | Pins.Buzzer;

    private readonly TrainedModel _model;
    private readonly LearningMode _mode;
    private readonly GoldenModel _golden;
    private readonly Trigger _trigger;
    private readonly Metronome _metronome;
    private readonly Dictionary<string, long> _compared = [];
    private readonly List<(double Time, bool Pressed)> _button = [(double.NegativeInfinity, false)];
    private readonly Queue<Due> _due = [];
    private Pins _expectedPins, _pins;
    private long _judged, _mismatches, _steps, _turnedDown, _edges, _expectedEdges;
    private bool _wasSaving;

    public NodeScoreboard(TrainedModel model, LearningMode mode, SimulatedNode node)
    {
        (_model, _mode) = (model, mode);
        (_golden, _trigger, _metronome) = (new GoldenModel(model), new Trigger(model.Design),
            new Metronome(model.Design));
        var decimator = new Decimator(model.Design);
        node.PinsChanged += (_, pins) => (_edges, _pins) = (_edges + Edges(_pins, pins & CuePins), pins & CuePins);
        node.SensorRead += (time, reading) =>
        {
            if (decimator.Step(reading) is { } sample)
            {
                _due.Enqueue(new Due(time, sample, _pins, _edges));
            }
        };
    }

    public long Samples { get; private set; }

    public double LastSampleTime { get; private set; }

    public Mismatch? FirstMismatch { get; private set; }

    /// <summary>Notes what the wearer does with the button.</summary>
    public LabelledSample Feel(double time, LabelledSample movement)
    {
        if (_button[^1].Pressed != (movement.Label == Label.Freeze))
        {
            _button.Add((time, !_button[^1].Pressed));
        }

        return movement;
    }

    public void Judge(DeviceSample reported, DeviceStatus status, bool counted)
    {
        if (!_due.TryDequeue(out var due))
        {
            Fail("samples", "the node has one that its sensor did not give");
            return;
        }

        // The pins as they stood when the sample was whole, which is the answer to the one before it.
        Compare("pins", "cue LED, motor and buzzer", (long)_expectedPins, (long)due.Pins);
        Compare("pins", "edges so far", _expectedEdges, due.Edges);
        foreach (var (axis, (golden, rtl)) in due.Sample.Words.Zip(reported.Input.Words).Index())
        {
            Compare("samples", $"axis {axis}", golden, rtl);
        }

        JudgeInputs(reported, status, due.Time);
        var detection = _golden.Step(
            due.Sample with { Label = reported.Input.Label, StartsSegment = _judged == 0 }, reported.Learning);
        bool cue = _trigger.Step(detection.Fog);
        Compare("decision", "score", detection.RawScore, reported.RawScore);
        Compare("decision", "fog", detection.Fog, reported.Fog);
        if (status.Sensor == SensorState.Running)
        {
            // Else the fault may have ended the cue before it was read.
            Compare("trigger", "cue", cue, reported.Cue);
        }

        var pins = (cue ? Pins.Cue : Pins.None) | (_metronome.Step(cue) ? Pins.Motor : Pins.None);
        (_expectedEdges, _expectedPins) = (_expectedEdges + Edges(_expectedPins, pins), pins);
        _steps += detection.Lesson == Lesson.Learned ? 1 : 0;
        _turnedDown += detection.Lesson == Lesson.TurnedDown ? 1 : 0;
        _judged++;
        if (counted && FirstMismatch is null)
        {
            (Samples, LastSampleTime) = (Samples + 1, due.Time);
        }
    }

    /// <summary>
    /// After the sensor has stalled: there is no cue, and the node has learned what the golden model has.
    /// </summary>
    public void JudgeEnd(TrainedModel learned)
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

    public Verdict Conclude(double seconds)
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

    // The label and the mode depend on the node's own timing, so the golden model follows them once they have
    // been checked.
    private void JudgeInputs(DeviceSample reported, DeviceStatus status, double time)
    {
        var (since, pressed) = _button.FindLast(change => change.Time <= time + BounceSeconds);
        if (since < time - BounceSeconds)
        {
            Compare("inputs", "label", (long)(pressed ? Label.Freeze : Label.NoFreeze), (long)reported.Input.Label);
        }

        bool paused = (status.StoreBusy || _wasSaving) && reported.Learning == LearningMode.Off;
        Compare("inputs", "learning mode", (long)(paused ? LearningMode.Off : _mode), (long)reported.Learning);
        Compare("inputs", "start of a segment", _judged == 0, reported.Input.StartsSegment);
        _wasSaving = status.StoreBusy;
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

    private readonly record struct Due(double Time, LabelledSample Sample, Pins Pins, long Edges);
}
