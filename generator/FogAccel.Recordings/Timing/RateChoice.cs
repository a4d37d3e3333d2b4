using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Timing;

/// <summary>
/// Settles a file's rate and the unit of its time from its time column, <c>--rate</c>, its header and its layout, and
/// warns where they disagree.
/// </summary>
internal sealed class RateChoice(string path, Action<string> warn)
{
    private const double Tolerance = 0.02;

    // Narrower than the 1,000 between units, so that at most one of them fits.
    private const double SlowestLikely = 9;
    private const double FastestLikely = 2100;

    /// <summary>The time column's unit, as the file or <c>--units</c> gives it.</summary>
    public Unit? Unit { get; init; }

    /// <summary>The unit that such files usually have, which is no more than a good guess.</summary>
    public Unit? UsualUnit { get; init; }

    /// <summary>The rate that <c>--rate</c> gives.</summary>
    public double? GivenRate { get; init; }

    /// <summary>The rate that the file states, as in a line above its header.</summary>
    public double? StatedRate { get; init; }

    /// <summary>The rate that the file's data set was published with.</summary>
    public double? PublishedRate { get; init; }

    /// <summary>Finds a column that may be the time, in a table that names none.</summary>
    public Func<int?> FindUnnamedTime { get; init; } = () => null;

    private double? ExpectedRate => GivenRate ?? StatedRate ?? PublishedRate;

    /// <summary>Settles the rate from the first rows, whose times are NaN if there is no time column.</summary>
    public TimeBase Choose(IReadOnlyList<Reading> head, bool hasTime)
    {
        if (GivenRate is { } given)
        {
            WithinLimits(given, "--rate");
        }

        if (!hasTime || head.Count == 1)
        {
            WarnOfStatedRate(ExpectedRate, "--rate", uncertainty: 0);
            double rate = ExpectedRate ?? throw (hasTime ? UnknownRate("it has only one row") : NoTime());
            return new TimeBase(rate, Unit: null);
        }

        double[] times = [.. head.Select(row => row.Time)];
        var plain = TimeSteps.Measure(times) ?? throw Hint.Attach(
            UnknownRate("its time does not advance", " and --columns time=none"), Hint.Columns("time=none"), Hint.Rate);
        var unit = Unit ?? GuessUnit(times, plain);
        if (unit == Unit.Samples)
        {
            return FromCounter(TimeSteps.OfCounter(times)!);
        }

        if (unit == Unit.Ticks)
        {
            return FromTicks(plain, ExpectedRate ?? throw UnknownRate(
                $"its time has no unit and steps by {plain.Step:G4}", ", or the length of a step with --units"));
        }

        var steps = plain.OrBursts(times, unit);
        if (steps.IsLoose && head.Any(row => row.LostRows > 0))
        {
            times = [.. TimesWithLostRows(head)];
            steps = TimeSteps.Measure(times)!.OrBursts(times, unit);
        }

        return FromClock(steps, unit, isGuessed: Unit is null);
    }

    /// <summary>
    /// The rows' times, and made-up ones for the rows that a counter shows as lost. A loose clock's steps alone do not
    /// show them.
    /// </summary>
    private static IEnumerable<double> TimesWithLostRows(IReadOnlyList<Reading> head) => head.SelectMany((row, at) =>
        at > 0 && row.LostRows is > 0 and < 256
            ? Enumerable.Range(1, row.LostRows + 1)
                .Select(n => double.Lerp(head[at - 1].Time, row.Time, n / (row.LostRows + 1.0)))
            : [row.Time]);

    private static bool Agrees(double rate, double? expected, double uncertainty) =>
        expected is not null && Math.Abs(rate / expected.Value - 1) <= Tolerance + Math.Min(uncertainty, 0.2);

    private static double WithinLimits(double rate, string place, string advice = "") =>
        rate is >= Limits.LowestRate and <= Limits.HighestRate
            ? rate
            : throw FogAccelException.BadInput(
                $"{place}: {rate:G6} Hz is outside the limits of {Limits.LowestRate} to {Limits.HighestRate:N0} Hz." +
                advice);

    private static string OtherUnitAdvice(TimeSteps steps) =>
        Unit.Of(Quantity.Time).FirstOrDefault(unit => unit.IsFixed && IsLikely(steps.Rate(unit.Size))) is { } likely
            ? $" --units {likely.Name} would give {steps.Rate(likely.Size):G6} Hz."
            : " If its time is wrong, give --columns time=none and --rate HZ.";

    private static bool IsLikely(double rate, double fastest = FastestLikely) => rate > SlowestLikely && rate < fastest;

    /// <summary>The unit in which the times give a likely rate; ticks if there is none.</summary>
    private Unit GuessUnit(double[] times, TimeSteps plain)
    {
        if (UsualUnit is { } usual && IsLikely(plain.Rate(usual.Size)))
        {
            return usual;
        }

        var candidates = (
            from unit in Unit.Of(Quantity.Time)
            where unit.IsFixed
            let steps = plain.OrBursts(times, unit)
            select (Unit: unit, steps.IsBursty, Rate: steps.Rate(unit.Size))).ToList();
        double start = times.First(double.IsFinite);
        var countsFrom1970 = candidates.Find(each =>
            ClockTime.FromUnixTime(start * each.Unit.Size) is not null && IsLikely(each.Rate, Limits.HighestRate));

        // Steps of 1 are a count far more often than they are 1 kHz, unless they count from 1970.
        return countsFrom1970.Unit
            ?? (plain is { Step: 1, Jitter: 0 } ? Unit.Samples : null)
            ?? candidates.Find(each => each.IsBursty && IsLikely(each.Rate)).Unit
            ?? candidates.Find(each => IsLikely(each.Rate)).Unit
            ?? Unit.Ticks;
    }

    /// <summary>For a time column that counts samples.</summary>
    private TimeBase FromCounter(TimeSteps steps)
    {
        double rate = ExpectedRate ?? throw UnknownRate("its time counts samples");

        // A stated or published rate is the counter's, of which a file may keep every so many. --rate is the rows'.
        if (GivenRate is null && steps is { Jitter: 0, Step: > 1 })
        {
            rate /= steps.Step;
        }

        WarnOfStatedRate(GivenRate, "--rate", uncertainty: 0);
        return FromTicks(steps, WithinLimits(rate, path)) with { Unit = Unit.Samples };
    }

    /// <summary>For a time column of unknown unit, whose usual step is one row at a known rate.</summary>
    private static TimeBase FromTicks(TimeSteps steps, double rate) =>
        new(rate, Unit.Ticks, 1 / (rate * steps.Step), steps.Jitter / (rate * steps.Step));

    /// <summary>For a time column in seconds or a multiple of them.</summary>
    private TimeBase FromClock(TimeSteps steps, Unit unit, bool isGuessed)
    {
        double measured = steps.Rate(unit.Size);
        bool agrees = Agrees(measured, ExpectedRate, steps.Uncertainty);
        bool isClockWeaker = GivenRate is not null ? isGuessed || steps.IsLoose : isGuessed && unit != Unit.Seconds;
        if (!agrees && isClockWeaker && (GivenRate ?? StatedRate) is { } rate)
        {
            warn($"its time would give {measured:G6} Hz in {unit.Name}, but that is a guess, so " +
                (GivenRate is null ? $"the {rate} Hz that it states is used." : $"--rate {rate} is used."));
            return FromTicks(steps, rate);
        }

        // A clock is better than the round number in a preamble, as far as it can be read.
        bool isNominal = GivenRate is null && StatedRate is { } stated
            && Math.Abs(measured / stated - 1) > steps.Uncertainty;
        measured = agrees && !isNominal ? ExpectedRate!.Value : measured;
        bool isDoubtful = isGuessed && !agrees && unit != Unit.Seconds && unit != UsualUnit;
        if (isDoubtful)
        {
            warn($"the time has no unit. Taking {unit.Name}, which gives {measured:G6} Hz; --units settles it.");
        }

        if (!agrees && GivenRate is not null)
        {
            warn($"its time gives {measured:G6} Hz, so --rate {GivenRate} is not used. " +
                "--columns time=none enforces it.");
        }
        else if (!agrees && steps.IsBursty)
        {
            warn($"its rows were stamped in bursts, and are spread evenly at {measured:G6} Hz; --rate settles it.");
        }

        WarnOfStatedRate(measured, "its time", steps.Uncertainty);
        WithinLimits(measured, $"{path}, with its time in {unit.Name}", OtherUnitAdvice(steps));
        return new TimeBase(measured, unit, unit.Size, steps.Jitter * unit.Size) { IsGuessed = isDoubtful };
    }

    private void WarnOfStatedRate(double? used, string source, double uncertainty)
    {
        if (StatedRate is { } stated && used is { } rate && !Agrees(rate, stated, uncertainty))
        {
            warn($"it states {stated} Hz, but {source} gives {rate:G6} Hz, which is used.");
        }
    }

    private FogAccelException NoTime()
    {
        if (FindUnnamedTime() + 1 is not { } column)
        {
            return UnknownRate("it has no time column");
        }

        var refusal = FogAccelException.BadInput($"{path}: no column is named as the time, so its rate is unknown. " +
            $"Column {column} rises as a time does: give --columns time={column}, or else the rate with --rate.");
        return Hint.Attach(refusal, Hint.Columns($"time={column}"));
    }

    private FogAccelException UnknownRate(string cause, string moreAdvice = "") => Hint.Attach(
        FogAccelException.BadInput($"{path}: {cause}, so its rate is unknown. Give --rate HZ{moreAdvice}."), Hint.Rate);
}
