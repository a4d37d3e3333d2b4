using FogAccel.Model.Sensors;
using FogAccel.Recordings.Layouts;

namespace FogAccel.Recordings.Tables;

/// <summary>Tells title, header and data apart among a file's first rows.</summary>
internal static class HeaderSearch
{
    private const int Axes = 3;
    private const int SearchedRows = 200;
    private const int MostNotes = 3;

    /// <summary>Null if this is no table.</summary>
    public static Heading? Find(IReadOnlyList<string[]> rows, bool isSpaced)
    {
        var top = rows.Take(SearchedRows).ToList();
        var body = rows.TakeLast(Math.Min(SearchedRows, (rows.Count + 1) / 2)).ToList();
        int numbers = Median(body.Select(Numbers));
        int width = Median(body.Select(row => row.Length));
        if (numbers == 0)
        {
            return null;
        }

        string[] Names(int index) => isSpaced ? Rejoin(top[index]) : top[index];
        bool Fits(string[] names) => !isSpaced || names.Length == width;
        bool IsData(string[] row) => Numbers(row) >= Math.Max(Axes, (numbers + 1) / 2) && !NumbersColumns(row);
        string[] Lines(int count) => [.. top.Take(count).Select(row => string.Join(' ', row).Trim())];

        int at = Enumerable.Range(0, top.Count).FirstOrDefault(row => NamesAxes(Names(row)) && Fits(Names(row)), -1);
        if (at < 0)
        {
            int start = top.FindIndex(IsData);
            if (start < 0 || numbers < Axes)
            {
                return null;
            }

            // Unknown names: the header is the row above the data, if it has a name for about every column.
            at = start > 1 && HoldsUnits(top[start - 1]) && top[start - 1].All(IsUnitOrNone) ? start - 2 : start - 1;
            if (at < 0 || !Fits(Names(at)) || top[at].Count(name => name != "") < Math.Max(Axes, numbers - 1))
            {
                return new Heading([], Lines(start), [], start);
            }
        }

        string[][] notes = [.. top.Skip(at + 1).TakeWhile(Annotates).Take(MostNotes)];
        string[] units = notes.FirstOrDefault(row => HoldsUnits(row) && !IsPeriods(row)) ?? [];
        string[] names = StackedHeader.Merge(Names(at), isSpaced ? [] : top.Take(at).Reverse());

        // A serial monitor stamps the header like any other line.
        names[0] = TimestampReader.Parse(names[0]) is null ? names[0] : "host time";
        return new Heading(
            [.. names.Select((name, column) => WithUnit(name, units.ElementAtOrDefault(column)))], Lines(at),
            notes.FirstOrDefault(row => row.Any(Heading.IsRate)) ?? [], at + 1 + notes.Length);
    }

    private static int Median(IEnumerable<int> values)
    {
        int[] sorted = [.. values.Order()];
        return sorted.ElementAtOrDefault(sorted.Length / 2);
    }

    private static int Numbers(string[] row) => row.Count(cell => NumberReader.IsNumber(cell));

    private static bool NamesAxes(string[] row) =>
        row.Length >= Axes && row.Count(name => ColumnName.Parse(name).IsAxis) >= Axes;

    /// <summary>The header 0, 1, 2, ... that pandas gives to a table without one.</summary>
    private static bool NumbersColumns(string[] row)
    {
        string[] names = [.. row.SkipWhile(name => name == "")];
        return names.Length > Axes + 1 && names.Index().All(name => name.Item == $"{name.Index}");
    }

    private static bool HoldsUnits(string[] row) =>
        Numbers(row) == 0 && row.Any(cell => cell == "-" || Unit.Find(cell) is not null);

    /// <summary>Units, rates and periods may each have a row under the names.</summary>
    private static bool Annotates(string[] row) => HoldsUnits(row)
        || (Numbers(row) == 0 && row.Any(cell => Heading.IsRate(cell) || cell is "CAL" or "RAW" or "UNCAL"));

    // A period such as 0.0027 s reads as a unit with a factor.
    private static bool IsPeriods(string[] row) => row.All(cell => cell is "" or [>= '0' and <= '9', .., 's']);

    private static bool IsUnitOrNone(string cell) => Cells.IsMissing(cell) || Unit.Find(cell) is not null;

    private static string WithUnit(string name, string? unit) =>
        Cells.IsMissing(unit) || ColumnName.Parse(name).Unit is not null
            ? name
            : $"{name} [{unit!.Trim('[', ']', '(', ')')}]";

    /// <summary>Puts <c>ax [g]</c> together again where spaces part the cells, and drops a comment mark.</summary>
    private static string[] Rejoin(string[] words)
    {
        var names = new List<string>();
        foreach (string word in words.Where(word => word is not ("#" or "%")))
        {
            if (word is ['[' or '(', ..] && names.Count > 0)
            {
                names[^1] += $" {word}";
            }
            else
            {
                names.Add(word);
            }
        }

        return [.. names];
    }
}
