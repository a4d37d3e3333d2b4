using FogAccel.Model;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Labels;

/// <summary>
/// Reads each row's label from a table's label and validity columns. A bad label is only noted at first, since a list
/// of episodes may yet replace them all.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="columns">The roles of its columns.</param>
/// <param name="words">What <c>--labels</c> says.</param>
/// <param name="countFromOne">0 is unlabelled, 1 no freeze and 2 a freeze. Else 0 is no freeze and 1 a freeze.</param>
internal sealed class LabelColumns(Table table, ColumnMap columns, LabelWords words, bool countFromOne)
{
    private const int ListedWords = 12;

    private readonly int[] _labels = columns.All(Role.Label);
    private readonly int[] _validity = columns.All(Role.Valid);
    private (int Column, string Refusal)? _firstBadLabel;

    /// <summary>
    /// The current row's label. A freeze in any label column is a freeze, unless a validity column denies it.
    /// </summary>
    /// <param name="isInvalid">A validity column is false or empty, which leaves the row unlabelled.</param>
    public Label Read(out bool isInvalid)
    {
        var label = _labels.Length == 0 ? Label.Unknown : Label.NoFreeze;
        foreach (int column in _labels)
        {
            var said = words.Find(table[column]) ?? Decode(column, countFromOne) ?? words.Others ?? NoteBad(column);
            if (label != Label.Freeze && said != Label.NoFreeze)
            {
                label = said;
            }
        }

        isInvalid = false;
        foreach (int column in _validity)
        {
            isInvalid |= !IsValid(column);
        }

        return isInvalid ? Label.Unknown : label;
    }

    /// <summary>Refuses the first bad label so far, if any, with a flag that covers every word in its column.</summary>
    public void RefuseBadLabel()
    {
        if (_firstBadLabel is var (column, refusal))
        {
            throw FogAccelException.BadInput($"{refusal} {Advice(table.DistinctValues(column, ListedWords + 1))}");
        }
    }

    private static string Advice(List<string> cells)
    {
        if (cells.Count > ListedWords)
        {
            return "Give --columns label=none, or name the column that has the labels.";
        }

        string[] all = [.. cells.Select(cell => Cells.Canonical(cell)).Distinct()];
        if (all.Contains("2") && all.All(word => word is "0" or "1" or "2"))
        {
            return $"If 2 is the freeze, give --units {GivenUnits.DaphnetLabels}; if 1 and 2 both are, --labels 2=1.";
        }

        return all.Any(word => LabelWords.Suggests(word) == true && !char.IsAsciiDigit(word[0]))
            ? $"Say which words are freezes, as in {LabelWords.Advice(all)}."
            : $"Give {LabelWords.Advice(all)}, with 1 for each that is a freeze, or --columns label=none.";
    }

    // Validity is written as labels are, with the code of a freeze for "valid".
    private bool IsValid(int column) => Decode(column, fromOne: false) is { } code
        ? code == Label.Freeze
        : throw table.CellError(column, "does not say if the row is valid: that takes 0, 1, false or true.");

    /// <summary>
    /// The label that a cell gives as a number, a truth value or by being empty; null for anything else.
    /// </summary>
    private Label? Decode(int column, bool fromOne) => (table.NumberOrNaN(column), fromOne) switch
    {
        (0, false) or (1, true) => Label.NoFreeze,
        (1, false) or (2, true) => Label.Freeze,
        (0, true) => Label.Unknown,
        _ when Cells.IsMissing(table[column]) => Label.Unknown,
        _ => Cells.Truth(table[column]) is { } frozen ? LabelWords.Of(frozen) : null,
    };

    private Label NoteBad(int column)
    {
        string cause = countFromOne
            ? "is no label: 0 is unlabelled, 1 no freeze and 2 a freeze."
            : "is no label: 0 or false is no freeze, 1 or true a freeze, and an empty cell unlabelled.";
        _firstBadLabel ??= (column, table.CellError(column, cause).Message);
        return Label.Unknown;
    }
}
