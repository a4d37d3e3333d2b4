using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>Settles units: by <c>--units</c>, the header, the layout and, with a warning, the values.</summary>
internal sealed class UnitChoice(Table table, ColumnMap columns, Layout layout, GivenUnits given, Action<string> warn)
{
    // No leg turns at 40 rad/s, and no gyroscope reads 4,000 deg/s.
    private const double FastestInRadians = 40;
    private const double FastestInDegrees = 4000;

    public Unit Acceleration()
    {
        double size = Gravity.Measure(table, columns);
        var suggested = Gravity.Suggest(size);
        if (Stated(Quantity.Acceleration, ColumnMap.Accelerometer) is { } stated)
        {
            if (size > 0 && !Gravity.IsNearOneG(size * stated.Size) && !Gravity.MayBeRunning(table, columns, stated))
            {
                warn($"read as {stated.Name}, gravity comes to {size * stated.Size:G3} g instead of 1 g. " +
                    (suggested is null ? "Check --units and --columns." : $"Is --units {suggested.Name} right?"));
            }

            return stated;
        }

        var unit = suggested ?? throw Unsettled("acceleration", Quantity.Acceleration);
        warn($"the acceleration has no unit. Taking {unit.Name}, since gravity reads {size:G4}; --units settles it.");
        return unit;
    }

    public Unit AngularRate()
    {
        if (Stated(Quantity.AngularRate, ColumnMap.Gyroscope) is { } stated)
        {
            return stated;
        }

        double peak = ColumnMap.Gyroscope.SelectMany(columns.All).SelectMany(table.HeadValues).Select(Math.Abs).Max();
        if (peak is not (> FastestInRadians and < FastestInDegrees))
        {
            throw Unsettled("angular rate", Quantity.AngularRate);
        }

        warn($"the angular rate has no unit. Taking deg/s, since it reaches {peak:G4}; --units settles it.");
        return Unit.DegreesPerSecond;
    }

    /// <summary>Null where nothing says; the steps then decide.</summary>
    public Unit? Time() => Stated(Quantity.Time, [Role.Time]);

    private Unit? Stated(Quantity quantity, Role[] roles)
    {
        string[] spellings = [.. roles.Select(role => columns.NameOf(role)?.Unit).OfType<string>()];
        Unit?[] named = [.. spellings.Select(spelling => Unit.Find(spelling, quantity)).Distinct()];
        if (given[quantity] is { } wanted)
        {
            if (named is [{ } other] && other != wanted)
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

        return named.FirstOrDefault() ?? layout.Units.FirstOrDefault(unit => unit.Quantity == quantity);
    }

    private static string Choices(Quantity quantity) => $"--units takes {Unit.Names(quantity)}.";

    private FogAccelException Unsettled(string what, Quantity quantity) => FogAccelException.BadInput(
        $"{table.Path}: the {what} has no unit, and its values do not settle it. {Choices(quantity)}");
}
