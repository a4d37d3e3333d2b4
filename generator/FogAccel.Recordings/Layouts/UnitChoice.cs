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

    /// <summary>Whether the acceleration that is read has no gravity. Set by <see cref="Acceleration"/>.</summary>
    public bool LacksGravity { get; private set; }

    /// <summary>The median size of the acceleration in g. Set by <see cref="Acceleration"/>.</summary>
    public double UsualG { get; private set; }

    /// <summary>The units that were guessed from the values alone.</summary>
    public List<Unit> Guessed { get; } = [];

    /// <summary>The unit of time that the maker's exports usually have; null if the table is no known export.</summary>
    public Unit? UsualTime => _usual[Quantity.Time];

    public Unit Acceleration()
    {
        if (recognised.StoredGravity is { } stored)
        {
            return BesideGravity(stored);
        }

        var gravity = new Gravity(_table, _columns.Accelerometer);
        var name = _columns.NameOf(Role.Ax);
        var measurement = name?.Measurement ?? Measurement.Unstated;
        var byGravity = UnitByGravity(gravity, measurement);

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

        CheckGravity(gravity, unit, measurement);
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
            throw peak <= FastestInRadians / 2 && walks
                ? Suggest("angular rate", $"It reaches only {peak:G3} while the sensor moves", "rad/s")
                : Unsettled("angular rate", Choices(Quantity.AngularRate));
        }

        Guessed.Add(Unit.DegreesPerSecond);
        warn($"the angular rate has no unit. Taking deg/s, since it reaches {peak:G4}; --units settles it.");
        return Unit.DegreesPerSecond;
    }

    /// <summary>The time column's unit as it is stated; null if nothing states one.</summary>
    public Unit? Time()
    {
        var unit = Stated(Quantity.Time, [Role.Time]);
        bool isLayouts = _given[Quantity.Time] is null && _columns.NameOf(Role.Time)?.UnitText is null;

        // A copy may have a clock where its layout counts samples.
        var steps = new RateEvidence(_table, _columns[Role.Time], givenRate: null);
        return unit == Unit.Samples && isLayouts && steps is { HasClock: true, MayCountSamples: false } ? null : unit;
    }

    private static string Choices(Quantity quantity) => $"--units takes {Unit.Names(quantity)}" + quantity switch
    {
        Quantity.Time => ", or a multiple such as 60s.",
        Quantity.Acceleration => " (the node's own). For another sensor's counts give their size, such as 0.244mg.",
        _ => " (the node's own). For another sensor's counts give their size, such as 1/131deg/s.",
    };

    /// <summary>
    /// The unit that makes gravity 1 g; null where there may be no gravity. Robots call their acceleration linear and
    /// give it in m/s2, whereas a phone's linear acceleration can come to about 1 by chance.
    /// </summary>
    private static Unit? UnitByGravity(Gravity gravity, Measurement measurement) => measurement switch
    {
        _ when !gravity.IsPresent => null,
        Measurement.FreeAcceleration => null,
        Measurement.LinearAcceleration when !gravity.IsOneG(Unit.MetresPerSecondSquared) => null,
        _ => gravity.SuggestedUnit,
    };

    private Unit BesideGravity(StoredGravity stored)
    {
        if ((Stated(Quantity.Acceleration, Roles.Accelerometer) ?? _usual[Quantity.Acceleration]) is null)
        {
            Guessed.Add(stored.Unit);
            warn($"the acceleration has no unit. Taking {stored.Unit.Name}, that of the gravity beside it; " +
                "--units settles it.");
        }

        return stored.AccelerationUnit;
    }

    /// <summary>Notes whether there is gravity in a stated unit, and warns if it is there but is not 1 g.</summary>
    private void CheckGravity(Gravity gravity, Unit unit, Measurement measurement)
    {
        double g = gravity.UsualSize * unit.Size;
        bool isLinear = measurement == Measurement.LinearAcceleration;
        bool restsAtOneG = gravity.UnitAtRest == unit;
        bool averagesOut = (g < 1.5 || isLinear) && !gravity.IsPresent && !restsAtOneG;
        bool isTooWeak = g < 0.5 && (UnitByGravity(gravity, measurement) is null || isLinear);
        UsualG = g;
        LacksGravity = measurement == Measurement.FreeAcceleration || averagesOut || isTooWeak;
        if (!LacksGravity && g > 0 && !restsAtOneG && !gravity.IsOneG(unit) && !gravity.MayBeRunning(unit))
        {
            string advice = gravity.SuggestedUnit is { } other
                ? $"Is --units {other.Name} right?"
                : "Check --units and --columns.";
            warn($"read as {unit.Name}, gravity comes to {g:G3} g instead of 1 g. {advice}");
        }
    }

    /// <summary>
    /// An x, y and z without a word or a unit are taken for acceleration only if they behave like it.
    /// </summary>
    private void CheckBareAxes(Gravity gravity, bool hasUnit)
    {
        string columns = GivenColumns.Format(Roles.Accelerometer.Select(role => (role, _columns[role])));
        if (!hasUnit || (gravity.IsNoiseless && _given[Quantity.Acceleration] is null))
        {
            var refusal = NoRecordingException.For(_table.Path, "its axes do not say what they measure, and their " +
                $"values are not those of an accelerometer in g, m/s2 or mg. If they are, give --columns {columns}.");
            throw Hint.Attach(refusal, Hint.Columns(columns));
        }

        warn($"its axes do not say what they measure, and are taken for acceleration. " +
            $"--columns {columns} confirms it.");
    }

    private FogAccelException UnsettledAcceleration(Gravity gravity, Measurement measurement)
    {
        bool isNamedSo = measurement is not (Measurement.Unstated or Measurement.Acceleration);
        if (!isNamedSo && gravity.UnitAtRest is { } atRest)
        {
            return Suggest("acceleration", $"In {atRest.Name} it reads 1 g whenever it is still", atRest.Name);
        }

        if (isNamedSo || (gravity.UsualSize > 0 && !gravity.IsPresent))
        {
            return FogAccelException.BadInput($"{_table.Path}: the acceleration has no unit, and seems to be " +
                $"without gravity, so its size cannot show one. {Choices(Quantity.Acceleration)}");
        }

        // A converter's counts come to a power of two for 1 g.
        double counts = Math.Pow(2, Math.Round(Math.Log2(gravity.UsualSize)));
        return counts >= 64 && gravity.UsualSize / counts is > 0.85 and < 1.25
            ? Suggest("acceleration", $"Gravity reads {gravity.UsualSize:G5}", $"1/{counts}g")
            : Unsettled("acceleration", Choices(Quantity.Acceleration));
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

    private FogAccelException Suggest(string what, string evidence, string unit) =>
        Hint.Attach(Unsettled(what, $"{evidence}, which suggests --units {unit}."), Hint.Units(unit));

    private FogAccelException Unsettled(string what, string advice) =>
        FogAccelException.BadInput(
            $"{_table.Path}: the {what} has no unit, and its values do not settle it. {advice}");
}
