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
    private readonly RivalLabels[] _rivals = RivalLabels.Of(columns);
    private (int Column, string Refusal)? _firstBadLabel;
    private char? _firstLetter;

    /// <summary>
    /// The current row's label. A freeze in any label column is a freeze, unless a validity column denies it.
    /// </summary>
    /// <param name="isInvalid">A validity column is false or empty, which leaves the row unlabelled.</param>
    public Label Read(out bool isInvalid)
    {
        var label = _labels.Length == 0 ? Label.Unknown : Label.NoFreeze;
        foreach (int column in _labels)
        {
            var cell = table[column];
            var said = words.Find(cell) ?? Decode(column, countFromOne) ?? words.Others ?? NoteBad(column);
            if (cell is ['F' or 'f' or 'N' or 'n'] && words.Find(cell) is null)
            {
                NoteLetter(column, char.ToUpperInvariant(cell[0]));
            }

            if (label != Label.Freeze && said != Label.NoFreeze)
            {
                label = said;
            }
        }

        foreach (var rival in _rivals)
        {
            rival.Add(table.Line, label, words.Find(table[rival.Column]) ?? Decode(rival.Column, countFromOne));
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

    /// <summary>After the last row, refuses a second column of labels that disagrees with the first.</summary>
    public void RefuseRivals(double rate) => Array.ForEach(_rivals, rival => rival.RefuseDisagreement(table, rate));

    private string Advice(List<string> cells)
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

        if (all.Select(word => word.ToUpperInvariant()).Order().ToArray() is ["F", "N"])
        {
            return "If F is a freeze, give --labels F=1,N=0.";
        }

        return all.Any(word => FreezeWords.Proposal(word) == "1" && !char.IsAsciiDigit(word[0]))
            ? $"Say which words are freezes, as in {words.Advice(all)}."
            : $"Give {words.Advice(all)}, with 1 for each that is a freeze, or --columns label=none.";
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

    // F is false beside T. Beside N it is more likely a freeze, and both would be read as none.
    private void NoteLetter(int column, char letter)
    {
        _firstLetter ??= letter;
        if (_firstLetter != letter)
        {
            _firstBadLabel ??= (column, table.CellError(column, "is in doubt: F and N cannot both mean no.").Message);
        }
    }

    private Label NoteBad(int column)
    {
        string cause = countFromOne
            ? "is no label: 0 is unlabelled, 1 no freeze and 2 a freeze."
            : "is no label: 0 or false is no freeze, 1 or true a freeze, and an empty cell unlabelled.";
        _firstBadLabel ??= (column, table.CellError(column, cause).Message);
        return Label.Unknown;
    }
}
