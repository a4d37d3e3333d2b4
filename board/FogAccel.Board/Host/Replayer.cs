using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Model.Node;

namespace FogAccel.Board.Host;

/// <summary>
/// Feeds samples to a node over USB and to the golden model, and compares their results and their final models. The
/// caller must hold the node, and have just reset its core.
/// </summary>
internal sealed class Replayer(NodeBus bus, TrainedModel model, LearningMode mode)
{
    private readonly GoldenModel _golden = new(model);
    private readonly Trigger _trigger = new(model.Design);
    private readonly WearerButton? _button = model.Design.Button is null ? null : new(model.Design);
    private readonly CoreCost _cost = CoreCost.Of(model.Design);
    private long _fed, _unchecked, _steps, _mismatches;
    private ReplayMismatch? _first;

    public ReplayResult Run(IReadOnlyList<LabelledSample> samples, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        // A sample with too few words would silently keep the previous sample's other words in the node.
        foreach (var sample in samples)
        {
            model.Design.SensorSet.Require(sample);
        }

        var frames = samples.Select((sample, n) => n == 0 ? sample with { StartsSegment = true } : sample)
            .Chunk(model.Design.SensorSet.Inertial.Count > 1 ? 2 : 4).ToList();
        var requests = frames.Select(frame => frame.Aggregate(new Request(), Feed));
        foreach (var (index, words) in bus.RunHeld(requests, cancellation).Index())
        {
            foreach (var (place, sample) in frames[index].Index())
            {
                Check(sample, words?[(2 * place)..]);
            }

            progress?.Report((double)_fed / samples.Count);
        }

        foreach (var (golden, node) in bus.Image.Words(_golden.Snapshot()).Zip(bus.ReadModel(cancellation)))
        {
            Compare($"the model's word at {golden.Address:x4}", golden.Value, node);
        }

        return new ReplayResult(_fed - _unchecked, _unchecked, _steps, _mismatches, _first)
        {
            Warning = LostSteps.AfterRun(model, _golden.Snapshot(), mode, _steps),
        };
    }

    private Request Feed(Request request, LabelledSample sample) => request.Feed(sample, mode)
        .AddBusyClocks(mode == LearningMode.Off ? _cost.DetectionClocks : _cost.BusyClocks)
        .Read(NodeRegisters.Score, count: 2);

    private void Check(LabelledSample sample, uint[]? answer)
    {
        var detection = _golden.Step(sample, mode);
        bool contact = mode == LearningMode.Button && sample.Label != Label.Unknown;
        bool cue = _button?.Step(detection.Fog, contact, sample.StartsSegment)
            ?? _trigger.Step(detection.Fog, sample.StartsSegment);
        if (answer is [var score, var result, ..])
        {
            Compare("score", detection.RawScore, score);
            Compare("fog", detection.Fog ? 1 : 0, NodeRegisters.Fog.Of(result));
            Compare("cue", cue ? 1 : 0, NodeRegisters.Cue.Of(result));
        }

        _unchecked += answer is null ? 1 : 0;
        _steps += detection.Lesson == Lesson.Learned ? 1 : 0;
        _fed++;
    }

    private void Compare(string item, long golden, long node)
    {
        if (golden != node)
        {
            _first ??= new ReplayMismatch(_fed, item, golden, node);
            _mismatches++;
        }
    }
}
