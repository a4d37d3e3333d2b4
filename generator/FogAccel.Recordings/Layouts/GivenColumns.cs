using FogAccel.Model;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>The values of <c>--columns</c> and <c>--rows</c>.</summary>
internal static class GivenColumns
{
    private const string None = "none";

    /// <summary>Reads <c>role=column</c> pairs, or roles in the order of the columns.</summary>
    public static Dictionary<Role, string> Parse(string? text)
    {
        var given = new Dictionary<Role, string>();
        foreach (var (position, item) in (text ?? "").Split(',', StringSplitOptions.TrimEntries).Index())
        {
            string[] sides = item.Split('=', 2, StringSplitOptions.TrimEntries);
            if (item is not ("" or "-" or "_")
                && !given.TryAdd(ParseRole(sides[0]), sides.ElementAtOrDefault(1) ?? $"{position + 1}"))
            {
                throw FogAccelException.BadInput($"--columns: {sides[0]} is given twice.");
            }
        }

        return given;
    }

    /// <summary>The columns of each role that is named. <c>none</c> gives a role no column.</summary>
    public static Dictionary<Role, int[]> Resolve(string? text, Table table) => Parse(text).ToDictionary(
        given => given.Key,
        given => (given.Value == None ? []
            : given.Key is Role.Label or Role.Valid or Role.Trial ? given.Value.Split('+')
            : given.Key is Role.Left or Role.Right ? given.Value.Split('+').SelectMany(Run)
            : [given.Value]).Select(part => Find(part.Trim(), table, "--columns")).ToArray());

    /// <summary>Reads <c>column=value</c> pairs.</summary>
    public static (string Column, string Value)[] ParseRows(string? text) =>
    [
        .. (text ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(item => item.Split('=', 2, StringSplitOptions.TrimEntries) is [var column, var value]
                ? (column, value)
                : throw FogAccelException.BadInput($"--rows: \"{item}\" is not column=value, such as subject=3.")),
    ];

    public static IEnumerable<(int Column, string Value)> ResolveRows(string? text, Table table) =>
        ParseRows(text).Select(each => (Find(each.Column, table, "--rows"), each.Value));

    public static string Spell(IEnumerable<(Role Role, int? Column)> columns) =>
        string.Join(',', columns.Select(each => $"{each.Role.Name()}={(each.Column + 1)?.ToString() ?? None}"));

    public static string Spell(SortedDictionary<Role, int> columns) =>
        Spell(columns.Select(each => (each.Key, (int?)each.Value)));

    public static string Name(this Role role) => role.ToString().ToLowerInvariant();

    /// <summary>The same text without some roles.</summary>
    public static string Without(string? text, IEnumerable<Role> roles) => string.Join(
        ',', Parse(text).ExceptBy(roles, each => each.Key).Select(each => $"{each.Key.Name()}={each.Value}"));

    // 2-9 stands for each column from the second to the ninth.
    private static IEnumerable<string> Run(string part) =>
        part.Split('-') is [var from, var to] && byte.TryParse(from, out byte first) && byte.TryParse(to, out byte last)
            && first <= last
            ? Enumerable.Range(first, last - first + 1).Select(number => $"{number}")
            : [part];

    private static Role ParseRole(string name)
    {
        string[] names = [.. Enum.GetValues<Role>().Select(Name)];
        return names.IndexOf(name.ToLowerInvariant()) is >= 0 and var role
            ? (Role)role
            : throw FogAccelException.BadInput(
                $"--columns: \"{name}\" is no role. Write role=column, with the roles {string.Join(", ", names)}.");
    }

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
                table.Path, $"it has no column \"{column}\". {ColumnAdvice.Offer(table)}"),
            _ => throw FogAccelException.BadInput(
                $"{table.Path}: several columns are called \"{column}\". Give {flag} its number."),
        };
    }
}
