using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Golden;
using FogAccel.Model.Models;
using FogAccel.Sim.Classifiers;
using FogAccel.Sim.Node;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// Writes the moves of the closing checks. It knows each decision's features beforehand, from a front end of its own,
/// and so can give the classifier any inputs by rewriting the normalisation just before.
/// </summary>
internal sealed class StimulusWriter(TrainedModel model)
{
    // Times a gain, this difference makes the gain the input's top 16 bits.
    private const int Unit = 1 << (Formats.NormalFraction + 3 - Formats.NormalBits);
    private const int LongestShift = (1 << Formats.ShiftBits) - 1;

    private readonly List<Move> _moves = [];
    private FrontEnd _scout = new(model.Design);
    private bool _restart;
    private int _swing;

    public TrainedModel Model => model;

    public Design Design => model.Design;

    public ClassifierChecks Classifier { get; } = ClassifierChecks.Of(model.Design);

    public Random Random { get; } = new(1);

    public IReadOnlyList<Move> Moves => _moves;

    /// <summary>What the coming moves are for, which a mismatch will say.</summary>
    public string? Check { get; set; }

    /// <summary>The count about which lively samples swing.</summary>
    public int Level { get; set; }

    /// <summary>Samples that a segment needs to come to a decision on full windows.</summary>
    public int Filling => Design.LongestWindow + Design.Decision.Every;

    public static short Count(double value) => (short)Math.Clamp(Math.Round(value), short.MinValue, short.MaxValue);

    public static Sample Everywhere(short count) => new(count, count, count, count, count, count);

    public short AnyCount() => (short)Random.Next();

    /// <summary>Signed words, drawn evenly from all that fit in some bits.</summary>
    public int[] AnyWords(int count, int bits) =>
        [.. Enumerable.Range(0, count).Select(_ => (int)Random.NextInt64(-1L << (bits - 1), 1L << (bits - 1)))];

    public int[] AnyInputs() => AnyWords(Design.Classifier.Inputs, Formats.NormalBits);

    public void Add(params IEnumerable<Move> moves)
    {
        foreach (var move in moves)
        {
            _scout = move is Move.Reset or Move.Interrupt ? new FrontEnd(Design) : _scout;
            _moves.Add(move with { Check = Check });
        }
    }

    /// <summary>Writes the memories that are given.</summary>
    public void Load(
        int[]? weights = null, int[]? anchors = null, int[]? references = null,
        IEnumerable<Normalisation>? normalisation = null) =>
        Add(new Move.Load(new TrainedModel(
            Design, [.. normalisation ?? []], [.. weights ?? []], [.. anchors ?? []], [.. references ?? []],
            model.Provenance)));

    /// <summary>Writes one of the classifier's own memories, or its first words.</summary>
    public void Load(string memory, IEnumerable<int> words) =>
        Add(new Move.Load(new TrainedModel(Design, [], [], [], [], model.Provenance)
        {
            Parameters = ImmutableDictionary<string, ImmutableArray<int>>.Empty.Add(memory, [.. words]),
        }));

    /// <summary>The next sample starts a segment, which clears the score.</summary>
    public void Restart() => _restart = true;

    /// <summary>Gives every sensor the same.</summary>
    public void Play(IEnumerable<Sample> samples) => Play(samples.Select(Design.SensorSet.Everywhere));

    public void Play(IEnumerable<LabelledSample> samples)
    {
        foreach (var sample in samples)
        {
            Play(sample, LearningMode.Off);
        }
    }

    public void Play(LabelledSample sample, LearningMode mode) => Add(Scout(sample, mode).Feed);

    /// <summary>Plays lively samples up to one that will be scored, and leaves that one to the caller.</summary>
    public Move.Feed Approach(LearningMode mode = LearningMode.Off, Label label = Label.Unknown)
    {
        while (true)
        {
            var (feed, activity) = Scout(Lively(label), mode);
            if (activity == Activity.Moving)
            {
                return feed;
            }

            Add(feed);
        }
    }

    /// <summary>Makes one decision.</summary>
    /// <param name="inputs">The top 16 bits of each of its inputs.</param>
    /// <param name="mode">How the core learns from it.</param>
    /// <param name="label">Its label.</param>
    public void Decide(int[] inputs, LearningMode mode = LearningMode.Off, Label label = Label.Unknown)
    {
        var feed = Approach(mode, label);
        Classifier.Give(this, inputs);
        Add(feed);
    }

    /// <summary>Loads the normalisation that turns the coming decision's features into these inputs.</summary>
    public void Normalise(int[] inputs) =>
        Load(normalisation: inputs.Select((input, feature) => Giving(feature, Unit, input)));

    /// <summary>Leaves this difference to be multiplied in the coming decision, if an offset can.</summary>
    public Normalisation Giving(int feature, int difference, int gain, int shift = LongestShift)
    {
        // The hardware does not shift a logarithm.
        shift = Design.Features[feature].Log ? 0 : shift;
        return new Normalisation(shift, Count(Count(_scout.Features[feature] >> shift) - difference), gain);
    }

    private (Move.Feed Feed, Activity Activity) Scout(LabelledSample sample, LearningMode mode)
    {
        (sample, _restart) = (sample with { StartsSegment = sample.StartsSegment || _restart }, false);
        var feed = new Move.Feed(sample, mode)
        {
            Gap = Random.Next(3),
            Stall = Random.Next(3),
            Contended = Random.Next(8) == 0,
            Counted = false,
        };
        return (feed, _scout.Step(sample));
    }

    // Noise, on a tone in the gate's band that is stronger than any gate can ask for.
    private LabelledSample Lively(Label label)
    {
        const int Tone = 8000, Noise = 4000;
        double turns = Design.GateFeature is { } gate ? (double)gate.Bins[0].First / gate.Window : 0.05;
        double tone = Level + (Tone * double.SinPi(2 * turns * _swing++));
        return Design.SensorSet.Fill(_ => Count(tone + Random.Next(-Noise, Noise)), label);
    }
}
