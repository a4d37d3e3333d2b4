using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>The value of <c>--columns</c>: <c>role=column</c> pairs, or roles in the order of the columns.</summary>
internal static class GivenColumns
{
    /// <summary>The columns of each role that is named. <c>none</c> gives a role no column.</summary>
    public static Dictionary<Role, int[]> Resolve(string? text, Table table)
    {
        var given = new Dictionary<Role, int[]>();
        foreach (var (position, item) in (text ?? "").Split(',', StringSplitOptions.TrimEntries).Index())
        {
            if (item is "" or "-" or "_")
            {
                continue;
            }

            string[] sides = item.Split('=', 2, StringSplitOptions.TrimEntries);
            var role = ParseRole(sides[0]);
            string column = sides.ElementAtOrDefault(1) ?? $"{position + 1}";
            string[] parts = column == "none" ? [] : role is Role.Label or Role.Valid ? column.Split('+') : [column];
            if (!given.TryAdd(role, [.. parts.Select(part => Find(part.Trim(), table))]))
            {
                throw FogAccelException.BadInput($"--columns: {sides[0]} is given twice.");
            }
        }

        return given;
    }

    public static string Name(this Role role) => role.ToString().ToLowerInvariant();

    private static Role ParseRole(string name)
    {
        string[] names = [.. Enum.GetValues<Role>().Select(Name)];
        return names.IndexOf(name.ToLowerInvariant()) is >= 0 and var role
            ? (Role)role
            : throw FogAccelException.BadInput(
                $"--columns: \"{name}\" is no role. Write role=column, with the roles {string.Join(", ", names)}.");
    }

    private static int Find(string column, Table table)
    {
        if (int.TryParse(column, out int number))
        {
            return number >= 1 && number <= table.Width
                ? number - 1
                : throw NoRecordingException.For(
                    table.Path, $"--columns names column {number}, but the columns are 1 to {table.Width}.");
        }

        int[] Matching(Func<string, bool> matches) =>
            [.. table.Header.Index().Where(name => matches(name.Item)).Select(name => name.Index)];
        int[] found = Matching(name => name.Equals(column, StringComparison.OrdinalIgnoreCase));
        found = found.Length > 0 ? found : Matching(name => ColumnName.Parse(name).Key == ColumnName.Parse(column).Key);
        return found switch
        {
            [var only] => only,
            [] => throw NoRecordingException.For(
                table.Path, $"it has no column \"{column}\". {ColumnMap.Offer(table)}"),
            _ => throw FogAccelException.BadInput(
                $"{table.Path}: several columns are called \"{column}\". Give --columns its number."),
        };
    }
}
