using FogAccel.Model;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>Which columns play which role: those that <c>--columns</c> gives, and else those so named.</summary>
internal sealed class ColumnMap
{
    public static readonly Role[] AccelerometerRoles = [Role.Ax, Role.Ay, Role.Az];
    public static readonly Role[] GyroscopeRoles = [Role.Gx, Role.Gy, Role.Gz];
    public static readonly string[] KaggleEvents = ["starthesitation", "turn", "walking"];

    private static readonly string[] Trials =
        "session sessionid task taskid trial trialid visit run test recording file filename id".Split();

    private readonly Table _table;
    private readonly Dictionary<Role, int[]> _columns;
    private readonly HashSet<Role> _given;

    public ColumnMap(Table table, IReadOnlyList<ColumnName> names, Dictionary<Role, int[]> given, string? sensor)
    {
        (_table, Names, _columns, _given) = (table, names, new(given), [.. given.Keys]);
        int[] free = [.. Enumerable.Range(0, names.Count).Except(given.Values.SelectMany(columns => columns))];
        int[] axes = [.. free.Where(column => names[column].IsMotion && HasValues(column))];
        (Sensor, Sensors) = AssignSensor(axes, sensor);
        if (IsKaggle)
        {
            _columns.TryAdd(Role.Label, Called(KaggleEvents) is [_, ..] events ? events : Called("label", "event"));
            _columns.TryAdd(Role.Valid, Called("valid", "task"));
        }

        // Beside a score or a cue, fog is what a detector decided.
        bool decided = Called("score", "cue").Length > 0;
        Assign(Role.Label, free.Where(column => !(decided && names[column].Key == "fog")));
        AssignTime([.. free.Where(column => names[column].Role == Role.Time && HasTimes(column))]);
        Assign(Role.Subject, free);
        Assign(Role.Activity, free.Where(column => names[column].Role == Role.Activity).Take(1));
        var trials = Called(Trials).Except(All(Role.Valid)).Where(column => table.Restlessness(column) < 0.1);
        _columns.TryAdd(Role.Trial, [.. trials]);
    }

    public IReadOnlyList<ColumnName> Names { get; }

    public string Sensor { get; }

    public IReadOnlyList<string> Sensors { get; }

    public bool IsKaggle => Called("accv", "accml", "accap").Length == 3;

    /// <summary>Three columns, or none.</summary>
    public int[] Accelerometer => [.. AccelerometerRoles.SelectMany(All)];

    public int[] Gyroscope => [.. GyroscopeRoles.SelectMany(All)];

    /// <summary>The left foot's and then the right's, if it is insoles that are read.</summary>
    public int[] Forces => [.. All(Role.Left), .. All(Role.Right)];

    /// <summary>The first column of the sensor.</summary>
    public int Lead => Accelerometer.Concat(Gyroscope).Concat(Forces).First();

    /// <summary>As in <c>--columns</c>, where the gyroscope keeps its own time, and is left out of this map.</summary>
    public string? GyroscopeApart { get; private set; }

    public int? this[Role role] => All(role) is [var first, ..] ? first : null;

    public int[] All(Role role) => _columns.GetValueOrDefault(role, []);

    public bool IsGiven(Role role) => _given.Contains(role);

    public ColumnName? NameOf(Role role) => this[role] is { } column ? Names.ElementAtOrDefault(column) : null;

    public int[] Called(params string[] keys) =>
        [.. Names.Index().Where(name => keys.Contains(name.Item.Key)).Select(name => name.Index)];

    // Insoles are read if they are asked for, or if there is nothing else.
    private (string Sensor, string[] Sensors) AssignSensor(int[] axes, string? wanted)
    {
        int[] forces = InsoleColumns.Find(_table, Names, _columns);
        string[] insoles = forces.Length > 0 ? [InsoleColumns.Sensor] : [];
        bool isInertial = axes.Length > 0 || Accelerometer.Length + Gyroscope.Length > 0;
        if (forces.Length == 0 || (isInertial && wanted != InsoleColumns.Sensor))
        {
            (_columns[Role.Left], _columns[Role.Right]) = ([], []);
            return AssignAxes(axes, wanted, insoles);
        }

        Array.ForEach([.. AccelerometerRoles, .. GyroscopeRoles], role => _columns[role] = []);
        (_columns[Role.Left], _columns[Role.Right]) = (forces[..(forces.Length / 2)], forces[(forces.Length / 2)..]);
        return wanted is null or InsoleColumns.Sensor
            ? (InsoleColumns.Sensor, insoles)
            : throw SensorChoice.Refusal(_table.Path, insoles, wanted);
    }

    private (string Sensor, string[] Sensors) AssignAxes(int[] axes, string? wanted, string[] insoles)
    {
        Role? lead = this[Role.Ax] is not null ? Role.Ax
            : IsGiven(Role.Ax) && this[Role.Gx] is not null ? Role.Gx
            : null;
        string? given = lead is { } role ? NameOf(role)?.Sensor ?? "" : null;
        var choice = new SensorChoice([.. axes.Select(column => Names[column])], given, IsKaggle);
        string? chosen = choice.Find(wanted);
        string sensor = chosen ?? choice.Found[0], gyroscope = choice.GyroscopeOf(sensor);
        AssignTogether(AccelerometerRoles, [.. axes.Where(column => Names[column].Sensor == sensor)]);
        AssignTogether(GyroscopeRoles, [.. axes.Where(column => Names[column].Sensor == gyroscope)]);
        if (Accelerometer.Length != 3 && (Accelerometer.Length > 0 || Gyroscope.Length == 0))
        {
            throw ColumnAdvice.NoSensor(_table, this);
        }

        string[] sensors = [.. choice.Found.Select(choice.Shown), .. insoles];
        return chosen is null
            ? throw SensorChoice.Refusal(_table.Path, sensors, wanted)
            : (choice.Shown(sensor), sensors);
    }

    private void AssignTime(int[] times)
    {
        // A device may write its time in several forms, of which one is enough.
        bool IsReadable(int column) => _table.HeadCells(column).Take(3)
            .Any(cell => NumberReader.IsNumber(cell) || TimestampReader.Parse(cell) is not null);
        bool hasClock = times.Any(column => !Names[column].IsCounter && IsReadable(column));
        times = hasClock ? [.. times.Where(IsReadable)] : times;
        var clocks = new ChannelClocks(_table, Names, times);
        if (!IsGiven(Role.Time) && clocks.Of(Lead) is { } own)
        {
            _columns[Role.Time] = [own];
        }

        Assign(Role.Time, times);
        _columns.TryAdd(Role.Counter, this[Role.Time] is null || NameOf(Role.Time) is { IsCounter: true } ? []
            : [.. times.Where(column => Names[column].IsCounter && Shape.Counts(_table, column)).Take(1)]);
        if (Accelerometer.Length > 0 && Gyroscope is [var first, ..] && !IsGiven(Role.Time)
            && (clocks.Of(first) ?? this[Role.Time]) is var other
            && clocks.RunApart(Lead, this[Role.Time], first, other))
        {
            var roles = GyroscopeRoles.Append(Role.Time).Concat(AccelerometerRoles);
            GyroscopeApart = GivenColumns.Spell(roles.Select(role =>
                (role, role == Role.Time ? other : role >= Role.Gx ? this[role] : null)));
            Array.ForEach(GyroscopeRoles, role => _columns.Remove(role));
        }
    }

    private void Assign(Role role, IEnumerable<int> columns) => AssignTogether([role], [.. columns]);

    /// <summary>Gives each role its best column. A choice between two is asked for once, for all the roles.</summary>
    private void AssignTogether(Role[] roles, int[] columns)
    {
        Role[] open = [.. roles.Where(role => !_columns.ContainsKey(role))];
        foreach (var role in open)
        {
            var ranks = columns.Where(column => Names[column].Role == role).GroupBy(column => Names[column].Rank);
            _columns[role] = [.. ranks.MinBy(rank => rank.Key)?.AsEnumerable() ?? []];
        }

        if (open.Where(role => All(role).Length > 1).ToArray() is [var tied, ..] ties)
        {
            string Choice(int at) => GivenColumns.Spell(ties.Select(role => (role, (int?)All(role)[at])));
            throw FogAccelException.BadInput(
                $"{_table.Path}: columns {_table.Describe(All(tied)[0])} and {_table.Describe(All(tied)[1])} could " +
                $"both be {tied.Name()}. Choose with --columns {Choice(0)} or --columns {Choice(1)}.");
        }
    }

    private bool HasValues(int column) =>
        _table.Head.Any(row => column >= row.Length || !Cells.IsMissing(row[column]));

    // A column of dates alone is no clock, and a number that stays is no counter.
    private bool HasTimes(int column) => HasValues(column)
        && (!Names[column].IsCounter || _table.Head.Count < 2 || _table.Restlessness(column) > 0)
        && (Names[column].Key != "date" || _table.Head[0].ElementAtOrDefault(column)?.Contains(':') == true);
}
