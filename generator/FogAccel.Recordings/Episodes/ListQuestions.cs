using FogAccel.Model;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>
/// Words the refusals of a list that leaves open which rows are freezes. Each hint has every flag that is needed.
/// </summary>
internal sealed class ListQuestions(RecordingRows rows, MarkMeanings meanings, ReadSettings options)
{
    /// <summary>How many words or tiers a message shows.</summary>
    public const int Listed = 12;

    private const double Millisecond = 1e-3;

    private string UnitFlag => rows.Times.SeemMilliseconds ? " --events-unit ms" : "";

    /// <summary>
    /// The marks that could be freezes beside those of the chosen tiers: values that speak of a freeze only in part,
    /// and rows without any type. The latter come as marks of the word "empty".
    /// </summary>
    public Mark[] OpenMarks(Tier[] chosen, MarkMeanings said, bool areStated)
    {
        bool IsOpen(Mark mark) => said.Of(mark) is null && (said.KindOf(mark.Tier) == TierKind.Freezes
            || (FreezeWords.Mentions(mark.Value) && !FreezeWords.Denies(mark.Value)));

        // Beside a tier of freezes, ELAN's other tiers are about other things.
        bool isAlone = areStated || (rows.Columns.IsElan && chosen.Any(tier => tier.Kind == TierKind.Freezes));
        var asked = chosen.Union(rows.Tiers.Where(tier => tier.Kind == TierKind.Types && !isAlone));
        var frozen = chosen.SelectMany(rows.MarksOf).Where(mark => said.Of(mark) == Label.Freeze)
            .Select(mark => mark.Row).ToHashSet();
        var open = asked.SelectMany(rows.MarksOf).Where(mark => IsOpen(mark) && !frozen.Contains(mark.Row));
        var untyped = new UntypedRows(rows, said, chosen);
        return [.. open, .. untyped.Meaning is null ? untyped.Marks : []];
    }

    /// <summary>Asks what the words of these marks mean.</summary>
    public FogAccelException WhichWords(IReadOnlyList<Mark> open, bool mayAllBeFreezes = false)
    {
        var words = open.GroupBy(mark => mark.Word, StringComparer.OrdinalIgnoreCase).ToList();
        var shown = words.Take(Listed).Select(word => $"{Cells.Show(word.Key)}{In(word.First().Tier)}: {Sum(word)}");
        string flag = LabelsFlag(open);
        string advice = $"Give {flag}{UnitFlag}, with 1 for each that is a freeze and 0 for each that is not.";
        if (rows.Columns.IsElan && mayAllBeFreezes && open.All(mark => Proposal(mark) == "0"))
        {
            // Naming each word would also change what it means in the study's other lists.
            advice = $"If none is, give {LabelWords.Flag(options.Labels, [("*", "0")])}{UnitFlag}. Else list those " +
                "that are, as in word=1.";
        }
        else if (mayAllBeFreezes && open.All(mark => mark.Tier.Kind == TierKind.Other && Proposal(mark) == "0"))
        {
            // A column that is not called a type is more likely to describe each freeze.
            advice = $"If every row is one, give {LabelWords.Flag(options.Labels, [("*", "1")])}{UnitFlag}. Else " +
                $"give {flag}{UnitFlag}, with 1 for each that is a freeze and 0 for each that is not.";
        }
        else if (mayAllBeFreezes)
        {
            advice += $" If every row is one, give {LabelWords.Flag(options.Labels, [("*", "1")])}{UnitFlag}.";
        }

        return Refusal($"line {open.Min(mark => mark.Row.Line)}: nothing says whether these rows are freezes", shown,
            words.Count, advice);
    }

    /// <summary>Asks which of the candidates hold the freezes.</summary>
    public FogAccelException WhichTiers(TierChoice choice, string cause)
    {
        var raters = choice.Likeliest();
        Tier[] chosen = [.. raters.SelectMany(rater => rater)];
        var open = OpenMarks(chosen, meanings.Stating(chosen), areStated: true);
        string flags = StatedTiers.Flag(raters) + (open.Length > 0 ? $" {LabelsFlag(open)}" : "") + UnitFlag;
        var shown = choice.Candidates.Take(Listed)
            .Select(tier => $"{Cells.Show(tier.Name.Text)}: {Sum(choice.Freezes(tier))}");
        (string, string)[] none = chosen[0].HasOnlyTheWord ? [(chosen[0].Name.Text, "0"), ("*", "0")] : [("*", "0")];
        string advice = choice.Candidates.Length == 1
            ? $"If it does, give {flags}. Else give {LabelWords.Flag(options.Labels, none)}{UnitFlag}."
            : $"Name those that hold them, as in {flags}. A + joins one rater's tiers. A comma parts raters, and " +
                "time on which they disagree is unlabelled.";
        return Refusal(cause, shown, choice.Candidates.Length, advice);
    }

    /// <summary>The <c>--labels</c> that proposes a meaning for the word of each mark.</summary>
    public string LabelsFlag(IEnumerable<Mark> marks)
    {
        var words = marks.Select(mark => (mark.Word, Meaning: Proposal(mark)))
            .OrderBy(word => word.Meaning == "0").DistinctBy(word => word.Word, StringComparer.OrdinalIgnoreCase)
            .ToList();
        if (words.Count > Listed)
        {
            words.RemoveAll(word => word.Meaning == "0" && word.Word != LabelWords.EmptyCell);
            words.Add(("*", "0"));
        }

        return LabelWords.Flag(options.Labels, words);
    }

    private static string In(Tier tier) => $" in {Cells.Show(tier.Name.Text)}";

    private string Proposal(Mark mark)
    {
        if (mark.Value == LabelWords.EmptyCell)
        {
            // Where the type only gives each freeze's form, a row without one is likely to be a freeze too.
            bool givesForms = mark.Tier.Name.IsDetail || mark.Tier.Values.All(FreezeWords.IsForm);
            return givesForms && !rows.Columns.IsElan ? "1" : "0";
        }

        // Beside 0 and 1, a greater number grades the freeze.
        bool isGraded = mark.Tier.Kind == TierKind.Freezes || (mark.Tier.Name.IsGrade && !rows.Columns.IsElan);
        if (isGraded && NumberReader.IsNumber(mark.Value) && FreezeWords.Answer(mark.Value) != false)
        {
            return mark.Value.StartsWith('-') ? "none" : "1";
        }

        bool isAside = rows.Columns.IsElan && mark.Tier.Kind is TierKind.Setting or TierKind.Remarks;
        bool isNumber = rows.Columns.IsElan && NumberReader.IsNumber(mark.Value);
        return isAside || isNumber ? "0" : FreezeWords.Proposal(mark.Word);
    }

    private string Sum(IEnumerable<Mark> marks) =>
        Sum(marks.Select(mark => rows.Times.OrNull(mark.Row)).OfType<Episode>());

    private string Sum(IEnumerable<Episode> episodes) =>
        $"{new Stretches(episodes.Select(each => rows.Times.SeemMilliseconds ? each.InUnitOf(Millisecond) : each))}";

    private FogAccelException Refusal(string cause, IEnumerable<string> shown, int count, string advice)
    {
        string separator = cause.StartsWith("line ", StringComparison.Ordinal) ? ", " : ": ";
        string unit = rows.Times.SeemMilliseconds ? " The times have no unit, and are counted here as ms." : "";
        string[] more = count > Listed ? [$"and {count - Listed} more"] : [];
        string[] lines = [$"{rows.Path}{separator}{cause}.{unit}", .. shown, .. more, advice];
        return FogAccelException.BadInput(string.Join("\n  ", lines));
    }
}
