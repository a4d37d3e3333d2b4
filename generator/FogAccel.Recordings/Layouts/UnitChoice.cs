using FogAccel.Model;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>Settles units: by <c>--units</c>, the header, the kind of file and, with a warning, the values.</summary>
internal sealed class UnitChoice(Table table, Recognition kind, GivenUnits given, Action<string> warn)
{
    // No leg turns at 40 rad/s, and no gyroscope reads 4,000 deg/s.
    private const double FastestInRadians = 40;
    private const double FastestInDegrees = 4000;

    private readonly ColumnMap _columns = kind.Columns;
    private readonly GivenUnits _usual = new(kind.Export?.Units);

    /// <summary>Known once the acceleration is settled.</summary>
    public bool LacksGravity { get; private set; }

    /// <summary>The units that only the values spoke for.</summary>
    public List<Unit> Guessed { get; } = [];

    /// <summary>The unit that this kind of export keeps its time in.</summary>
    public Unit? UsualTime => _usual[Quantity.Time];

    public Unit Acceleration()
    {
        var gravity = new Gravity(table, _columns.Accelerometer);
        var name = _columns.NameOf(Role.Ax);
        var measure = name?.Measure ?? Measure.Unstated;
        var shown = gravity.IsSteady && measure != Measure.FreeAcceleration ? gravity.Suggested : null;

        // An app's unit can depend on the phone, so it gives way to what gravity shows.
        var usual = _usual[Quantity.Acceleration];
        var unit = Stated(Quantity.Acceleration, ColumnMap.AccelerometerRoles)
            ?? (shown is null || shown == usual ? usual : null);
        if (measure == Measure.Unstated && name?.Unit is null && !_columns.IsGiven(Role.Ax) && !kind.Layout.IsPublished)
        {
            DoubtBareAxes(gravity, isSettled: (given[Quantity.Acceleration] ?? shown) is not null);
        }

        if (unit is null)
        {
            unit = shown ?? throw UnsettledAcceleration(gravity, measure);
            Guessed.Add(unit);
            warn($"the acceleration has no unit. Taking {unit.Name}, since gravity reads {gravity.Size:G4}; " +
                "--units settles it.");
            return unit;
        }

        double g = gravity.Size * unit.Size;
        LacksGravity = measure == Measure.FreeAcceleration || (g < 1.5 && !gravity.IsSteady)
            || (g < 0.5 && (shown is null || measure == Measure.LinearAcceleration));
        if (LacksGravity)
        {
            warn($"the acceleration is without gravity: in {unit.Name} it usually reads {g:G2} g. The node's sensor " +
                "feels gravity, so a model will not carry over between them. Export it with gravity if you can.");
        }
        else if (g > 0 && !gravity.IsOneG(unit) && !gravity.MayBeRunning(unit))
        {
            warn($"read as {unit.Name}, gravity comes to {g:G3} g instead of 1 g. " +
                (gravity.Suggested is { } other ? $"Is --units {other.Name} right?" : "Check --units and --columns."));
        }

        return unit;
    }

    public Unit AngularRate()
    {
        double peak = _columns.Gyroscope.SelectMany(table.HeadValues).Select(Math.Abs).Max();
        if ((Stated(Quantity.AngularRate, ColumnMap.GyroscopeRoles) ?? _usual[Quantity.AngularRate]) is { } stated)
        {
            if (stated == Unit.RadiansPerSecond && peak > 2 * FastestInRadians && !kind.Layout.IsPublished)
            {
                warn($"read as rad/s, the angular rate reaches {peak:G4}, which no leg does. Is --units deg/s right?");
            }

            return stated;
        }

        if (peak is not (> FastestInRadians and < FastestInDegrees))
        {
            bool walks = _columns.Accelerometer is { Length: 3 } axes && new Gravity(table, axes).IsLively;
            throw Unsettled("angular rate", peak <= FastestInRadians / 2 && walks
                ? $"It reaches only {peak:G3} while the sensor moves, which suggests --units rad/s."
                : Choices(Quantity.AngularRate));
        }

        Guessed.Add(Unit.DegreesPerSecond);
        warn($"the angular rate has no unit. Taking deg/s, since it reaches {peak:G4}; --units settles it.");
        return Unit.DegreesPerSecond;
    }

    /// <summary>Null where nothing says; the steps then decide.</summary>
    public Unit? Time() => Stated(Quantity.Time, [Role.Time]);

    private static string Choices(Quantity quantity) => $"--units takes {Unit.Names(quantity)}" + quantity switch
    {
        Quantity.Time => ", or a multiple such as 60s.",
        Quantity.Acceleration => " (the node's own). For another sensor's counts give their size, such as 0.244mg.",
        _ => " (the node's own). For another sensor's counts give their size, such as 1/131deg/s.",
    };

    /// <summary>An x, y and z without a word or a unit are acceleration only if they behave like it.</summary>
    private void DoubtBareAxes(Gravity gravity, bool isSettled)
    {
        string columns = GivenColumns.Spell(ColumnMap.AccelerometerRoles.Select(role => (role, _columns[role])));
        if (!isSettled || (gravity.IsExact && given[Quantity.Acceleration] is null))
        {
            throw NoRecordingException.For(table.Path, "its axes do not say what they measure, and their values are " +
                $"not those of an accelerometer in g, m/s2 or mg. If they are, give --columns {columns} and --units.");
        }

        warn($"its axes do not say what they measure, and are taken for acceleration. " +
            $"--columns {columns} confirms it.");
    }

    private FogAccelException UnsettledAcceleration(Gravity gravity, Measure measure)
    {
        // A converter's counts come to a power of two for 1 g.
        double counts = Math.Pow(2, Math.Round(Math.Log2(gravity.Size)));
        bool lacksGravity = measure > Measure.Acceleration || (gravity.Size > 0 && !gravity.IsSteady);
        return lacksGravity
            ? Unsettled("acceleration is without gravity, it", Choices(Quantity.Acceleration))
            : Unsettled("acceleration", counts >= 64 && gravity.Size / counts is > 0.85 and < 1.25
                ? $"Gravity reads {gravity.Size:G5}, which suggests --units 1/{counts}g."
                : Choices(Quantity.Acceleration));
    }

    private Unit? Stated(Quantity quantity, Role[] roles)
    {
        string[] spellings = [.. roles.Select(role => _columns.NameOf(role)?.Unit).OfType<string>()];
        Unit?[] named = [.. spellings.Select(spelling => Unit.Find(spelling, quantity)).Distinct()];
        if (given[quantity] is { } wanted)
        {
            if (named is [{ } other] && other != wanted && other != Unit.Ticks)
            {
                warn($"--units {wanted.Name} overrides the file's own {other.Name}.");
            }

            return wanted;
        }

        if (named is [null] or [_, _, ..])
        {
            string found = Cells.Show(string.Join(" and ", spellings.Distinct()));
            throw FogAccelException.BadInput(
                $"{table.Path}: the header gives {found}, which is not one known unit. {Choices(quantity)}");
        }

        return named.FirstOrDefault() ?? kind.Layout.Units.FirstOrDefault(unit => unit.Quantity == quantity);
    }

    private FogAccelException Unsettled(string what, string advice) =>
        FogAccelException.BadInput($"{table.Path}: the {what} has no unit, and its values do not settle it. {advice}");
}
