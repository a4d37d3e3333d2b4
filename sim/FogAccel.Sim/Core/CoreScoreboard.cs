using System.Runtime.InteropServices;
using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Golden;
using FogAccel.Model.Settings;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Core;

/// <summary>Holds the simulation's report of each move against the golden model's, and keeps the score.</summary>
internal sealed class CoreScoreboard(TrainedModel model, bool tapped)
{
    private const int TagShift = 56;

    private static readonly Probe[] Stages = [.. Enum.GetValues<Probe>().Where(probe => probe <= Probe.Registers)];

    private readonly Expectations _expected = new(model, tapped);
    private readonly List<long>[] _reported = [.. Enum.GetValues<Probe>().Select(_ => new List<long>())];
    private readonly long[] _compared = new long[Stages.Length];
    private readonly int[] _weights = [.. model.Weights];
    private SaturationCounts _saturations = new(0, 0, 0, 0);
    private long _samples, _uncounted, _steps, _turnedDown, _longestCycle, _longestBusy, _allBusy, _mismatches;

    public Mismatch? FirstMismatch { get; private set; }

    /// <summary>Moves that have been judged, the failed one included.</summary>
    public long Moves { get; private set; }

    /// <summary>The last of them that was one of the user's samples.</summary>
    public long LastCountedMove { get; private set; }

    /// <summary>Reads one move's report: 64-bit words, each a <see cref="Probe"/> above a signed value.</summary>
    /// <returns>False once the two sides have parted.</returns>
    public bool Judge(Move move, BinaryReader report)
    {
        Array.ForEach(_reported, values => values.Clear());
        _expected.Make(move);
        Moves++;
        var end = ReadMove(report);
        foreach (var stage in Stages)
        {
            Compare(move, stage, cutShort: end != Probe.Done);
        }

        if (end != Probe.Done)
        {
            Fail(move, end is null ? "simulation" : StateName(Reported(Probe.Hung)[0]),
                end is null ? "it ended or fell silent" : "the core hangs there", null, null);
        }

        if (FirstMismatch is null)
        {
            Count(move);
        }

        return FirstMismatch is null;
    }

    public Verdict Conclude(double seconds) => new()
    {
        Design = model.Design.Name,
        Level = "core",
        Samples = _samples,
        Mismatches = _mismatches,
        FirstMismatch = FirstMismatch,
        Compared = Stages.Where(stage => _compared[(int)stage] > 0).ToDictionary(Name, stage => _compared[(int)stage]),
        Clocks = new Clocks(_longestCycle, _longestBusy)
        {
            MeanBusyPerSample = _samples == 0 ? null : (double)_allBusy / _samples,
        },
        Learning = LearningCounts.Of(_steps, _turnedDown, model, _weights),
        Saturations = _saturations,
        Seconds = seconds,
    };

    private string Name(Probe stage) =>
        stage == Probe.Classifier ? _expected.Classifier.Stage : Key.SnakeCase($"{stage}");

    private Probe? ReadMove(BinaryReader report)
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

                Reported(probe).Add(word << (64 - TagShift) >> (64 - TagShift));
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

    // Of a move that was cut short, only what did arrive is compared.
    private void Compare(Move move, Probe stage, bool cutShort)
    {
        var (golden, rtl) = (_expected.Values[(int)stage], Reported(stage));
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
                Fail(move, Name(stage), _expected.Describe(move, stage, i), expected, actual);
            }
        }
    }

    private void Fail(Move move, string stage, string item, long? golden, long? rtl)
    {
        string when = move is Move.Feed { Counted: true } ? ""
            : _samples == 0 ? " (before the samples)"
            : move.Check is null ? " (in the closing checks)"
            : $" (in the closing checks, on {move.Check})";
        FirstMismatch ??= new Mismatch(_samples + _uncounted, stage, item + when, golden, rtl);
        _mismatches++;
    }

    private void Count(Move move)
    {
        _longestCycle = Reported(Probe.LearningCycle).Append(_longestCycle).Max();
        if (move is not Move.Feed { Counted: true })
        {
            _uncounted += move is Move.Feed ? 1 : 0;
            return;
        }

        (_samples, LastCountedMove) = (_samples + 1, Moves);
        _steps += _expected.Lesson == Lesson.Learned ? 1 : 0;
        _turnedDown += _expected.Lesson == Lesson.TurnedDown ? 1 : 0;
        _longestBusy = Math.Max(_longestBusy, Reported(Probe.Done)[0]);
        _allBusy += Reported(Probe.Done)[0];
        _expected.Golden.Weights.CopyTo(_weights);
        _saturations = SaturationCounts.Of(_expected.Golden);
    }

    private string StateName(long state) =>
        new CoreShape(model.Design).States.ElementAtOrDefault((int)state) ?? "sequencer";

    private List<long> Reported(Probe probe) => _reported[(int)probe];
}
