namespace FogAccel.Recordings.Tables;

/// <summary>
/// Finds the empty rows in a table's head. In a table without times, they are the only sign that the recording paused.
/// </summary>
internal static class EmptyRows
{
    private const int ShortestCapture = 16;

    /// <summary>Whether any two rows of data lie further apart in the file than most do.</summary>
    public static bool ArePresent(Table table) => Find(table).RunEnds.Length > 0;

    /// <summary>
    /// If empty rows part the table into captures of one length: by how many lines the rows within a capture advance.
    /// Else null, since uneven empty rows may be a slip.
    /// </summary>
    public static long? LineStepWithinCaptures(Table table)
    {
        var (usualStep, ends) = Find(table);
        if (ends.Length == 0 || ends[0] < ShortestCapture)
        {
            return null;
        }

        int length = ends[0];
        bool areEven = ends.Index().All(end => end.Item == (end.Index + 1) * length);
        bool repeats = ends.Length > 1 || table.HeadCount == 2 * length;
        return areEven && repeats ? usualStep : null;
    }

    /// <summary>The usual step in lines between rows, and the number of rows before each longer step.</summary>
    private static (long UsualStep, int[] RunEnds) Find(Table table)
    {
        long[] steps = [.. table.HeadLines.Skip(1).Zip(table.HeadLines, (line, before) => line - before)];
        long usual = steps.CountBy(step => step).DefaultIfEmpty().MaxBy(step => step.Value).Key;

        // Rows that a filter left out look like empty ones.
        return table.IsFiltered
            ? (usual, [])
            : (usual, [.. Enumerable.Range(1, steps.Length).Where(row => steps[row - 1] > usual)]);
    }
}
