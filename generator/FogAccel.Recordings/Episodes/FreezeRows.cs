using FogAccel.Model;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>
/// Tells the freezes in a list from its other events, by the words in the columns that give each row's kind.
/// </summary>
/// <param name="path">The list's file.</param>
/// <param name="columns">The list's columns.</param>
/// <param name="allRows">The rows of every recording in the list.</param>
/// <param name="options">They give <c>--labels</c>, and take the warnings.</param>
internal sealed class FreezeRows(string path, EpisodeColumns columns, List<ListRow> allRows, ReadSettings options)
{
    private const int ListedWords = 12;

    private readonly LabelWords _words = new(options.Labels);

    /// <summary>
    /// The rows that are freezes, and those that are to stay unlabelled, for which IsRated is false. Rows of unknown
    /// words are left out with a warning, or refused if the whole list has no known freeze.
    /// </summary>
    public List<(ListRow Row, bool IsRated)> Among(List<ListRow> rows)
    {
        var unknown = rows.FindAll(row => Meaning(row) is null);
        if (unknown.Count > 0)
        {
            ReportUnknown(unknown);
        }

        return [.. rows.Where(row => Meaning(row) is Label.Freeze or Label.Unknown)
            .Select(row => (row, Meaning(row) == Label.Freeze))];
    }

    private string[] Kinds(ListRow row) =>
        [.. columns.Kinds.Select(column => row[column]).Where(cell => !Cells.IsMissing(cell))];

    /// <summary>The label that a row gives to its stretch of time; null if its words are unknown.</summary>
    private Label? Meaning(ListRow row)
    {
        string[] kinds = Kinds(row);
        if (kinds.Length == 0)
        {
            return columns.KindsMarkFreezes ? Label.NoFreeze : Label.Freeze;
        }

        if (kinds.Select(kind => _words.Find(kind)).LastOrDefault(label => label is not null) is { } listed)
        {
            return listed;
        }

        // A word that denies a freeze outweighs one that speaks of it.
        bool[] suggestions = [.. kinds.Select(Suggests).OfType<bool>()];
        if (suggestions.Length > 0)
        {
            return suggestions.Contains(false) ? Label.NoFreeze : Label.Freeze;
        }

        return _words.Others ?? (columns.HoldsOnlyFreezes || columns.KindsMarkFreezes ? Label.Freeze : null);
    }

    // As a type, F and T stand for freeze and turn sooner than for false and true.
    private bool? Suggests(string kind) =>
        LabelWords.IsSingleLetter(kind) && !columns.KindsMarkFreezes ? null : LabelWords.Suggests(kind);

    private void ReportUnknown(List<ListRow> unknown)
    {
        string[] names = [.. unknown.Select(row => Kinds(row)[^1]).Distinct().Take(ListedWords)];
        string listed = string.Join(", ", names.Select(name => Cells.Show(name)));
        if (!allRows.Exists(row => Kinds(row).Length > 0 && Meaning(row) == Label.Freeze))
        {
            throw FogAccelException.BadInput(
                $"{path}, line {unknown[0].Line}: nothing says whether {listed} is a freeze. " +
                "If every row is one, give --labels \"*=1\". " +
                $"Else give {LabelWords.Advice(names)}, with 1 for each that is.");
        }

        options.Warn?.Invoke(
            $"{path}: its rows of {listed} are not taken for freezes; {LabelWords.Advice(names)} confirms it.");
    }
}
