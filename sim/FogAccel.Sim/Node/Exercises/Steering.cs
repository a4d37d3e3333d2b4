using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Node;
using FogAccel.Sim.Classifiers;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>Models, as words on the bus, that bring a node of any design to where an exercise needs it.</summary>
internal sealed class Steering
{
    private const int ShakeCounts = 8000;

    // A smoothed score has come as near to its goal as it ever will after this many time constants.
    private const int TimeConstants = 12;

    private readonly Design _design;
    private readonly ModelImage _image;

    public Steering(TrainedModel model)
    {
        (_design, _image) = (model.Design, new ModelImage(model.Design));
        Classifier = ClassifierChecks.Of(_design);
        BuiltIn = [.. _image.Words(model)];
        (Freezing, Calm) = (Deciding(freeze: true), Deciding(freeze: false));
        Patience = _design.LongestWindow + (TimeConstants * _design.Decision.Smoothing * _design.Decision.Every);

        // The node averages its readings, so the shaking that reaches its core is gentler.
        var golden = new GoldenModel(_image.Decode([.. Freezing.Select(word => word.Value)], model.Provenance));
        var (decimator, random) = (new Decimator(_design), new Random(1));
        SamplesToFreeze = Enumerable.InfiniteSequence(0, 0).Select(_ => decimator.Step(Shake(random)))
            .OfType<LabelledSample>().Take(Patience).Index().Where(each => golden.Step(each.Item).Fog)
            .Select(each => (int?)each.Index + 1).FirstOrDefault();
    }

    public ClassifierChecks Classifier { get; }

    public BusWord[] BuiltIn { get; }

    /// <summary>Takes whatever moves for a freeze.</summary>
    public BusWord[] Freezing { get; }

    /// <summary>Takes nothing for one. It differs from <see cref="Freezing"/> in few words.</summary>
    public BusWord[] Calm { get; }

    /// <summary>Samples after which a decision that has not changed never will.</summary>
    public int Patience { get; }

    /// <summary>By the golden model; null if the design's threshold or gate keeps it from ever freezing.</summary>
    public int? SamplesToFreeze { get; }

    public LabelledSample Zeros => _design.SensorSet.Everywhere(default);

    public LabelledSample Shake(Random random, Label label = Label.Unknown) =>
        _design.SensorSet.Fill(_ => (short)random.Next(-ShakeCounts, ShakeCounts), label);

    /// <summary>A model of random words, unlike that of any other seed. Spare words and shifts stay.</summary>
    public BusWord[] Scrambled(int seed)
    {
        var (random, normalisation) = (new Random(seed), _image.Registers.Normalisation);
        return Changed((memory, index, value) =>
            (memory == normalisation ? index % CoreRegisters.NormalisationStride == 0 : value != 0)
                ? random.NextInt64()
                : value);
    }

    private BusWord[] Deciding(bool freeze) =>
        Changed((memory, index, value) => Classifier.Deciding(freeze, memory, index, value));

    private BusWord[] Changed(Func<Register, int, long, long> change) =>
    [
        .. _image.Registers.ModelMemories.SelectMany(memory => Enumerable.Repeat(memory, memory.Count)).Zip(
            BuiltIn, (memory, word) =>
                word with { Value = memory.Encode(change(memory, word.Address - memory.Address, word.Value)) }),
    ];
}
