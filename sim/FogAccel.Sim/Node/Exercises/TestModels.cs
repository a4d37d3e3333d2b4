using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Node;
using FogAccel.Sim.Classifiers;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Models for the node's directed tests, as words to write on the bus: one that always finds a freeze, one that never
/// does, and random ones. They can be made for any design.
/// </summary>
internal sealed class TestModels
{
    private const int ShakeCounts = 8000;

    // A smoothed score has come as near to its goal as it ever will after this many time constants.
    private const int TimeConstants = 12;

    private readonly Design _design;
    private readonly ModelImage _image;

    public TestModels(TrainedModel model)
    {
        _design = model.Design;
        _image = new ModelImage(_design);
        Classifier = ClassifierChecks.Of(_design);
        BuiltIn = [.. _image.Words(model)];
        AlwaysFreeze = Forced(freeze: true);
        NeverFreeze = Forced(freeze: false);
        SettlingSamples = _design.LongestWindow + (TimeConstants * _design.Decision.Smoothing * _design.Decision.Every);

        // The golden model says how soon AlwaysFreeze finds its freeze.
        var alwaysFreeze = _image.Decode([.. AlwaysFreeze.Select(word => word.Value)], model.Provenance);
        SamplesToFreeze = CountSamplesToFreeze(new GoldenModel(alwaysFreeze));
    }

    public ClassifierChecks Classifier { get; }

    /// <summary>The model that the Verilog starts with.</summary>
    public BusWord[] BuiltIn { get; }

    /// <summary>Calls every movement a freeze.</summary>
    public BusWord[] AlwaysFreeze { get; }

    /// <summary>Calls nothing a freeze. It differs from <see cref="AlwaysFreeze"/> in only a few words.</summary>
    public BusWord[] NeverFreeze { get; }

    /// <summary>Samples after which a decision that has not changed never will.</summary>
    public int SettlingSamples { get; }

    /// <summary>
    /// The samples of shaking after which <see cref="AlwaysFreeze"/> decides on a freeze. It is null if the design's
    /// threshold or gate never lets it.
    /// </summary>
    public int? SamplesToFreeze { get; }

    public LabelledSample Zeros => _design.SensorSet.Everywhere(default);

    /// <summary>A random reading that is strong enough to count as movement.</summary>
    public LabelledSample Shake(Random random, Label label = Label.Unknown) =>
        _design.SensorSet.Fill(_ => (short)random.Next(-ShakeCounts, ShakeCounts), label);

    /// <summary>
    /// A model of random words, different for each seed. Of the normalisation only the offsets change, and elsewhere
    /// words of 0 stay, as they may be unused.
    /// </summary>
    public BusWord[] Scrambled(int seed)
    {
        var random = new Random(seed);
        return Rewritten((memory, index, value) =>
        {
            bool isNormalisation = memory == _image.Registers.Normalisation;
            bool changes = isNormalisation ? index % CoreRegisters.NormalisationStride == 0 : value != 0;
            return changes ? random.NextInt64() : value;
        });
    }

    // The readings go through the decimator as they do in the node, whose averaging weakens the shaking.
    private int? CountSamplesToFreeze(GoldenModel golden)
    {
        var decimator = new Decimator(_design);
        var random = new Random(1);
        int samples = 0;
        while (samples < SettlingSamples)
        {
            if (decimator.Step(Shake(random)) is not { } sample)
            {
                continue;
            }

            samples++;
            if (golden.Step(sample).Fog)
            {
                return samples;
            }
        }

        return null;
    }

    private BusWord[] Forced(bool freeze) =>
        Rewritten((memory, index, value) => Classifier.ForceDecision(freeze, memory, index, value));

    // The built-in model with each word replaced by a function of its memory, its index there and its value.
    private BusWord[] Rewritten(Func<Register, int, long, long> rewrite)
    {
        var memoryOfWord = _image.Registers.ModelMemories.SelectMany(memory => Enumerable.Repeat(memory, memory.Count));
        var words = new List<BusWord>();
        foreach (var (memory, word) in memoryOfWord.Zip(BuiltIn))
        {
            long value = rewrite(memory, word.Address - memory.Address, word.Value);
            words.Add(word with { Value = memory.Encode(value) });
        }

        return [.. words];
    }
}
