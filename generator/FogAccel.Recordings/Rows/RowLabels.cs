using FogAccel.Model;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Rows;

/// <summary>Reads a row's label. A bad one is only noted, since a list of episodes may yet replace them all.</summary>
/// <param name="table">The table.</param>
/// <param name="columns">Its columns.</param>
/// <param name="words">What <c>--labels</c> says.</param>
/// <param name="countFromOne">0 is unlabelled, 1 no freeze and 2 a freeze.</param>
internal sealed class RowLabels(Table table, ColumnMap columns, LabelWords words, bool countFromOne)
{
    private const int ListedWords = 12;

    private readonly int[] _labels = columns.All(Role.Label);
    private readonly int[] _validity = columns.All(Role.Valid);
    private (int Column, string Refusal)? _fault;

    /// <summary>A freeze in any label column is a freeze, provided that every validity column holds.</summary>
    public Label Read(out bool isStruckOut)
    {
        var label = _labels.Length == 0 ? Label.Unknown : Label.NoFreeze;
        foreach (int column in _labels)
        {
            var said = words.Find(table[column]) ?? Known(table[column], countFromOne) ?? words.Others ?? Note(column);
            label = label == Label.Freeze || said == Label.NoFreeze ? label : said;
        }

        isStruckOut = false;
        foreach (int column in _validity)
        {
            isStruckOut |= Label.Freeze != (Known(table[column], fromOne: false)
                ?? throw table.CellError(column, "does not say if the row is valid: that takes 0, 1, false or true."));
        }

        return isStruckOut ? Label.Unknown : label;
    }

    /// <summary>Refuses the first bad label so far, with a flag that covers every word in its column.</summary>
    public void RefuseFault()
    {
        if (_fault is not var (column, refusal))
        {
            return;
        }

        var found = table.Survey(column, ListedWords + 1);
        string[] all = [.. found.Select(word => Cells.Identity(word)).Distinct()];
        string advice = found.Count > ListedWords ? "Give --columns label=none, or name the column that has the labels."
            : all.Contains("2") && !all.Except(["0", "1", "2"]).Any()
                ? $"If 2 is the freeze, give --units {GivenUnits.DaphnetLabels}; if 1 and 2 both are, --labels 2=1."
            : all.Any(word => LabelWords.Suggests(word) == true && !char.IsAsciiDigit(word[0]))
                ? $"Say which words are freezes, as in {LabelWords.Advice(all)}."
            : $"Give {LabelWords.Advice(all)}, with 1 for each that is a freeze, or --columns label=none.";
        throw FogAccelException.BadInput($"{refusal} {advice}");
    }

    private Label? Known(ReadOnlySpan<char> cell, bool fromOne) =>
        table.Numbers.TryRead(cell, out double code) && (code is 0 or 1 || (code == 2 && fromOne))
            ? (Label)(fromOne ? code : code + 1)
        : Cells.IsMissing(cell) ? Label.Unknown
        : Cells.Truth(cell) is { } frozen ? LabelWords.Of(frozen)
        : null;

    private Label Note(int column)
    {
        _fault ??= (column, table.CellError(column, countFromOne
            ? "is no label: 0 is unlabelled, 1 no freeze and 2 a freeze."
            : "is no label: 0 or false is no freeze, 1 or true a freeze, and an empty cell unlabelled.").Message);
        return Label.Unknown;
    }
}
