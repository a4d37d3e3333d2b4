using FogAccel.Model;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Layouts;

/// <summary>
/// Settles the units of a table's columns. In order of trust they come from <c>--units</c>, the header, the published
/// layout, the maker's habit and, with a warning, the values.
/// </summary>
internal sealed class UnitChoice(RecognisedTable recognised, Action<string> warn)
{
    // No leg turns at 40 rad/s, and no gyroscope reads 4,000 deg/s.
    private const double FastestInRadians = 40;
    private const double FastestInDegrees = 4000;

    private readonly Table _table = recognised.Table;
    private readonly Layout _layout = recognised.Layout;
    private readonly ColumnMap _columns = recognised.Columns;
    private readonly GivenUnits _given = recognised.GivenUnits;
    private readonly GivenUnits _usual = new(recognised.Export?.Units);

    /// <summary>Whether gravity was taken out of the acceleration. Set by <see cref="Acceleration"/>.</summary>
    public bool LacksGravity { get; private set; }

    /// <summary>The units that were guessed from the values alone.</summary>
    public List<Unit> Guessed { get; } = [];

    /// <summary>The unit of time that the maker's exports usually have; null if the table is no known export.</summary>
    public Unit? UsualTime => _usual[Quantity.Time];

    public Unit Acceleration()
    {
        var gravity = new Gravity(_table, _columns.Accelerometer);
        var name = _columns.NameOf(Role.Ax);
        var measurement = name?.Measurement ?? Measurement.Unstated;
        var byGravity = gravity.IsPresent && measurement != Measurement.FreeAcceleration ? gravity.SuggestedUnit : null;

        // An app's unit can depend on the phone, so it gives way to what gravity shows.
        var usual = _usual[Quantity.Acceleration];
        var unit = Stated(Quantity.Acceleration, Roles.Accelerometer)
            ?? (byGravity is null || byGravity == usual ? usual : null);

        bool areAxesBare = measurement == Measurement.Unstated && name?.UnitText is null;
        if (areAxesBare && !_columns.IsGiven(Role.Ax) && !_layout.IsPublished)
        {
            CheckBareAxes(gravity, hasUnit: (_given[Quantity.Acceleration] ?? byGravity) is not null);
        }

        if (unit is null)
        {
            unit = byGravity ?? throw UnsettledAcceleration(gravity, measurement);
            Guessed.Add(unit);
            warn($"the acceleration has no unit. Taking {unit.Name}, since gravity reads {gravity.UsualSize:G4}; " +
                "--units settles it.");
            return unit;
        }

        double g = gravity.UsualSize * unit.Size;
        bool averagesOut = g < 1.5 && !gravity.IsPresent;
        bool isTooWeak = g < 0.5 && (byGravity is null || measurement == Measurement.LinearAcceleration);
        LacksGravity = measurement == Measurement.FreeAcceleration || averagesOut || isTooWeak;
        if (LacksGravity)
        {
            warn($"the acceleration is without gravity: in {unit.Name} it usually reads {g:G2} g. The node's sensor " +
                "feels gravity, so a model will not carry over between them. Export it with gravity if you can.");
        }
        else if (g > 0 && !gravity.IsOneG(unit) && !gravity.MayBeRunning(unit))
        {
            string advice = gravity.SuggestedUnit is { } other
                ? $"Is --units {other.Name} right?"
                : "Check --units and --columns.";
            warn($"read as {unit.Name}, gravity comes to {g:G3} g instead of 1 g. {advice}");
        }

        return unit;
    }

    public Unit AngularRate()
    {
        double peak = _columns.Gyroscope.SelectMany(_table.HeadValues).Select(Math.Abs).Max();
        if ((Stated(Quantity.AngularRate, Roles.Gyroscope) ?? _usual[Quantity.AngularRate]) is { } stated)
        {
            if (stated == Unit.RadiansPerSecond && peak > 2 * FastestInRadians && !_layout.IsPublished)
            {
                warn($"read as rad/s, the angular rate reaches {peak:G4}, which no leg does. Is --units deg/s right?");
            }

            return stated;
        }

        if (peak is not (> FastestInRadians and < FastestInDegrees))
        {
            bool walks = _columns.Accelerometer is { Length: 3 } axes && new Gravity(_table, axes).ShowsWalking;
            throw Unsettled("angular rate", peak <= FastestInRadians / 2 && walks
                ? $"It reaches only {peak:G3} while the sensor moves, which suggests --units rad/s."
                : Choices(Quantity.AngularRate));
        }

        Guessed.Add(Unit.DegreesPerSecond);
        warn($"the angular rate has no unit. Taking deg/s, since it reaches {peak:G4}; --units settles it.");
        return Unit.DegreesPerSecond;
    }

    /// <summary>The time column's unit as it is stated; null if nothing states one.</summary>
    public Unit? Time() => Stated(Quantity.Time, [Role.Time]);

    private static string Choices(Quantity quantity) => $"--units takes {Unit.Names(quantity)}" + quantity switch
    {
        Quantity.Time => ", or a multiple such as 60s.",
        Quantity.Acceleration => " (the node's own). For another sensor's counts give their size, such as 0.244mg.",
        _ => " (the node's own). For another sensor's counts give their size, such as 1/131deg/s.",
    };

    /// <summary>
    /// An x, y and z without a word or a unit are taken for acceleration only if they behave like it.
    /// </summary>
    private void CheckBareAxes(Gravity gravity, bool hasUnit)
    {
        string columns = GivenColumns.Format(Roles.Accelerometer.Select(role => (role, _columns[role])));
        if (!hasUnit || (gravity.IsNoiseless && _given[Quantity.Acceleration] is null))
        {
            throw NoRecordingException.For(_table.Path, "its axes do not say what they measure, and their values are " +
                $"not those of an accelerometer in g, m/s2 or mg. If they are, give --columns {columns} and --units.");
        }

        warn($"its axes do not say what they measure, and are taken for acceleration. " +
            $"--columns {columns} confirms it.");
    }

    private FogAccelException UnsettledAcceleration(Gravity gravity, Measurement measurement)
    {
        bool isNamedSo = measurement is not (Measurement.Unstated or Measurement.Acceleration);
        if (isNamedSo || (gravity.UsualSize > 0 && !gravity.IsPresent))
        {
            return Unsettled("acceleration is without gravity, it", Choices(Quantity.Acceleration));
        }

        // A converter's counts come to a power of two for 1 g.
        double counts = Math.Pow(2, Math.Round(Math.Log2(gravity.UsualSize)));
        return Unsettled("acceleration", counts >= 64 && gravity.UsualSize / counts is > 0.85 and < 1.25
            ? $"Gravity reads {gravity.UsualSize:G5}, which suggests --units 1/{counts}g."
            : Choices(Quantity.Acceleration));
    }

    /// <summary>The unit by <c>--units</c>, else by these roles' header, else by the layout; or null.</summary>
    private Unit? Stated(Quantity quantity, Role[] roles)
    {
        string[] spellings = [.. roles.Select(role => _columns.NameOf(role)?.UnitText).OfType<string>()];
        Unit?[] named = [.. spellings.Select(spelling => Unit.Find(spelling, quantity)).Distinct()];
        if (_given[quantity] is { } wanted)
        {
            if (named is [{ } other] && other != wanted && other != Unit.Ticks)
            {
                warn($"--units {wanted.Name} overrides the file's own {other.Name}.");
            }

            return wanted;
        }

        if (named.Length > 1 || named.Contains(null))
        {
            string found = Cells.Show(string.Join(" and ", spellings.Distinct()));
            throw FogAccelException.BadInput(
                $"{_table.Path}: the header gives {found}, which is not one known unit. {Choices(quantity)}");
        }

        return named.FirstOrDefault() ?? _layout.Units.FirstOrDefault(unit => unit.Quantity == quantity);
    }

    private FogAccelException Unsettled(string what, string advice) =>
        FogAccelException.BadInput(
            $"{_table.Path}: the {what} has no unit, and its values do not settle it. {advice}");
}
