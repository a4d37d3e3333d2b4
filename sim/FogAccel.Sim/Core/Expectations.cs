using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Golden;
using FogAccel.Model.Learning;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Classifiers;

namespace FogAccel.Sim.Core;

/// <summary>Makes each move in the golden model, and lists what the simulation has to report for it.</summary>
/// <param name="model">What the core starts with.</param>
/// <param name="tapped">Whether the bench has its <see cref="Taps"/>.</param>
internal sealed class Expectations(TrainedModel model, bool tapped)
{
    private readonly Design _design = model.Design;
    private readonly ModelImage _image = new(model.Design);
    private readonly List<Source> _signals = model.Design.Sources;
    private readonly bool _seesGateMemory = tapped && Taps.GateRemembers(model.Design);
    private readonly bool _seesReservoir = tapped && Taps.HasReservoir(model.Design);
    private long _stepsSinceReset;
    private bool _busGoesFirst;

    public ClassifierChecks Classifier { get; } = ClassifierChecks.Of(model.Design);

    public GoldenModel Golden { get; private set; } = new(model);

    /// <summary>The values of the latest move, by <see cref="Probe"/>.</summary>
    public List<long>[] Values { get; } = [.. Enum.GetValues<Probe>().Select(_ => new List<long>())];

    /// <summary>What the latest move taught the golden model.</summary>
    public Lesson Lesson { get; private set; }

    private GoldenLearner Learner => Golden.BackEnd.Learner!;

    public void Make(Move move)
    {
        Array.ForEach(Values, values => values.Clear());
        Lesson = Lesson.None;
        _busGoesFirst &= move is Move.Feed or Move.Preset;
        switch (move)
        {
            case Move.Feed feed:
                Feed(feed);
                break;
            case Move.Reset:
                (Golden, _stepsSinceReset) = (new GoldenModel(Golden.Snapshot()), 0);
                break;
            case Move.Interrupt interrupt:
                (Golden, _stepsSinceReset) = (new GoldenModel(interrupt.Model), 0);
                break;
            case Move.Load load:
                Golden.BackEnd.Load(load.Parts);
                break;
            case Move.Preset preset:
                Preset(preset.Tap, preset.Value);
                break;
            case Move.Poke:
                break;
            case Move.Peek peek:
                Of(Probe.Registers).Add(peek.Value);
                break;
            case Move.Train train:
                Learner.Train(train.Step);
                ExpectStep();
                break;
            case Move.Forget:
                Learner.Batches.Forget();
                break;
            default:
                Of(Probe.Registers).AddRange(CommandWriter.ReadBack(_image.Registers).SelectMany(Contents));
                break;
        }
    }

    /// <summary>Says which value of a stage an index stands for.</summary>
    public string Describe(Move move, Probe stage, int index)
    {
        int inputs = _design.Classifier.Inputs, lanes = _design.Network.Lanes;
        return stage switch
        {
            _ when index >= Of(stage).Count => "a value too many",
            Probe.Signals => _signals[index].Name,
            Probe.Spectrum => _design.Layout.Describe(index),
            Probe.Features or Probe.Normalisation => _design.FeatureNames[index],
            Probe.Gate => index == 0 ? "whether the wearer moves" : "the decisions for which it remembers walking",
            Probe.Classifier => Classifier.Describe(index),
            Probe.Score => "result_score_o",
            Probe.Decision => "result_fog_o",
            Probe.SelfLabelling => "whether the vector is accepted",
            Probe.Batch when index >= inputs * _design.Learning.Batch =>
                $"the {(index == Of(stage).Count - 1 ? "freezes" : "other vectors")} that the reservoir has admitted",
            Probe.Batch =>
                $"vector {(index / (inputs * lanes) * lanes) + (index % lanes)}, input {index / lanes % inputs}",
            Probe.Weights => $"weight {index}",
            _ when move is Move.Feed => index == 0 ? _image.Registers.Design.Name : "whether the bus went first",
            _ when move is Move.Peek peek => $"address 0x{peek.Address:X4}",
            _ => CommandWriter.ReadBack(_image.Registers).SelectMany(register => Enumerable.Range(0, register.Count)
                .Select(word => register.Count == 1 ? register.Name : $"{register.Name}[{word}]")).ElementAt(index),
        };
    }

    private void Feed(Move.Feed feed)
    {
        var detection = Golden.Step(feed.Input, feed.Mode);
        foreach (short value in Golden.FrontEnd.SignalValues)
        {
            Of(Probe.Signals).Add(value);
        }

        foreach (var spectrum in Golden.FrontEnd.Spectra)
        {
            Of(Probe.Spectrum).AddRange(spectrum.Sums);
        }

        if (Golden.Activity != Activity.Held)
        {
            Of(Probe.Features).AddRange(Golden.Features);
            AddAll(Probe.Normalisation, Golden.Inputs[..Golden.Features.Length]);
            Of(Probe.Gate).Add(Golden.Activity == Activity.Moving ? 1 : 0);
            if (_seesGateMemory)
            {
                Of(Probe.Gate).Add(Golden.FrontEnd.Gate!.Remembered);
            }
        }

        AddAll(Probe.Classifier, Golden.Activity == Activity.Moving ? Golden.BackEnd.Scorer.Trace : []);
        Of(Probe.Score).Add(detection.RawScore);
        Of(Probe.Decision).Add(detection.Fog ? 1 : 0);
        Lesson = detection.Lesson;
        if (feed.Mode == LearningMode.Unsupervised && Lesson != Lesson.None)
        {
            Of(Probe.SelfLabelling).Add(Lesson == Lesson.Learned ? 1 : 0);
        }

        if (Lesson == Lesson.Learned)
        {
            ExpectStep();
        }

        if (feed.Contended)
        {
            Of(Probe.Registers).AddRange(_design.Fingerprint, _busGoesFirst ? 1 : 0);
        }

        // Whichever was served last lets the other go first.
        _busGoesFirst |= !feed.Contended;
    }

    private void Preset(Tap tap, uint value)
    {
        switch (tap)
        {
            case Tap.Saturations:
                Golden.Saturations.Inputs = value;
                break;
            case Tap.Steps:
                _stepsSinceReset = value;
                break;
            case Tap.Random:
                Learner.Batches.Random = value;
                break;
            default:
                Learner.Batches.Admitted[tap == Tap.AdmittedFreeze ? 1 : 0] = (int)value;
                break;
        }
    }

    // The batch in the order in which the FFPU reads it: a group of lanes at a time, input by input.
    private void ExpectStep()
    {
        var (size, lanes) = (_design.Learning.Batch, _design.Network.Lanes);
        for (int column = 0; column < size; column += lanes)
        {
            for (int input = 0; input < _design.Classifier.Inputs; input++)
            {
                Of(Probe.Batch).AddRange(Learner.Batches.Batch.AsSpan((input * size) + column, lanes));
            }
        }

        AddAll(Probe.Batch, _seesReservoir ? Learner.Batches.Admitted : []);
        AddAll(Probe.Weights, Golden.Weights);
        _stepsSinceReset++;
    }

    private IEnumerable<long> Contents(Register register)
    {
        var registers = _image.Registers;
        IEnumerable<long> values = register == registers.Design ? [_design.Fingerprint]
            : register == registers.Saturations ? [Golden.Saturations.Inputs]
            : register == registers.Clips ? Golden.Saturations.Stages
            : register == registers.Steps ? [_stepsSinceReset]
            : _image.Contents(Golden.Snapshot(), register).Select(value => (long)value);
        return values.Select(value => (long)register.Encode(value));
    }

    private void AddAll(Probe stage, ReadOnlySpan<int> values)
    {
        foreach (int value in values)
        {
            Of(stage).Add(value);
        }
    }

    private List<long> Of(Probe stage) => Values[(int)stage];
}
