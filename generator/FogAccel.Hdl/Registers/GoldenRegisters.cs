using FogAccel.Model;
using FogAccel.Model.Learning;

namespace FogAccel.Hdl.Registers;

/// <summary>A word on the bus, and what the register map calls it.</summary>
internal readonly record struct NamedWord(string Name, int Address, uint Value);

/// <summary>The golden model as a bench sees the core from outside: what to write, and what must be read.</summary>
internal sealed class GoldenRegisters(TrainedModel model)
{
    private const int LessonSteps = 6;

    private readonly Design _design = model.Design;
    private readonly ModelImage _image = new(model.Design);
    private GoldenModel _golden = new(model);

    public CoreRegisters Registers => _image.Registers;

    /// <summary>Gradient steps since the last reset.</summary>
    public long Steps { get; private set; }

    public Detection Step(LabelledSample sample, LearningMode mode)
    {
        var detection = _golden.Step(sample, mode);
        Steps += detection.Lesson == Lesson.Learned ? 1 : 0;
        return detection;
    }

    /// <summary>A reset, which keeps the model.</summary>
    public void Reset() => (_golden, Steps) = (new GoldenModel(_golden.Snapshot()), 0);

    /// <summary>The model's words, as they now stand.</summary>
    public List<NamedWord> Model() => [.. _image.Words(_golden.Snapshot()).Select(Named)];

    /// <summary>Those, and then the fingerprint and the counters.</summary>
    public List<NamedWord> Contents()
    {
        (Register Register, long Value)[] others =
        [
            (Registers.Design, _design.Fingerprint),
            (Registers.Saturations, _golden.Saturations.Inputs),
            (Registers.Steps, Steps),
        ];
        return
        [
            .. Model(),
            .. others.Where(each => Registers.All.Contains(each.Register))
                .Select(each => Named(new BusWord(each.Register.Address, each.Register.Encode(each.Value)))),
            .. _golden.Saturations.Stages.Select((count, stage) =>
                Named(new BusWord(Registers.Clips.Address + stage, Registers.Clips.Encode(count)))),
        ];
    }

    /// <summary>Takes a few training steps on random vectors, and gives the writes that make the core do so.</summary>
    public List<NamedWord> Train(Random random)
    {
        if (_golden.BackEnd.Learner is not { } learner)
        {
            return [];
        }

        learner.Batches.Forget();
        List<BusWord> writes = [new(Registers.Command.Address, CoreRegisters.Forget.Mask)];
        int limit = 1 << (_design.Network.WordBits - 1);
        for (int n = 0; n < LessonSteps; n++, Steps++)
        {
            int[] vector = [.. Enumerable.Range(0, _design.Classifier.Inputs).Select(_ => random.Next(-limit, limit))];
            var step = new TrainingStep(vector, Freeze: n % 2 == 1, Settle: n % 3 == 0);
            learner.Train(step);
            writes.AddRange(_image.Words(step));
        }

        return [.. writes.Select(Named)];
    }

    private NamedWord Named(BusWord word)
    {
        var register = Registers.All.First(each => each.Holds(word.Address));
        string index = register.Count == 1 ? "" : $"[{word.Address - register.Address}]";
        return new NamedWord(register.Name + index, word.Address, word.Value);
    }
}
