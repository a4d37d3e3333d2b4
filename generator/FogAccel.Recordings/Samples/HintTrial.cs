using FogAccel.Model;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Samples;

/// <summary>Tries a refusal's hints before the user does, so that following them leads to no second refusal.</summary>
internal static class HintTrial
{
    // One each for the sensor, its columns, its units and the gyroscope's file.
    private const int MostTrials = 4;

    /// <summary>The refusal, with those that would follow it, and the flags that answer them all.</summary>
    /// <param name="refusal">It carries at least one hint.</param>
    /// <param name="path">The file.</param>
    /// <param name="given">The flags under which it was refused.</param>
    /// <param name="open">Opens the file under other flags.</param>
    public static FogAccelException Complete(
        FogAccelException refusal, string path, ReadSettings given, Func<ReadSettings, IDisposable> open)
    {
        var refusals = new RefusalList(path);
        var hints = new List<Hint>();
        var flags = given with { Warn = null };
        var next = refusal;
        for (int trial = 0; trial < MostTrials && next is not null; trial++)
        {
            refusals.Add(next);
            Hint[] fresh = [.. Hint.Of(next).Except(hints)];
            hints.AddRange(fresh);
            flags = fresh.Aggregate(flags, With);
            next = fresh.Any(hint => hint != Hint.Rate) ? RefusalUnder(flags, open) : null;
        }

        // A flag can be given only once, so its parts are joined here, with what the user gave before.
        var needed = hints.DistinctBy(hint => hint.Flag)
            .Select(hint => $"--{hint.Flag} {Cells.Quoted(ValueOf(hint, flags))}");
        bool isSaid = hints is [var only] && ValueOf(only, flags) == only.Value;
        string together = isSaid ? "" : $"\n  Together: {string.Join(' ', needed)}";
        var whole = FogAccelException.BadInput(refusals.Message + together, refusal.InnerException);
        bool isNoRecording = refusal.InnerException is NoRecordingException
            && whole.Message.StartsWith(path, StringComparison.Ordinal);
        return isNoRecording ? NoRecordingException.From(path, whole) : whole;
    }

    private static FogAccelException? RefusalUnder(ReadSettings flags, Func<ReadSettings, IDisposable> open)
    {
        try
        {
            open(flags).Dispose();
            return null;
        }
        catch (FogAccelException refusal)
        {
            return refusal;
        }
    }

    private static ReadSettings With(ReadSettings flags, Hint hint)
    {
        static string Joined(string? before, string more) => string.IsNullOrEmpty(before) ? more : $"{before},{more}";

        string OtherColumns() => GivenColumns.Without(flags.Columns, GivenColumns.Parse(hint.Value).Keys);

        return hint.Flag switch
        {
            "columns" => flags with { Columns = Joined(OtherColumns(), hint.Value) },
            "units" => flags with { Units = Joined(flags.Units, hint.Value) },
            "sensor" => flags with { Sensor = hint.Value },
            _ => flags,
        };
    }

    private static string ValueOf(Hint hint, ReadSettings flags) => hint.Flag switch
    {
        "columns" => flags.Columns!,
        "units" => flags.Units!,
        _ => hint.Value,
    };
}
