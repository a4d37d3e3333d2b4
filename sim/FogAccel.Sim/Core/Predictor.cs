using FogAccel.Hdl.Learning;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Golden;
using FogAccel.Model.Learning;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Classifiers;

namespace FogAccel.Sim.Core;

/// <summary>
/// Applies each transaction to the golden model, and lists the values that the simulated core must report for it.
/// </summary>
/// <param name="model">What the core starts with.</param>
/// <param name="tapped">Whether the testbench can reach the internal registers of <see cref="Taps"/>.</param>
internal sealed class Predictor(TrainedModel model, bool tapped)
{
    private readonly Design _design = model.Design;
    private readonly ModelImage _image = new(model.Design);
    private readonly List<Source> _signals = model.Design.Sources;
    private readonly bool _gateMemoryIsProbed = tapped && Taps.GateRemembers(model.Design);
    private readonly bool _reservoirIsProbed = tapped && Taps.HasReservoir(model.Design);
    private long _stepsSinceReset;
    private bool _busHasPriority;

    public ClassifierChecks Classifier { get; } = ClassifierChecks.Of(model.Design);

    public GoldenModel Golden { get; private set; } = new(model);

    /// <summary>What must be reported for the latest transaction, indexed by <see cref="Probe"/>.</summary>
    public List<long>[] Values { get; } = [.. Enum.GetValues<Probe>().Select(_ => new List<long>())];

    /// <summary>Whether the golden model learned from the latest transaction.</summary>
    public Lesson Lesson { get; private set; }

    private GoldenLearner Learner => Golden.BackEnd.Learner!;

    public void Predict(Transaction transaction)
    {
        Array.ForEach(Values, values => values.Clear());
        Lesson = Lesson.None;

        // A bus access or a reset hands the arbiter's priority to the sample stream.
        _busHasPriority &= transaction is Transaction.Feed or Transaction.Force;
        switch (transaction)
        {
            case Transaction.Feed feed:
                PredictSample(feed);
                break;
            case Transaction.Reset:
                ResetTo(Golden.Snapshot());
                break;
            case Transaction.ResetMidSample reset:
                ResetTo(reset.Model);
                break;
            case Transaction.Load load:
                Golden.BackEnd.Load(load.Parts);
                break;
            case Transaction.Force force:
                Force(force.Tap, force.Value);
                break;
            case Transaction.IgnoredWrite:
                break;
            case Transaction.Read read:
                Expected(Probe.Registers).Add(read.Value);
                break;
            case Transaction.Train train:
                Learner.Train(train.Step);
                ExpectStep();
                break;
            case Transaction.Forget:
                Learner.Batches.Forget();
                break;
            case Transaction.ReadBack:
                Expected(Probe.Registers).AddRange(CommandWriter.ReadBack(_image.Registers).SelectMany(Contents));
                break;
            default:
                throw new System.Diagnostics.UnreachableException($"No prediction for {transaction.GetType().Name}.");
        }
    }

    /// <summary>Names a stage's value at an index, for the report of a mismatch.</summary>
    public string Describe(Transaction transaction, Probe stage, int index)
    {
        if (index >= Expected(stage).Count)
        {
            return "a value too many";
        }

        return stage switch
        {
            Probe.Signals => _signals[index].Name,
            Probe.Spectrum => _design.Layout.Describe(index),
            Probe.Features or Probe.Normalisation => _design.FeatureNames[index],
            Probe.Gate => index == 0 ? "whether the wearer moves" : "the decisions for which it remembers walking",
            Probe.Classifier => Classifier.Describe(index),
            Probe.Score => "result_score_o",
            Probe.Decision => "result_fog_o",
            Probe.SelfLabelling => "whether the vector is accepted",
            Probe.Batch => DescribeBatchValue(index),
            Probe.Weights => $"weight {index}",
            Probe.Registers => DescribeBusRead(transaction, index),
            _ => throw new System.Diagnostics.UnreachableException($"{stage} is not a stage."),
        };
    }

    // The batch's inputs come first, and then the reservoir's two counts.
    private string DescribeBatchValue(int index)
    {
        int inputs = _design.Classifier.Inputs, lanes = _design.Network.Lanes;
        if (index >= inputs * _design.Learning.Batch)
        {
            bool last = index == Expected(Probe.Batch).Count - 1;
            return $"the {(last ? "freezes" : "other vectors")} that the reservoir has admitted";
        }

        int group = index / (inputs * lanes), lane = index % lanes;
        return $"vector {(group * lanes) + lane}, input {index / lanes % inputs}";
    }

    private string DescribeBusRead(Transaction transaction, int index)
    {
        if (transaction is Transaction.Feed)
        {
            return index == 0 ? _image.Registers.Design.Name : "whether the bus went first";
        }

        if (transaction is Transaction.Read read)
        {
            return $"address 0x{read.Address:X4}";
        }

        var names =
            from register in CommandWriter.ReadBack(_image.Registers)
            from word in Enumerable.Range(0, register.Count)
            select register.Count == 1 ? register.Name : $"{register.Name}[{word}]";
        return names.ElementAt(index);
    }

    private void ResetTo(TrainedModel loaded)
    {
        Golden = new GoldenModel(loaded);
        _stepsSinceReset = 0;
    }

    private void PredictSample(Transaction.Feed feed)
    {
        var detection = Golden.Step(feed.Input, feed.Mode);
        foreach (short value in Golden.FrontEnd.SignalValues)
        {
            Expected(Probe.Signals).Add(value);
        }

        foreach (var spectrum in Golden.FrontEnd.Spectra)
        {
            Expected(Probe.Spectrum).AddRange(spectrum.Sums);
        }

        if (Golden.Activity != Activity.Held)
        {
            Expected(Probe.Features).AddRange(Golden.Features);
            AddAll(Probe.Normalisation, Golden.Inputs[..Golden.Features.Length]);
            Expected(Probe.Gate).Add(Golden.Activity == Activity.Moving ? 1 : 0);
            if (_gateMemoryIsProbed)
            {
                Expected(Probe.Gate).Add(Golden.FrontEnd.Gate!.Remembered);
            }
        }

        AddAll(Probe.Classifier, Golden.Activity == Activity.Moving ? Golden.BackEnd.Scorer.Trace : []);
        Expected(Probe.Score).Add(detection.RawScore);
        Expected(Probe.Decision).Add(detection.Fog ? 1 : 0);
        Lesson = detection.Lesson;
        if (feed.Mode == LearningMode.Unsupervised && Lesson != Lesson.None)
        {
            Expected(Probe.SelfLabelling).Add(Lesson == Lesson.Learned ? 1 : 0);
        }

        if (Lesson == Lesson.Learned)
        {
            ExpectStep();
        }

        if (feed.Contended)
        {
            Expected(Probe.Registers).AddRange(_design.Fingerprint, _busHasPriority ? 1 : 0);
        }

        // The arbiter takes turns: after a sample that came alone, the bus wins the next tie.
        _busHasPriority |= !feed.Contended;
    }

    private void Force(Tap tap, uint value)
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

    // A training step reports its batch and then the new weights. The batch comes in the order in which the forward
    // pass reads it: a group of lanes at a time, input by input.
    private void ExpectStep()
    {
        var (size, lanes) = (_design.Learning.Batch, _design.Network.Lanes);
        for (int column = 0; column < size; column += lanes)
        {
            for (int input = 0; input < _design.Classifier.Inputs; input++)
            {
                Expected(Probe.Batch).AddRange(Learner.Batches.Batch.AsSpan((input * size) + column, lanes));
            }
        }

        AddAll(Probe.Batch, _reservoirIsProbed ? Learner.Batches.Admitted : []);
        bool drifts = _design.Learner?.Presses is not null;
        AddAll(Probe.Weights, drifts ? LearningRegisters.StoredWeights(Golden.Snapshot()) : Golden.Weights);
        _stepsSinceReset++;
    }

    private IEnumerable<long> Contents(Register register)
    {
        var registers = _image.Registers;
        IEnumerable<long> values = register == registers.Design ? [_design.Fingerprint]
            : register == registers.Saturations ? [Golden.Saturations.Inputs]
            : register == registers.Clips ? Golden.Saturations.Stages
            : register == LearningRegisters.Steps ? [_stepsSinceReset]
            : _image.Contents(Golden.Snapshot(), register).Select(value => (long)value);
        return values.Select(value => (long)register.Encode(value));
    }

    private void AddAll(Probe stage, ReadOnlySpan<int> values)
    {
        foreach (int value in values)
        {
            Expected(stage).Add(value);
        }
    }

    private List<long> Expected(Probe stage) => Values[(int)stage];
}
