using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>Which columns play which role: those that <c>--columns</c> gives, and else those so named.</summary>
internal sealed class ColumnMap
{
    public static readonly Role[] Accelerometer = [Role.Ax, Role.Ay, Role.Az];
    public static readonly Role[] Gyroscope = [Role.Gx, Role.Gy, Role.Gz];
    public static readonly string[] KaggleEvents = ["starthesitation", "turn", "walking"];

    private const int OfferedColumns = 16;

    private readonly Table _table;
    private readonly Dictionary<Role, int[]> _columns;

    public ColumnMap(Table table, IReadOnlyList<ColumnName> names, ReadOptions options)
    {
        (_table, Names) = (table, names);
        _columns = GivenColumns.Resolve(options.Columns, table);
        var free = names.Index().ExceptBy(_columns.Values.SelectMany(given => given), name => name.Index).ToList();

        var axes = free.Where(name => name.Item.Role is >= Role.Ax and <= Role.Gz && HasValues(name.Index)).ToList();
        string? given = this[Role.Ax] is null ? null : NameOf(Role.Ax)?.Sensor ?? "";
        var choice = new SensorChoice([.. axes.Select(name => name.Item)], given, IsKaggle);
        string? chosen = choice.Find(options.Sensor);
        string sensor = chosen ?? choice.Found[0], gyroscope = choice.GyroscopeOf(sensor);
        foreach (var role in Accelerometer.Concat(Gyroscope))
        {
            Assign(role, axes.Where(name => name.Item.Sensor == (role < Role.Gx ? sensor : gyroscope)));
        }

        string lost = string.Join(", ", Accelerometer.Where(role => this[role] is null).Select(GivenColumns.Name));
        if (lost != "")
        {
            throw NoRecordingException.For(table.Path, $"no column is known to hold the acceleration {lost}. " +
                $"{Offer(table)} Name them, as in --columns time=1,ax=2,ay=3,az=4,label=5.");
        }

        (Sensor, Sensors) = (choice.Shown(sensor), [.. choice.Found.Select(choice.Shown)]);
        if (chosen is null)
        {
            string fault = options.Sensor is { } name ? $"\"{name}\" picks no sensor" : "it has several sensors";
            throw FogAccelException.BadInput($"{table.Path}: {fault}. --sensor takes {string.Join(", ", Sensors)}.");
        }

        if (IsKaggle)
        {
            _columns.TryAdd(Role.Label, Called(KaggleEvents) is [_, ..] events ? events : Called("label", "event"));
            _columns.TryAdd(Role.Valid, Called("valid", "task"));
        }

        // Beside a score or a cue, fog is what a detector decided.
        bool decided = Called("score", "cue").Length > 0;
        Assign(Role.Label, free.Where(name => !(decided && name.Item.Key == "fog")));
        Assign(Role.Time, free.Where(name => HasTimes(name.Index)));
        Assign(Role.Subject, free);
        Assign(Role.Activity, free);
    }

    public IReadOnlyList<ColumnName> Names { get; }

    public string Sensor { get; }

    public IReadOnlyList<string> Sensors { get; }

    public bool IsKaggle => Called("accv", "accml", "accap").Length == 3;

    public int? this[Role role] => All(role) is [var first, ..] ? first : null;

    /// <summary>A sentence that says which columns there are.</summary>
    public static string Offer(Table table) => table.Header.Count == 0
        ? $"It has {table.Width} columns and no header."
        : $"Its columns are {string.Join(", ", table.Header.Take(OfferedColumns).Select(name => Cells.Show(name)))}" +
            (table.Header.Count > OfferedColumns ? " and more." : ".");

    public int[] All(Role role) => _columns.GetValueOrDefault(role, []);

    public ColumnName? NameOf(Role role) => this[role] is { } column ? Names.ElementAtOrDefault(column) : null;

    public int[] Called(params string[] keys) =>
        [.. Names.Index().Where(name => keys.Contains(name.Item.Key)).Select(name => name.Index)];

    private void Assign(Role role, IEnumerable<(int Index, ColumnName Item)> names)
    {
        var best = names.Where(name => name.Item.Role == role).GroupBy(name => name.Item.Rank).MinBy(rank => rank.Key);
        int[] columns = [.. best?.Select(name => name.Index) ?? []];
        if (_columns.TryAdd(role, columns) && columns.Length > 1)
        {
            throw FogAccelException.BadInput(
                $"{_table.Path}: columns {_table.Describe(columns[0])} and {_table.Describe(columns[1])} could both " +
                $"be {role.Name()}. Choose with --columns {role.Name()}={columns[0] + 1}.");
        }
    }

    private bool HasValues(int column) =>
        _table.Head.Any(row => column >= row.Length || !Cells.IsMissing(row[column]));

    // A column of dates alone is no clock.
    private bool HasTimes(int column) => HasValues(column)
        && (Names[column].Key != "date" || _table.Head[0].ElementAtOrDefault(column)?.Contains(':') == true);
}
