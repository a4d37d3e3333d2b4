using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>A file's own rate, and what its time column means.</summary>
/// <param name="Rate">Rows a second.</param>
/// <param name="Unit">The time column's unit; null if there is no such column.</param>
/// <param name="Jitter">In seconds.</param>
internal sealed record TimeBase(double Rate, Unit? Unit, double Jitter)
{
    private const double Agreement = 0.02;

    // Narrower than the 1,000 between units, so that at most one of them fits.
    private const double SlowestLikely = 9;
    private const double FastestLikely = 2100;

    public double SecondsPerUnit => Unit == Unit.Samples ? 1 / Rate : Unit?.Size ?? 1;

    /// <summary>Settles the rate from the first rows' times, if there are any, the options and the layout.</summary>
    public static TimeBase Find(
        string path, IReadOnlyList<double>? times, Unit? unit, double? givenRate, Layout layout, Action<string> warn)
    {
        double? expected = givenRate is { } given ? Checked(given, "--rate") : layout.Rate;
        FogAccelException Unknown(string cause, string or = "") =>
            FogAccelException.BadInput($"{path}: {cause}, so its rate is unknown. Give --rate{or}.");

        if (times is null or [_])
        {
            double rate = expected ?? throw (times is null
                ? Unknown("it has no time column", ", or --columns time=COLUMN")
                : Unknown("it has only one row"));
            return new TimeBase(rate, null, 0);
        }

        var cadence = Cadence.Measure(times) ?? throw Unknown("its time does not advance", " and --columns time=none");
        unit ??= Guess(cadence, expected, warn) ?? throw Unknown(
            $"its time has no unit and steps by {cadence.Step:G4}", " if it counts samples, or else --units");
        if (unit == Unit.Samples)
        {
            double counted = expected ?? throw Unknown("its time counts samples");
            return new TimeBase(Checked(counted / Math.Max(1, Math.Round(cadence.Step)), path), unit, 0);
        }

        double measured = cadence.Rate(unit.Size);
        measured = Agrees(measured, expected, cadence) ? expected!.Value : measured;
        if (givenRate is not null && givenRate != measured)
        {
            warn($"its time gives {measured:G6} Hz, so --rate {givenRate} is not used. " +
                "--columns time=none enforces it.");
        }

        string place = $"{path}, with its time in {unit.Name} (see --units)";
        return new TimeBase(Checked(measured, place), unit, cadence.Jitter * unit.Size);
    }

    private static bool Agrees(double rate, double? expected, Cadence cadence) =>
        Math.Abs(rate / expected - 1 ?? double.PositiveInfinity) <= Agreement + Math.Min(cadence.Doubt, 0.2);

    private static Unit? Guess(Cadence cadence, double? expected, Action<string> warn)
    {
        // Steps of 1 are a count far more often than they are 1 kHz.
        if (cadence is { Step: 1, Jitter: 0 })
        {
            return expected is null ? null : Unit.Samples;
        }

        double RateIn(Unit unit) => cadence.Rate(unit.Size);
        var unit = Unit.Of(Quantity.Time).FirstOrDefault(unit => RateIn(unit) is > SlowestLikely and < FastestLikely);
        if (unit is not null && unit != Unit.Seconds && !Agrees(RateIn(unit), expected, cadence))
        {
            warn($"the time has no unit. Taking {unit.Name}, which gives {RateIn(unit):G6} Hz; --units settles it.");
        }

        return unit;
    }

    private static double Checked(double rate, string place) => rate is >= Limits.LowestRate and <= Limits.HighestRate
        ? rate
        : throw FogAccelException.BadInput(
            $"{place}: {rate:G6} Hz is outside the limits of {Limits.LowestRate} to {Limits.HighestRate:N0} Hz.");
}
