using FogAccel.Hdl.Learning;
using FogAccel.Model;
using FogAccel.Model.Learning;

namespace FogAccel.Hdl.Registers;

/// <summary>A word on the bus with its name in the register map, such as <c>weights[3]</c>.</summary>
internal readonly record struct NamedWord(string Name, int Address, uint Value);

/// <summary>
/// The golden model behind the core's register map. It tells a test bench which words to write, and which it must read.
/// </summary>
internal sealed class GoldenRegisters(TrainedModel model)
{
    private const int TrainingSteps = 6;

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

    /// <summary>Does what the core's reset does: keeps the model, and forgets all else.</summary>
    public void Reset()
    {
        _golden = new GoldenModel(_golden.Snapshot());
        Steps = 0;
    }

    /// <summary>The words of the model, with whatever it has learned so far.</summary>
    public List<NamedWord> Model() => [.. _image.Words(_golden.Snapshot()).Select(Named)];

    /// <summary>All that a bench reads back: the model's words, then the fingerprint and the counters.</summary>
    public List<NamedWord> ExpectedReadBack()
    {
        (Register Register, long Value)[] others =
        [
            (Registers.Design, _design.Fingerprint),
            (Registers.Saturations, _golden.Saturations.Inputs),
            (LearningRegisters.Steps, Steps),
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
        if (_golden.BackEnd.Learner is not { } learner || Registers.Learning is not { } learning)
        {
            return [];
        }

        learner.Batches.Forget();
        List<BusWord> writes = [new(LearningRegisters.Command.Address, LearningRegisters.Forget.Mask)];
        int limit = 1 << (_design.Network.WordBits - 1);
        for (int n = 0; n < TrainingSteps; n++)
        {
            int[] vector = [.. Enumerable.Range(0, _design.Classifier.Inputs).Select(_ => random.Next(-limit, limit))];
            var step = new TrainingStep(vector, Freeze: n % 2 == 1, Settle: n % 3 == 0);
            learner.Train(step);
            Steps++;
            writes.AddRange(learning.Writes(step));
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
