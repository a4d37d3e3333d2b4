using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Tables;

/// <summary>Tells title, header and data apart among a file's first rows.</summary>
internal static class HeaderSearch
{
    private const int Axes = 3;
    private const int SearchedRows = 200;
    private const int MostNotes = 3;

    /// <summary>What stands above the data in these rows; null if they are no table of numbers.</summary>
    /// <param name="rows">The file's first rows.</param>
    /// <param name="isSpaced">Spaces part the cells, so that a name with a space in it has fallen apart.</param>
    public static Heading? Find(IReadOnlyList<string[]> rows, bool isSpaced)
    {
        // The last rows are surely data, and show how many cells and numbers a row of data has.
        var top = rows.Take(SearchedRows).ToList();
        var body = rows.TakeLast(Math.Min(SearchedRows, (rows.Count + 1) / 2)).ToList();
        int numbers = Median(body.Select(CountNumbers));
        int width = Median(body.Select(row => row.Length));
        if (numbers == 0)
        {
            return null;
        }

        string[] NamesIn(int row) => isSpaced ? Rejoin(top[row]) : top[row];
        bool Fits(int row) => !isSpaced || NamesIn(row).Length == width;
        bool IsData(string[] row) => CountNumbers(row) >= Math.Max(Axes, (numbers + 1) / 2) && !IsPandasHeader(row);

        int header = Enumerable.Range(0, top.Count).FirstOrDefault(row => NamesAxes(NamesIn(row)) && Fits(row), -1);
        if (header < 0)
        {
            int data = top.FindIndex(IsData);
            if (data < 0 || numbers < Axes)
            {
                return null;
            }

            // Unknown names: the header is the row above the data and its units, if it names about every column.
            bool hasUnitRow = data > 1 && HoldsUnits(top[data - 1]) && top[data - 1].All(IsUnitOrNone);
            header = hasUnitRow ? data - 2 : data - 1;
            if (header < 0 || !Fits(header) || top[header].Count(name => name != "") < Math.Max(Axes, numbers - 1))
            {
                return new Heading(Names: [], AsLines(top[..data]), Rates: [], data);
            }
        }

        string[] names = StackedHeader.Merge(NamesIn(header), isSpaced ? [] : top.Take(header).Reverse());
        return WithNotes(names, top, header);
    }

    /// <summary>Completes a header with the rows of units and rates that follow it.</summary>
    private static Heading WithNotes(string[] names, List<string[]> rows, int header)
    {
        string[][] notes = [.. rows.Skip(header + 1).TakeWhile(IsNote).Take(MostNotes)];
        string[] units = notes.FirstOrDefault(row => HoldsUnits(row) && !IsPeriods(row)) ?? [];
        string[] rates = notes.FirstOrDefault(row => row.Any(Heading.IsRate)) ?? [];

        // A serial monitor stamps the header like any other line.
        names[0] = TimestampReader.Parse(names[0]) is null ? names[0] : "host time";

        // Under a header of several rows, pandas gives the name of its index a row of its own.
        bool namesIndex = header > 0 && notes.Length == 0
            && rows.ElementAtOrDefault(header + 1) is [var index, .. var rest]
            && rest.Length == names.Length - 1 && rest.All(cell => cell == "")
            && ColumnName.Parse(index).Role == Role.Time;
        names[0] = namesIndex ? rows[header + 1][0] : names[0];
        string[] withUnits = [.. names.Select((name, column) => WithUnit(name, units.ElementAtOrDefault(column)))];
        return new Heading(withUnits, AsLines(rows[..header]), rates, header + 1 + notes.Length + (namesIndex ? 1 : 0));
    }

    private static string[] AsLines(List<string[]> rows) => [.. rows.Select(row => string.Join(' ', row).Trim())];

    private static int Median(IEnumerable<int> values)
    {
        int[] sorted = [.. values.Order()];
        return sorted.ElementAtOrDefault(sorted.Length / 2);
    }

    private static int CountNumbers(string[] row) => row.Count(cell => NumberReader.IsNumber(cell));

    private static bool NamesAxes(string[] row) =>
        row.Length >= Axes && row.Count(name => ColumnName.Parse(name).IsAxis) >= Axes;

    /// <summary>Whether a row is the header 0, 1, 2, ... that pandas gives to a table without one.</summary>
    private static bool IsPandasHeader(string[] row)
    {
        string[] names = [.. row.SkipWhile(name => name == "")];
        return names.Length > Axes + 1 && names.Index().All(name => name.Item == $"{name.Index}");
    }

    private static bool HoldsUnits(string[] row) =>
        CountNumbers(row) == 0 && row.Any(cell => cell == "-" || Unit.Find(cell) is not null);

    /// <summary>Whether a row under the names gives the columns' units, rates, periods or calibration.</summary>
    private static bool IsNote(string[] row) => HoldsUnits(row)
        || (CountNumbers(row) == 0 && row.Any(cell => Heading.IsRate(cell) || cell is "CAL" or "RAW" or "UNCAL"));

    // A period such as 0.0027 s reads as a unit with a factor.
    private static bool IsPeriods(string[] row) => row.All(cell => cell is "" or [>= '0' and <= '9', .., 's']);

    private static bool IsUnitOrNone(string cell) => Cells.IsMissing(cell) || Unit.Find(cell) is not null;

    private static string WithUnit(string name, string? unit) =>
        Cells.IsMissing(unit) || ColumnName.Parse(name).UnitText is not null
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
