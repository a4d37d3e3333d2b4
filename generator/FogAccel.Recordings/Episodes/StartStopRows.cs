using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>The row that ends an event; or null, and why there is none.</summary>
internal sealed record Stop(ListRow? Row, string Fault = "");

/// <summary>
/// Pairs the rows of a list that gives an event's start and its stop a row each. A column says which is which, as
/// BORIS's Status does, or the type itself does, as in FOG_start and FOG_end.
/// </summary>
internal static class StartStopRows
{
    private static readonly string[] Starts = ["start", "begin", "onset"];
    private static readonly string[] Stops = ["stop", "end", "offset"];

    /// <summary>Whether a list with one column of times is of this kind.</summary>
    public static bool AreIn(EpisodeColumns columns, List<ListRow> rows) =>
        (StatusColumn(columns, rows) ?? ColumnOfEdges(columns, rows)) is not null;

    /// <summary>The list without the rows that stop an event. Those are in the columns' Stops instead.</summary>
    public static (EpisodeColumns Columns, List<ListRow> Rows) Pair(EpisodeColumns columns, List<ListRow> rows)
    {
        int? status = StatusColumn(columns, rows);
        if ((status ?? ColumnOfEdges(columns, rows)) is not { } edges)
        {
            return (columns, rows);
        }

        columns = columns with { Tiers = Array.FindAll(columns.Tiers, tier => tier.Index != status) };
        int?[] telling = [columns.Recording, columns.Subject, columns.Rater, columns.TierNames, .. columns.Tiers
            .Where(tier => tier.Index == edges || TellsEventsApart(tier.Name)).Select(tier => (int?)tier.Index)];
        var stops = new Dictionary<ListRow, Stop>();
        var running = new Dictionary<string, ListRow>(StringComparer.OrdinalIgnoreCase);
        var kept = new List<ListRow>();
        foreach (var listed in rows)
        {
            var (starts, rest) = status is null ? EdgeOfFreeze(columns, listed, edges) : Edge(listed[edges]);
            var row = status is null && starts is not null ? With(listed, edges, rest) : listed;
            string key = string.Join('\t', telling.Select(column => row[column].TrimEnd('.')));
            if (starts == false && running.Remove(key, out var start))
            {
                stops[start] = new Stop(row);
                continue;
            }

            kept.Add(row);
            if (starts == true)
            {
                running[key] = row;
                stops[row] = new Stop(null, "this START has no STOP. Add the row that ends it.");
            }
            else if (starts == false)
            {
                stops[row] = new Stop(null, "this STOP has no START above it. Add the row that starts it.");
            }
        }

        return (columns with { Stops = stops }, kept);
    }

    // A comment or a detail is often on only one of the two rows.
    private static bool TellsEventsApart(string column) =>
        new TierName(column) is { Kind: not (TierKind.Remarks or TierKind.Setting), IsDetail: false };

    private static ListRow With(ListRow row, int column, string cell) =>
        row with { Cells = [.. row.Cells[..column], cell, .. row.Cells[(column + 1)..]] };

    /// <summary>Whether a cell starts or stops an event, or null; and its other words.</summary>
    private static (bool? Starts, string Others) Edge(string cell)
    {
        string[] words = FreezeWords.Split(cell);
        string others = string.Join(' ', words.Except(Starts).Except(Stops));
        var (starts, stops) = (words.Intersect(Starts).Any(), words.Intersect(Stops).Any());
        return (starts == stops ? null : starts, others);
    }

    // On a row with a length of its own, FOG_start is a freeze at the start of walking.
    private static (bool? Starts, string Others) EdgeOfFreeze(EpisodeColumns columns, ListRow row, int column)
    {
        string end = row[columns.End.Index];
        bool isMoment = Cells.IsMissing(end)
            || (columns.IsDuration ? Cells.Canonical(end) == "0" : end == row[columns.Start.Index]);
        return isMoment && Edge(row[column]) is var edge && FreezeWords.IsFreeze(edge.Others) ? edge : (null, "");
    }

    private static int? StatusColumn(EpisodeColumns columns, List<ListRow> rows)
    {
        static bool IsStatus(string cell) =>
            Edge(cell) is (not null, "") || cell.Equals("point", StringComparison.OrdinalIgnoreCase);

        return columns.HasOneTime
            ? Searched(columns).FirstOrDefault(column => 2 * rows.Count(row => IsStatus(row[column])) > rows.Count)
            : null;
    }

    private static int? ColumnOfEdges(EpisodeColumns columns, List<ListRow> rows) => Searched(columns)
        .FirstOrDefault(column => rows.Exists(row => EdgeOfFreeze(columns, row, column!.Value).Starts == false));

    private static IEnumerable<int?> Searched(EpisodeColumns columns) => columns.Tiers.Select(tier => (int?)tier.Index);
}
