using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Columns;

/// <summary>Reads and writes the values of <c>--columns</c> and <c>--rows</c>.</summary>
internal static class GivenColumns
{
    private const string None = "none";

    /// <summary>Reads <c>role=column</c> pairs, or roles in the order of the columns with - for one to skip.</summary>
    public static Dictionary<Role, string> Parse(string? text)
    {
        var given = new Dictionary<Role, string>();
        foreach (var (position, item) in (text ?? "").Split(',', StringSplitOptions.TrimEntries).Index())
        {
            if (item is "" or "-" or "_")
            {
                continue;
            }

            string[] sides = item.Split('=', 2, StringSplitOptions.TrimEntries);
            string column = sides.Length == 2 ? sides[1] : $"{position + 1}";
            if (!given.TryAdd(ParseRole(sides[0]), column))
            {
                throw FogAccelException.BadInput($"--columns: {sides[0]} is given twice.");
            }
        }

        return given;
    }

    /// <summary>
    /// Finds the columns of each role that <c>--columns</c> names. <c>none</c> gives a role no column.
    /// </summary>
    public static Dictionary<Role, int[]> Resolve(string? text, Table table) => Parse(text).ToDictionary(
        given => given.Key,
        given => Parts(given.Key, given.Value).Select(part => Find(part.Trim(), table, "--columns")).ToArray());

    /// <summary>Reads the <c>column=value</c> pairs of <c>--rows</c>.</summary>
    public static (string Column, string Value)[] ParseRows(string? text) =>
    [
        .. (text ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(item => item.Split('=', 2, StringSplitOptions.TrimEntries) is [var column, var value]
                ? (column, value)
                : throw FogAccelException.BadInput($"--rows: \"{item}\" is not column=value, such as subject=3.")),
    ];

    /// <summary>Finds the column of each pair in <c>--rows</c>.</summary>
    public static IEnumerable<(int Column, string Value)> ResolveRows(string? text, Table table) =>
        ParseRows(text).Select(each => (Find(each.Column, table, "--rows"), each.Value));

    /// <summary>Writes a value for <c>--columns</c>, with the columns numbered from 1.</summary>
    public static string Format(IEnumerable<(Role Role, int? Column)> columns) =>
        string.Join(',', columns.Select(each => $"{each.Role.Name()}={(each.Column + 1)?.ToString() ?? None}"));

    public static string Format(SortedDictionary<Role, int> columns) =>
        Format(columns.Select(each => (each.Key, (int?)each.Value)));

    /// <summary>A value of <c>--columns</c> with some roles left out.</summary>
    public static string Without(string? text, IEnumerable<Role> roles) => string.Join(
        ',', Parse(text).ExceptBy(roles, each => each.Key).Select(each => $"{each.Key.Name()}={each.Value}"));

    // Some roles take several columns, joined by +.
    private static IEnumerable<string> Parts(Role role, string value) => role switch
    {
        _ when value == None => [],
        Role.Label or Role.Valid or Role.Trial => value.Split('+'),
        Role.Left or Role.Right => value.Split('+').SelectMany(ExpandRange),
        _ => [value],
    };

    // 2-9 stands for each column from the second to the ninth.
    private static IEnumerable<string> ExpandRange(string part) =>
        part.Split('-') is [var from, var to] && byte.TryParse(from, out byte first) && byte.TryParse(to, out byte last)
            && first <= last
            ? Enumerable.Range(first, last - first + 1).Select(number => $"{number}")
            : [part];

    private static Role ParseRole(string name)
    {
        string[] names = [.. Enum.GetValues<Role>().Select(Roles.Name)];
        return names.IndexOf(name.ToLowerInvariant()) is >= 0 and var role
            ? (Role)role
            : throw FogAccelException.BadInput(
                $"--columns: \"{name}\" is no role. Write role=column, with the roles {string.Join(", ", names)}.");
    }

    /// <summary>
    /// A column by its number from 1, by its exact name, or else by its name without unit and punctuation.
    /// </summary>
    private static int Find(string column, Table table, string flag)
    {
        if (int.TryParse(column, out int number))
        {
            return number >= 1 && number <= table.Width
                ? number - 1
                : throw NoRecordingException.For(
                    table.Path, $"{flag} names column {number}, but the columns are 1 to {table.Width}.");
        }

        int[] Matching(Func<string, bool> matches) =>
            [.. table.Header.Index().Where(name => matches(name.Item)).Select(name => name.Index)];
        int[] found = Matching(name => name.Equals(column, StringComparison.OrdinalIgnoreCase));
        found = found.Length > 0 ? found : Matching(name => ColumnName.Parse(name).Key == ColumnName.Parse(column).Key);
        return found switch
        {
            [var only] => only,
            [] => throw NoRecordingException.For(
                table.Path, $"it has no column \"{column}\". {ColumnAdvice.ListColumns(table)}"),
            _ => throw FogAccelException.BadInput(
                $"{table.Path}: several columns are called \"{column}\". Give {flag} its number."),
        };
    }
}
