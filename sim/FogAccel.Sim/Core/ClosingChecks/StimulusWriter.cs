using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Golden;
using FogAccel.Model.Models;
using FogAccel.Sim.Classifiers;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// Collects the transactions of the closing checks, which are the core's directed tests. It runs a golden front end on
/// the samples as it adds them, so it knows each decision's features in advance. It can therefore give the classifier
/// any inputs, by loading a suitable normalisation just before the decision.
/// </summary>
internal sealed class StimulusWriter(TrainedModel model)
{
    // When a feature exceeds its offset by this much, the top 16 bits of the normalised input equal the gain.
    private const int UnitDifference = 1 << (Formats.NormalFraction + 3 - Formats.NormalBits);
    private const int LongestShift = (1 << Formats.ShiftBits) - 1;

    private readonly List<Transaction> _transactions = [];
    private FrontEnd _frontEnd = new(model.Design);
    private bool _startSegment;
    private int _toneStep;

    public TrainedModel Model => model;

    public Design Design => model.Design;

    public ClassifierChecks Classifier { get; } = ClassifierChecks.Of(model.Design);

    public Random Random { get; } = new(1);

    public IReadOnlyList<Transaction> Transactions => _transactions;

    /// <summary>The name of the check that is being written. A mismatch in its transactions quotes it.</summary>
    public string? CurrentCheck { get; set; }

    /// <summary>The mean, in counts, of the samples that <see cref="PlayUpToDecision"/> makes up.</summary>
    public int Baseline { get; set; }

    /// <summary>Samples that a segment needs to come to a decision on full windows.</summary>
    public int WarmUpSamples => Design.LongestWindow + Design.Decision.Every;

    /// <summary>Rounds and saturates a value to a 16-bit sensor count.</summary>
    public static short ToCount(double value) => (short)Math.Clamp(Math.Round(value), short.MinValue, short.MaxValue);

    public static Sample OnAllAxes(short count) => new(count, count, count, count, count, count);

    public short RandomCount() => (short)Random.Next();

    /// <summary>Signed words, drawn evenly from all that fit in some bits.</summary>
    public int[] RandomWords(int count, int bits) =>
        [.. Enumerable.Range(0, count).Select(_ => (int)Random.NextInt64(-1L << (bits - 1), 1L << (bits - 1)))];

    public int[] RandomInputs() => RandomWords(Design.Classifier.Inputs, Formats.NormalBits);

    public void Add(params IEnumerable<Transaction> transactions)
    {
        foreach (var transaction in transactions)
        {
            if (transaction is Transaction.Reset or Transaction.ResetMidSample)
            {
                _frontEnd = new FrontEnd(Design);
            }

            _transactions.Add(transaction with { Check = CurrentCheck });
        }
    }

    /// <summary>Writes the memories that are given.</summary>
    public void Load(
        int[]? weights = null, int[]? anchors = null, int[]? references = null,
        IEnumerable<Normalisation>? normalisation = null, int[]? drift = null) =>
        Add(new Transaction.Load(new TrainedModel(
            Design, [.. normalisation ?? []], [.. weights ?? []], [.. anchors ?? []], [.. references ?? []],
            model.Provenance)
        {
            Drift = [.. drift ?? []],
        }));

    /// <summary>Writes one of the classifier's own memories, or its first words.</summary>
    public void Load(string memory, IEnumerable<int> words) =>
        Add(new Transaction.Load(new TrainedModel(Design, [], [], [], [], model.Provenance)
        {
            Parameters = ImmutableDictionary<string, ImmutableArray<int>>.Empty.Add(memory, [.. words]),
        }));

    /// <summary>The next sample starts a segment, which clears the score.</summary>
    public void StartSegment() => _startSegment = true;

    /// <summary>Plays samples with learning off. Every sensor of the design gets the same values.</summary>
    public void Play(IEnumerable<Sample> samples) => Play(samples.Select(Design.SensorSet.Everywhere));

    public void Play(IEnumerable<LabelledSample> samples)
    {
        foreach (var sample in samples)
        {
            Play(sample, LearningMode.Off);
        }
    }

    public void Play(LabelledSample sample, LearningMode mode) => Add(Prepare(sample, mode).Feed);

    /// <summary>
    /// Plays made-up movement until the next sample would be scored. That sample is returned and not added, so that the
    /// caller can load something first.
    /// </summary>
    public Transaction.Feed PlayUpToDecision(LearningMode mode = LearningMode.Off, Label label = Label.Unknown)
    {
        while (true)
        {
            var (feed, activity) = Prepare(NextMovingSample(label), mode);
            if (activity == Activity.Moving)
            {
                return feed;
            }

            Add(feed);
        }
    }

    /// <summary>Makes the core take one decision on chosen classifier inputs.</summary>
    /// <param name="inputs">The top 16 bits of each of its inputs.</param>
    /// <param name="mode">How the core learns from it.</param>
    /// <param name="label">Its label.</param>
    public void Decide(int[] inputs, LearningMode mode = LearningMode.Off, Label label = Label.Unknown)
    {
        var feed = PlayUpToDecision(mode, label);
        Classifier.LoadInputs(this, inputs);
        Add(feed);
    }

    /// <summary>Loads the normalisation that turns the coming decision's features into these inputs.</summary>
    public void Normalise(int[] inputs) =>
        Load(normalisation: inputs.Select((input, feature) => NormalisationFor(feature, UnitDifference, input)));

    /// <summary>
    /// A normalisation under which a feature of the coming decision, less its offset, equals
    /// <paramref name="difference"/>, or is as near to it as a 16-bit offset allows.
    /// </summary>
    public Normalisation NormalisationFor(int feature, int difference, int gain, int shift = LongestShift)
    {
        // The hardware does not shift a logarithm.
        shift = Design.Features[feature].Log ? 0 : shift;
        short shifted = ToCount(_frontEnd.Features[feature] >> shift);
        return new Normalisation(shift, ToCount(shifted - difference), gain);
    }

    // Runs a sample through the front end, and gives it random handshake timing.
    private (Transaction.Feed Feed, Activity Activity) Prepare(LabelledSample sample, LearningMode mode)
    {
        sample = sample with { StartsSegment = sample.StartsSegment || _startSegment };
        _startSegment = false;
        var feed = new Transaction.Feed(sample, mode)
        {
            Gap = Random.Next(3),
            Stall = Random.Next(3),
            Contended = Random.Next(8) == 0,
            Counted = false,
        };
        return (feed, _frontEnd.Step(sample));
    }

    /// <summary>Noise plus a tone in the activity gate's band, strong enough to open any gate.</summary>
    public LabelledSample NextMovingSample(Label label)
    {
        const int Tone = 8000, Noise = 4000;
        double cyclesPerSample = Design.GateFeature is { } gate ? (double)gate.Bins[0].First / gate.Window : 0.05;
        double tone = Baseline + (Tone * double.SinPi(2 * cyclesPerSample * _toneStep++));
        return Design.SensorSet.Fill(_ => ToCount(tone + Random.Next(-Noise, Noise)), label);
    }
}
