using FogAccel.Model;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Timing;

/// <summary>Weighs all that bears on a file's rate, and says where it disagrees.</summary>
internal sealed class TimeEvidence(string path, Action<string> warn)
{
    private const double Agreement = 0.02;

    // Narrower than the 1,000 between units, so that at most one of them fits.
    private const double SlowestLikely = 9;
    private const double FastestLikely = 2100;

    /// <summary>The time column's unit, as the file or <c>--units</c> gives it.</summary>
    public Unit? Unit { get; init; }

    /// <summary>The unit that such files usually have, which is no more than a good guess.</summary>
    public Unit? UsualUnit { get; init; }

    /// <summary>By <c>--rate</c>.</summary>
    public double? GivenRate { get; init; }

    /// <summary>Above the file's data.</summary>
    public double? StatedRate { get; init; }

    /// <summary>For the file's data set.</summary>
    public double? PublishedRate { get; init; }

    private double? Expected => GivenRate ?? StatedRate ?? PublishedRate;

    /// <summary>Settles the rate from the first rows, whose times are NaN if there is no such column.</summary>
    public TimeBase Settle(IReadOnlyList<Reading> head, bool hasTime)
    {
        _ = GivenRate is { } given ? Checked(given, "--rate") : 0;
        if (!hasTime || head.Count == 1)
        {
            WarnOfStatedRate(Expected, "--rate", doubt: 0);
            return new TimeBase(
                Expected ?? throw (hasTime
                    ? Unknown("it has only one row")
                    : Unknown("it has no time column", ", or --columns time=COLUMN")),
                null);
        }

        double[] times = [.. head.Select(row => row.Time)];
        var plain = Cadence.Measure(times) ?? throw Unknown("its time does not advance", " and --columns time=none");
        var unit = Unit is null || Unit == Unit.Ticks ? Guess(times, plain) : Unit;
        if (unit == Unit.Samples)
        {
            return Counted(Cadence.OfCounter(times)!);
        }

        if (unit is null)
        {
            return Ticking(plain, Expected ?? throw Unknown(
                $"its time has no unit and steps by {plain.Step:G4}", ", or the length of a step with --units"));
        }

        var cadence = plain.OrBursts(times, unit);
        if (cadence.IsLoose && head.Any(row => row.Lost > 0))
        {
            times = [.. WithLostRows(head)];
            cadence = Cadence.Measure(times)!.OrBursts(times, unit);
        }

        return Clocked(cadence, unit, isGuessed: unit != Unit);
    }

    /// <summary>A loose clock's steps do not show where rows are missing, but the counter does.</summary>
    private static IEnumerable<double> WithLostRows(IReadOnlyList<Reading> head) => head.SelectMany((row, at) =>
        at > 0 && row.Lost is > 0 and < 256
            ? Enumerable.Range(1, row.Lost + 1)
                .Select(n => double.Lerp(head[at - 1].Time, row.Time, n / (row.Lost + 1.0)))
            : [row.Time]);

    private static bool Agrees(double rate, double? expected, double doubt) =>
        Math.Abs(rate / expected - 1 ?? double.PositiveInfinity) <= Agreement + Math.Min(doubt, 0.2);

    private static double Checked(double rate, string place) => rate is >= Limits.LowestRate and <= Limits.HighestRate
        ? rate
        : throw FogAccelException.BadInput(
            $"{place}: {rate:G6} Hz is outside the limits of {Limits.LowestRate} to {Limits.HighestRate:N0} Hz.");

    private Unit? Guess(double[] times, Cadence plain)
    {
        var cadences = Unit.Of(Quantity.Time).Where(unit => unit.IsFixed)
            .Select(unit => (Unit: unit, Cadence: plain.OrBursts(times, unit))).ToList();
        Unit? First(Func<Unit, Cadence, bool> holds, double fastest = FastestLikely) => cadences
            .Find(each => holds(each.Unit, each.Cadence)
                && each.Cadence.Rate(each.Unit.Size) is > SlowestLikely and var rate && rate < fastest)
            .Unit;

        // Steps of 1 are a count far more often than they are 1 kHz, unless they count from 1970.
        double start = times.First(double.IsFinite);
        return Unit == Unit.Ticks ? null
            : UsualUnit is { } usual && plain.Rate(usual.Size) is > SlowestLikely and < FastestLikely ? usual
            : First((unit, _) => Moment.OfEpoch(start * unit.Size) is not null, Limits.HighestRate)
                ?? (plain is { Step: 1, Jitter: 0 } ? Unit.Samples : null)
                ?? First((_, cadence) => cadence.IsBursty)
                ?? First((_, _) => true);
    }

    /// <summary>A rate that a file states or was published with is its counter's; <c>--rate</c> is its rows'.</summary>
    private TimeBase Counted(Cadence cadence)
    {
        double rate = Expected ?? throw Unknown("its time counts samples");
        rate /= GivenRate is null && cadence is { Jitter: 0, Step: > 1 } ? cadence.Step : 1;
        WarnOfStatedRate(GivenRate, "--rate", doubt: 0);
        return Ticking(cadence, Checked(rate, path)) with { Unit = Unit.Samples };
    }

    private static TimeBase Ticking(Cadence cadence, double rate) =>
        new(rate, Unit.Ticks, 1 / (rate * cadence.Step), cadence.Jitter / (rate * cadence.Step));

    private TimeBase Clocked(Cadence cadence, Unit unit, bool isGuessed)
    {
        double measured = cadence.Rate(unit.Size);
        bool agrees = Agrees(measured, Expected, cadence.Doubt);
        bool yields = GivenRate is not null ? isGuessed || cadence.IsLoose : isGuessed && unit != Unit.Seconds;
        if (!agrees && yields && (GivenRate ?? StatedRate) is { } rate)
        {
            warn($"its time would give {measured:G6} Hz in {unit.Name}, but that is a guess, so " +
                (GivenRate is null ? $"the {rate} Hz that it states is used." : $"--rate {rate} is used."));
            return Ticking(cadence, rate);
        }

        // A clock is better than the round number in a preamble, as far as it can be read.
        bool isNominal = GivenRate is null && StatedRate is { } stated
            && Math.Abs(measured / stated - 1) > cadence.Doubt;
        measured = agrees && !isNominal ? Expected!.Value : measured;
        bool announced = isGuessed && !agrees && unit != Unit.Seconds && unit != UsualUnit;
        if (announced)
        {
            warn($"the time has no unit. Taking {unit.Name}, which gives {measured:G6} Hz; --units settles it.");
        }

        if (!agrees && GivenRate is not null)
        {
            warn($"its time gives {measured:G6} Hz, so --rate {GivenRate} is not used. " +
                "--columns time=none enforces it.");
        }
        else if (!agrees && cadence.IsBursty)
        {
            warn($"its rows were stamped in bursts, and are spread evenly at {measured:G6} Hz; --rate settles it.");
        }

        WarnOfStatedRate(measured, "its time", cadence.Doubt);
        string place = $"{path}, with its time in {unit.Name} (see --units)";
        return new(Checked(measured, place), unit, unit.Size, cadence.Jitter * unit.Size) { IsGuessed = announced };
    }

    private void WarnOfStatedRate(double? used, string source, double doubt)
    {
        if (StatedRate is { } stated && used is { } rate && !Agrees(rate, stated, doubt))
        {
            warn($"it states {stated} Hz, but {source} gives {rate:G6} Hz, which is used.");
        }
    }

    private FogAccelException Unknown(string cause, string or = "") =>
        FogAccelException.BadInput($"{path}: {cause}, so its rate is unknown. Give --rate{or}.");
}
