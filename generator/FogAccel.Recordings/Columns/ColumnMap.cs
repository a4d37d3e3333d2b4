using FogAccel.Model;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Columns;

/// <summary>
/// Which columns of a table play which role. Those that <c>--columns</c> gives come first; the other roles go by the
/// columns' names.
/// </summary>
internal sealed class ColumnMap
{
    /// <summary>The three label columns of the Kaggle data sets, each a kind of freeze.</summary>
    public static readonly string[] KaggleEvents = ["starthesitation", "turn", "walking"];

    // A column that names the trial stays the same for many rows.
    private const double FastestTrialChange = 0.1;

    private static readonly string[] TrialKeys =
        "session sessionid task taskid trial trialid visit run test recording file filename id".Split();

    private readonly Table _table;
    private readonly Dictionary<Role, int[]> _columns;
    private readonly HashSet<Role> _given;
    private readonly bool _isKaggle;

    /// <param name="table">The table.</param>
    /// <param name="names">What each column's name says; empty if the table has no header.</param>
    /// <param name="given">The columns that <c>--columns</c> gives to roles.</param>
    /// <param name="sensor">The sensor that is wanted; null for the one nearest to the right ankle.</param>
    /// <param name="isKaggle">The table is known to be of one of the Kaggle data sets.</param>
    public ColumnMap(
        Table table, IReadOnlyList<ColumnName> names, Dictionary<Role, int[]> given, string? sensor, bool isKaggle)
    {
        _table = table;
        _isKaggle = isKaggle;
        _columns = new Dictionary<Role, int[]>(given);
        _given = [.. given.Keys];
        Names = names;

        int[] free = [.. Enumerable.Range(0, names.Count).Except(given.Values.SelectMany(columns => columns))];
        Sensor = AssignSensor([.. free.Where(column => names[column].IsMotion && !table.IsBlank(column))], sensor);
        AssignLabels(free);
        AssignTime([.. free.Where(column => names[column].Role == Role.Time && HasTimes(column))]);
        Assign(Role.Subject, free);
        Assign(Role.Activity, free.Where(column => names[column].Role == Role.Activity).Take(1));
        var trials = Named(TrialKeys).Except(All(Role.Valid));
        _columns.TryAdd(Role.Trial, [.. trials.Where(column => table.ChangeRate(column) < FastestTrialChange)]);
    }

    public IReadOnlyList<ColumnName> Names { get; }

    public ChosenSensor Sensor { get; }

    /// <summary>Whether the labels are Kaggle's. Turn and Walking alone may be anyone's activities.</summary>
    public bool HasKaggleLabels => _isKaggle || Named([KaggleEvents[0], "accv", "accml", "accap"]).Length == 4;

    /// <summary>Every column that has a role.</summary>
    public IEnumerable<int> Used => _columns.Values.SelectMany(columns => columns);

    /// <summary>The names under which the offered sensors' accelerometers and gyroscopes go in the header.</summary>
    public IReadOnlyList<(string Accelerometer, string Gyroscope)> OfferedNames { get; private set; } = [];

    /// <summary>The accelerometer's three columns, or none.</summary>
    public int[] Accelerometer => [.. Roles.Accelerometer.SelectMany(All)];

    /// <summary>The gyroscope's columns: up to three.</summary>
    public int[] Gyroscope => [.. Roles.Gyroscope.SelectMany(All)];

    /// <summary>The left foot's force columns and then the right's; none unless insoles are read.</summary>
    public int[] Forces => [.. All(Role.Left), .. All(Role.Right)];

    public int FirstSensorColumn => Accelerometer.Concat(Gyroscope).Concat(Forces).First();

    /// <summary>
    /// A gyroscope with a time column of its own is left out of this map, and read in a second pass. This is the value
    /// of <c>--columns</c> for that pass, or null.
    /// </summary>
    public string? SeparateGyroscope { get; private set; }

    /// <summary>The first column of a role; null if it has none.</summary>
    public int? this[Role role] => All(role) is [var first, ..] ? first : null;

    /// <summary>Every column of a role. Labels and forces, for instance, can have several.</summary>
    public int[] All(Role role) => _columns.GetValueOrDefault(role, []);

    /// <summary>Whether <c>--columns</c> names the role, even as none.</summary>
    public bool IsGiven(Role role) => _given.Contains(role);

    public ColumnName? NameOf(Role role) => this[role] is { } column ? Names.ElementAtOrDefault(column) : null;

    /// <summary>The columns whose <see cref="ColumnName.Key"/> is one of these.</summary>
    public int[] Named(params string[] keys) =>
        [.. Names.Index().Where(name => keys.Contains(name.Item.Key)).Select(name => name.Index)];

    // Insoles are read if they are asked for, or if there is nothing else.
    private ChosenSensor AssignSensor(int[] axes, string? wanted)
    {
        int[] forces = InsoleColumns.Find(_table, Names, _columns);
        string[] insoles = forces.Length > 0 ? [SensorNames.Insoles] : [];
        bool isInertial = axes.Length > 0 || Accelerometer.Length + Gyroscope.Length > 0;
        if (forces.Length == 0 || (isInertial && wanted != SensorNames.Insoles))
        {
            _columns[Role.Left] = [];
            _columns[Role.Right] = [];
            return AssignAxes(axes, wanted, insoles);
        }

        if (wanted is not (null or SensorNames.Insoles))
        {
            throw SensorChoice.Refusal(_table.Path, insoles, wanted);
        }

        Array.ForEach(Roles.Axes, role => _columns[role] = []);
        _columns[Role.Left] = forces[..(forces.Length / 2)];
        _columns[Role.Right] = forces[(forces.Length / 2)..];
        return new ChosenSensor(SensorNames.Insoles, insoles);
    }

    private ChosenSensor AssignAxes(int[] axes, string? wanted, string[] insoles)
    {
        var choice = new SensorChoice([.. axes.Select(column => Names[column])], GivenSensor(), _isKaggle);
        string? chosen = choice.Find(wanted);
        string sensor = chosen ?? choice.Found[0];
        string gyroscope = choice.GyroscopeOf(sensor);
        AssignTogether(Roles.Accelerometer, [.. axes.Where(column => Names[column].Sensor == sensor)]);
        AssignTogether(Roles.Gyroscope, [.. axes.Where(column => Names[column].Sensor == gyroscope)]);

        bool isGyroscopeAlone = Accelerometer.Length == 0 && Gyroscope.Length > 0;
        if (Accelerometer.Length != 3 && !isGyroscopeAlone)
        {
            throw ColumnAdvice.NoSensor(_table, this);
        }

        OfferedNames = [.. choice.Found.Select(each => (each, choice.GyroscopeOf(each)))];
        string[] offered = [.. choice.Found.Select(choice.Shown), .. insoles];
        return chosen is null
            ? throw SensorChoice.Refusal(_table.Path, offered, wanted)
            : new ChosenSensor(choice.Shown(sensor), offered);
    }

    /// <summary>The sensor whose axes <c>--columns</c> gives; null if it gives none.</summary>
    private string? GivenSensor()
    {
        if (this[Role.Ax] is not null)
        {
            return NameOf(Role.Ax)?.Sensor ?? "";
        }

        bool givesOnlyGyroscope = IsGiven(Role.Ax) && this[Role.Gx] is not null;
        return givesOnlyGyroscope ? NameOf(Role.Gx)?.Sensor ?? "" : null;
    }

    private void AssignLabels(int[] free)
    {
        if (HasKaggleLabels)
        {
            int[] events = Named(KaggleEvents);
            _columns.TryAdd(Role.Label, events.Length > 0 ? events : Named("label", "event"));
            _columns.TryAdd(Role.Valid, Named("valid", "task"));
        }

        // Beside a score or a cue, fog is what a detector decided.
        bool isFromDetector = Named("score", "cue").Length > 0;
        Assign(Role.Label, free.Where(column => !(isFromDetector && Names[column].Key == "fog")));
    }

    private void AssignTime(int[] times)
    {
        // A device may write its time in several forms, of which one readable one is enough.
        if (times.Any(column => !Names[column].IsCounter && IsReadableTime(column)))
        {
            times = [.. times.Where(IsReadableTime)];
        }

        var clocks = new ChannelClocks(_table, Names, times);
        if (!IsGiven(Role.Time) && clocks.Of(FirstSensorColumn) is { } own)
        {
            _columns[Role.Time] = [own];
        }

        Assign(Role.Time, times);
        bool hasClock = this[Role.Time] is not null && NameOf(Role.Time) is not { IsCounter: true };
        var counters = times.Where(column => Names[column].IsCounter && ColumnGuess.StepsByOne(_table, column));
        _columns.TryAdd(Role.Counter, hasClock ? [.. counters.Take(1)] : []);
        if (Accelerometer.Length > 0 && Gyroscope.Length > 0 && !IsGiven(Role.Time))
        {
            SetGyroscopeApart(clocks);
        }
    }

    /// <summary>
    /// Takes the gyroscope out of the map if its values are of other moments than the accelerometer's.
    /// </summary>
    private void SetGyroscopeApart(ChannelClocks clocks)
    {
        int? time = clocks.Of(Gyroscope[0]) ?? this[Role.Time];
        if (clocks.RunApart(FirstSensorColumn, this[Role.Time], Gyroscope[0], time))
        {
            SeparateGyroscope = GivenColumns.Format(
            [
                .. Roles.Gyroscope.Select(role => (role, this[role])),
                (Role.Time, time),
                .. Roles.Accelerometer.Select(role => (role, (int?)null)),
            ]);
            Array.ForEach(Roles.Gyroscope, role => _columns.Remove(role));
        }
    }

    private void Assign(Role role, IEnumerable<int> columns) => AssignTogether([role], [.. columns]);

    /// <summary>
    /// Gives each role that is still open the best-ranked of these columns. Ties are refused together, so that one hint
    /// settles all three axes.
    /// </summary>
    private void AssignTogether(Role[] roles, int[] columns)
    {
        Role[] open = [.. roles.Where(role => !_columns.ContainsKey(role))];
        foreach (var role in open)
        {
            var ranks = columns.Where(column => Names[column].Role == role).GroupBy(column => Names[column].Rank);
            _columns[role] = ranks.MinBy(rank => rank.Key)?.ToArray() ?? [];
        }

        Role[] tied = [.. open.Where(role => All(role).Length > 1)];
        if (tied.Length > 0)
        {
            int[] rivals = All(tied[0]);
            string Choice(int at) => GivenColumns.Format(tied.Select(role => (role, (int?)All(role)[at])));
            var refusal = FogAccelException.BadInput(
                $"{_table.Path}: columns {_table.Describe(rivals[0])} and {_table.Describe(rivals[1])} could " +
                $"both be {tied[0].Name()}. Choose with --columns {Choice(0)} or --columns {Choice(1)}.");
            throw Hint.Attach(refusal, Hint.Columns(Choice(0)));
        }
    }

    private bool IsReadableTime(int column) => _table.HeadCells(column).Take(3)
        .Any(cell => NumberReader.IsNumber(cell) || TimestampReader.Parse(cell) is not null
            || TimeWithUnit.Of(cell) is not null);

    private bool HasTimes(int column)
    {
        var name = Names[column];
        bool isStuckCounter = name.IsCounter && _table.HeadCount > 1 && _table.ChangeRate(column) == 0;
        bool isDateAlone = name.Key == "date" && !_table.HeadCells(column).First().Contains(':');
        return !_table.IsBlank(column) && !isStuckCounter && !isDateAlone;
    }
}
