using System.Runtime.InteropServices;
using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Settings;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Core;

/// <summary>
/// Compares what the simulated core reports for each transaction with the golden model's prediction, stage by stage,
/// and collects the counts for the verdict.
/// </summary>
internal sealed class CoreScoreboard(TrainedModel model, bool tapped)
{
    private const int TagBits = 8, TagShift = 64 - TagBits;

    private static readonly Probe[] Stages = [.. Enum.GetValues<Probe>().Where(probe => probe <= Probe.Registers)];

    private readonly Predictor _predictor = new(model, tapped);
    private readonly List<long>[] _reported = [.. Enum.GetValues<Probe>().Select(_ => new List<long>())];
    private readonly long[] _compared = new long[Stages.Length];
    private readonly int[] _weights = [.. model.Weights];
    private SaturationCounts _saturations = new(0, 0, 0, 0);
    private long _samples, _directedSamples, _steps, _turnedDown, _longestCycle, _longestBusy, _totalBusy, _mismatches;

    public Mismatch? FirstMismatch { get; private set; }

    /// <summary>How many transactions have been checked, a failed one included.</summary>
    public long Transactions { get; private set; }

    /// <summary>The number, from 1, of the last transaction that was one of the user's samples.</summary>
    public long LastCountedTransaction { get; private set; }

    /// <summary>
    /// Reads one transaction's report and compares it. A report is 64-bit words, each with a <see cref="Probe"/> in its
    /// top byte and a signed value below.
    /// </summary>
    /// <returns>False at a mismatch.</returns>
    public bool Check(Transaction transaction, BinaryReader report)
    {
        Array.ForEach(_reported, values => values.Clear());
        _predictor.Predict(transaction);
        Transactions++;
        var end = ReadReport(report);
        foreach (var stage in Stages)
        {
            Compare(transaction, stage, cutShort: end != Probe.Done);
        }

        if (end is null)
        {
            Fail(transaction, "simulation", "it ended or fell silent", null, null);
        }
        else if (end == Probe.Hung)
        {
            Fail(transaction, StateName(Reported(Probe.Hung)[0]), "the core hangs there", null, null);
        }

        if (FirstMismatch is null)
        {
            Count(transaction);
        }

        return FirstMismatch is null;
    }

    public Verdict ToVerdict(double seconds) => new()
    {
        Design = model.Design.Name,
        Level = "core",
        Samples = _samples,
        Mismatches = _mismatches,
        FirstMismatch = FirstMismatch,
        Compared = Stages.Where(stage => _compared[(int)stage] > 0).ToDictionary(Name, stage => _compared[(int)stage]),
        Clocks = new Clocks(_longestCycle, _longestBusy)
        {
            MeanBusyPerSample = _samples == 0 ? null : (double)_totalBusy / _samples,
        },
        Learning = LearningCounts.Of(_steps, _turnedDown, model, _weights),
        Saturations = _saturations,
        Seconds = seconds,
    };

    private string Name(Probe stage) =>
        stage == Probe.Classifier ? _predictor.Classifier.Stage : Key.SnakeCase($"{stage}");

    // Returns the tag that ended the report, or null if the stream ended or is garbled.
    private Probe? ReadReport(BinaryReader report)
    {
        try
        {
            while (true)
            {
                long word = report.ReadInt64();
                var probe = (Probe)(word >>> TagShift);
                if (probe > Probe.Done)
                {
                    return null;
                }

                long signExtended = word << TagBits >> TagBits;
                Reported(probe).Add(signExtended);
                if (probe is Probe.Done or Probe.Hung)
                {
                    return probe;
                }
            }
        }
        catch (EndOfStreamException)
        {
            return null;
        }
    }

    // If the report was cut short, only the values that did arrive are compared.
    private void Compare(Transaction transaction, Probe stage, bool cutShort)
    {
        var (golden, rtl) = (_predictor.Values[(int)stage], Reported(stage));
        int count = cutShort ? Math.Min(golden.Count, rtl.Count) : Math.Max(golden.Count, rtl.Count);
        _compared[(int)stage] += count;
        if (CollectionsMarshal.AsSpan(golden).SequenceEqual(CollectionsMarshal.AsSpan(rtl)))
        {
            return;
        }

        for (int i = 0; i < count; i++)
        {
            long? expected = i < golden.Count ? golden[i] : null, actual = i < rtl.Count ? rtl[i] : null;
            if (expected != actual)
            {
                Fail(transaction, Name(stage), _predictor.Describe(transaction, stage, i), expected, actual);
            }
        }
    }

    private void Fail(Transaction transaction, string stage, string item, long? golden, long? rtl)
    {
        string when = transaction is Transaction.Feed { Counted: true } ? ""
            : _samples == 0 ? " (before the samples)"
            : transaction.Check is null ? " (in the closing checks)"
            : $" (in the closing checks, on {transaction.Check})";
        FirstMismatch ??= new Mismatch(_samples + _directedSamples, stage, item + when, golden, rtl);
        _mismatches++;
    }

    private void Count(Transaction transaction)
    {
        _longestCycle = Reported(Probe.LearningCycle).Append(_longestCycle).Max();
        if (transaction is not Transaction.Feed { Counted: true })
        {
            _directedSamples += transaction is Transaction.Feed ? 1 : 0;
            return;
        }

        _samples++;
        LastCountedTransaction = Transactions;
        _steps += _predictor.Lesson == Lesson.Learned ? 1 : 0;
        _turnedDown += _predictor.Lesson == Lesson.TurnedDown ? 1 : 0;
        _longestBusy = Math.Max(_longestBusy, Reported(Probe.Done)[0]);
        _totalBusy += Reported(Probe.Done)[0];
        _predictor.Golden.Weights.CopyTo(_weights);
        _saturations = SaturationCounts.Of(_predictor.Golden);
    }

    private string StateName(long state) =>
        CoreHierarchy.States(new CoreShape(model.Design)).ElementAtOrDefault((int)state) ?? "sequencer";

    private List<long> Reported(Probe probe) => _reported[(int)probe];
}
