using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>Which columns play which role: those that <c>--columns</c> gives, and else those so named.</summary>
internal sealed class ColumnMap
{
    public static readonly Role[] Accelerometer = [Role.Ax, Role.Ay, Role.Az];
    public static readonly Role[] Gyroscope = [Role.Gx, Role.Gy, Role.Gz];

    private const int OfferedColumns = 16;

    private static readonly string[] KaggleEvents = ["starthesitation", "turn", "walking"];

    private readonly Table _table;
    private readonly Dictionary<Role, int[]> _columns;

    public ColumnMap(Table table, IReadOnlyList<ColumnName> names, ReadOptions options)
    {
        (_table, Names) = (table, names);
        _columns = GivenColumns.Resolve(options.Columns, table);
        var free = names.Index().ExceptBy(_columns.Values.SelectMany(given => given), name => name.Index).ToList();

        string sensor = ChooseSensor(options.Sensor);
        foreach (var role in Accelerometer.Concat(Gyroscope))
        {
            Assign(role, free.Where(name => name.Item.Sensor == sensor && HasValues(name.Index)));
        }

        if (Accelerometer.Where(role => this[role] is null).ToArray() is [_, ..] absent)
        {
            throw NoRecordingException.For(
                table.Path,
                $"no column is known to hold the acceleration {string.Join(", ", absent.Select(GivenColumns.Name))}. " +
                $"{Offer(table)} Name them, as in --columns time=1,ax=2,ay=3,az=4,label=5.");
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
    }

    public IReadOnlyList<ColumnName> Names { get; }

    public string Sensor { get; private set; } = "";

    public IReadOnlyList<string> Sensors { get; private set; } = [];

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

    /// <summary>Lower is closer to where the node is worn.</summary>
    private static int Preference(string sensor)
    {
        string[] words = sensor.Split('_');
        return words.Intersect(["ankle", "shank"]).Any() ? (words.Intersect(["l", "left"]).Any() ? 1 : 0)
            : sensor == "" ? 2
            : 3;
    }

    private string ChooseSensor(string? wanted)
    {
        var axes = Names.Index()
            .Where(name => name.Item.Role is >= Role.Ax and <= Role.Az && HasValues(name.Index))
            .Select(name => name.Item);
        var whole = axes.GroupBy(name => name.Sensor).Where(group => group.DistinctBy(name => name.Role).Count() == 3);
        bool anyCertain = whole.Any(group => group.First().Rank == 0);
        string[] found = [.. whole.Where(group => !anyCertain || group.First().Rank == 0).Select(group => group.Key)];

        // Columns that name no place are taken to come from where the node is worn.
        string Shown(string sensor) => sensor != "" ? sensor : IsKaggle ? "trunk" : "ankle";
        if (this[Role.Ax] is not null || found.Length == 0)
        {
            found = [(NameOf(Role.Ax) ?? axes.FirstOrDefault())?.Sensor ?? ""];
        }

        Sensors = [.. found.Select(Shown)];
        string key = (wanted ?? "").ToLowerInvariant().Replace('-', '_').Replace(' ', '_');
        string[] exact = [.. found.Where(sensor => Shown(sensor) == key)];
        string[] fitting = exact.Length > 0 ? exact : [.. found.Where(sensor => Fits(Shown(sensor), key))];
        string[] best = [.. fitting.Where(sensor => Preference(sensor) == fitting.Min(Preference))];
        if (best is not [var only])
        {
            string fault = best.Length == 0 ? $"it has no sensor \"{wanted}\"" : "it holds several sensors";
            throw FogAccelException.BadInput($"{_table.Path}: {fault}. --sensor takes {string.Join(", ", Sensors)}.");
        }

        Sensor = Shown(only);
        return only;
    }

    /// <summary>ankle fits ankle_r, and so do right and right_ankle.</summary>
    private static bool Fits(string sensor, string wanted)
    {
        static IEnumerable<string> Words(string name) => name.Split('_', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word switch { "left" => "l", "right" => "r", "shank" => "ankle", _ => word });
        return !Words(wanted).Except(Words(sensor)).Any();
    }

    private void Assign(Role role, IEnumerable<(int Index, ColumnName Item)> names)
    {
        var best = names.Where(name => name.Item.Role == role).GroupBy(name => name.Item.Rank).MinBy(rank => rank.Key);
        int[] columns = [.. best?.Select(name => name.Index) ?? []];
        if (_columns.TryAdd(role, columns) && columns.Length > 1)
        {
            throw FogAccelException.BadInput(
                $"{_table.Path}: columns {_table.Describe(columns[0])} and {_table.Describe(columns[1])} could both be " +
                $"{role.Name()}. Choose with --columns {role.Name()}={columns[0] + 1}.");
        }
    }

    private bool HasValues(int column) =>
        _table.Head.Any(row => column >= row.Length || !Cells.IsMissing(row[column]));

    // A column of dates alone is no clock.
    private bool HasTimes(int column) => HasValues(column)
        && (Names[column].Key != "date" || _table.Head.Any(row => row.ElementAtOrDefault(column)?.Contains(':') == true));
}
