using FogAccel.Model;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>
/// Tells one recording's freezes from the other rows of its list. What is neither stated nor certain is refused.
/// </summary>
internal sealed class FreezeRows
{
    private readonly RecordingRows _rows;
    private readonly ReadSettings _options;
    private readonly string[][] _names;
    private readonly Tier[][] _stated;
    private readonly MarkMeanings _meanings;
    private readonly ListQuestions _questions;

    public FreezeRows(RecordingRows rows, ReadSettings options)
    {
        (_rows, _options) = (rows, options);
        _names = StatedTiers.Parse(options.Tiers);
        _stated = Array.ConvertAll(_names, names => names.SelectMany(Called).ToArray());
        _meanings = new MarkMeanings(new LabelWords(options.Labels), rows.Tiers, [.. _stated.SelectMany(all => all)]);
        _questions = new ListQuestions(rows, _meanings, options);
    }

    private bool HasDisputes => _rows.Tiers.Any(tier => tier.Kind == TierKind.Disputed);

    public Rating Find()
    {
        if (_rows.Rows.Count == 0)
        {
            return new Rating(_rows, [], []);
        }

        if (_names.Length > 0)
        {
            return FromStatedTiers();
        }

        var choice = new TierChoice(_rows, _meanings);
        bool hasFlags = choice.Candidates.Any(tier => tier.Name.Kind == TierKind.Freezes && !tier.Name.IsDetail);
        if (_rows.Columns.HoldsOnlyFreezes && !hasFlags)
        {
            return FromEveryRow();
        }

        if (choice.Candidates.Length == 0)
        {
            return WithoutCandidates();
        }

        string cause = choice.Candidates.Length == 1 ? "this tier may hold the freezes, or something else"
            : choice.AreAllDoubtful ? "several tiers or columns could hold the freezes"
            : "several tiers or columns could hold the freezes, and they disagree";
        return From(choice.Certain() ?? throw _questions.WhichTiers(choice, cause));
    }

    private IEnumerable<Tier> Called(string name) => _rows.Tiers.Where(tier => StatedTiers.IsCalled(tier, name));

    private Rating FromStatedTiers()
    {
        Tier[] chosen = [.. _stated.SelectMany(rater => rater)];
        if (_names.SelectMany(names => names).FirstOrDefault(name => !Called(name).Any()) is { } absent)
        {
            ReportAbsent(absent, chosen);
        }

        // A tier that has only unknown words may be all freezes, or a walk's without any.
        Mark[] unknown = [.. chosen.SelectMany(_rows.MarksOf).Where(mark => _meanings.Of(mark) is null)];
        return unknown.Length > 0 && !chosen.Any(_meanings.HasFreeze)
            ? throw _questions.WhichWords(unknown, mayAllBeFreezes: true)
            : From(_stated);
    }

    // An export with a row for each annotation has no trace of a tier that is empty.
    private void ReportAbsent(string name, Tier[] chosen)
    {
        string cause = $"it has no tier or column called {Cells.Show(name)}";
        var choice = new TierChoice(_rows, _meanings.Stating([]));
        bool lacksRater = _stated.Any(rater => rater.Length == 0);
        if (lacksRater && choice.Candidates.Except(chosen).Any())
        {
            throw _questions.WhichTiers(choice, $"{cause}. These could hold the freezes");
        }

        var names = _rows.Tiers.Take(ListQuestions.Listed).Select(tier => Cells.Show(tier.Name.Text));
        string present = string.Join(", ", names);
        if (lacksRater && _rows.Columns.TierNames is null)
        {
            throw FogAccelException.BadInput(present == ""
                ? $"{_rows.Path}: {cause}, nor any other. Without --tiers, every row is a freeze."
                : $"{_rows.Path}: {cause}. It has {present}. Name one of those, or leave out --tiers.");
        }

        _options.Warn?.Invoke($"{_rows.Path}: {cause}, which is taken to be empty. It has {present}.");
    }

    /// <summary>No tier has a known freeze. Every row is one if nothing types the rows, and else none is.</summary>
    private Rating WithoutCandidates()
    {
        bool isTable = !_rows.Columns.IsElan && _rows.Columns.TierNames is null;
        bool TypesRows(Tier tier) => tier.Kind switch
        {
            _ when !isTable => tier.Marks.Length > 0,
            TierKind.Remarks => MayBeFlags(tier) || MayBeTypes(tier),
            TierKind.Other when tier.Name.IsOfCertainty => false,
            TierKind.Other => tier.Values.Length > 1 || tier.Values.Any(FreezeWords.Mentions),
            _ => tier.Marks.Length > 0,
        };

        Tier[] typing = [.. _rows.Tiers.Where(TypesRows)];
        var others = _meanings.Words.Others;
        if ((isTable && typing.Length == 0) || others == Label.Freeze)
        {
            // A note labels nothing, but one that denies a freeze shows that the rows are not all freezes.
            Mark[] denials =
                [.. _rows.Marks.Where(mark => FreezeWords.Denies(mark.Value) && _meanings.Of(mark) is null)];
            return denials.Length > 0 && others is null ? throw _questions.WhichWords(denials) : FromEveryRow();
        }

        Mark[] unknown = [.. typing.SelectMany(_rows.MarksOf).Where(mark => _meanings.Of(mark) is null)];
        if (unknown.Length > 0 && others is null && !HasDisputes)
        {
            // Once a word is a freeze, the rows without any would be asked about.
            var untyped = new UntypedRows(_rows, _meanings, isTable ? typing : []);
            Mark[] open = [.. unknown, .. untyped.Meaning is null ? untyped.Marks : []];
            throw _questions.WhichWords(open, mayAllBeFreezes: true);
        }

        return From([[.. typing.Where(tier => tier.Kind == TierKind.Types)]]);
    }

    // A column of 0 and 1 may say which rows are freezes, whatever it is called.
    private static bool MayBeFlags(Tier tier) =>
        (tier.Name.Kind == TierKind.Other || FreezeWords.Mentions(tier.Name.Text))
        && tier.Values.All(value => FreezeWords.Answer(value) is not null)
        && tier.Values.Any(value => FreezeWords.Answer(value) == false);

    // So may a grade that is sometimes 0, and a condition or a comment that is "FOG" here and "walk" there.
    private static bool MayBeTypes(Tier tier) => tier.Name.IsGrade
        ? tier.Values.Any(value => Cells.Canonical(value) == "0")
        : tier.Values.Any(value => FreezeWords.IsFreeze(value) && !FreezeWords.IsForm(value))
            && !tier.Values.All(FreezeWords.Mentions);

    private Rating FromEveryRow()
    {
        Label? Exception(Mark mark) => _meanings.Listed(mark.Tier, mark.Value)
            ?? (MarkMeanings.CastsDoubt(mark.Tier, mark.Value) ? Label.Unknown : (Label?)null)
            ?? (mark.Tier.Kind != TierKind.Remarks && FreezeWords.Denies(mark.Value) ? Label.NoFreeze : null);

        var exceptions = _rows.Marks.Where(mark => Exception(mark) is not null)
            .GroupBy(mark => mark.Row, (_, marks) => marks.Last()).ToList();
        var noFreezes = exceptions.Where(mark => Exception(mark) != Label.Freeze).Select(mark => mark.Row).ToHashSet();
        var all = new Tier(new TierName(""), _rows.Rows.Where(row => row.Cells.Length > 1).Select(row => (row, "")));
        var rater = new Rater("", all.Marks, [.. all.Marks.Where(mark => !noFreezes.Contains(mark.Row))]);
        return new Rating(_rows, [rater], exceptions.FindAll(mark => Exception(mark) == Label.Unknown));
    }

    private Rating From(Tier[][] raters)
    {
        Tier[] chosen = [.. raters.SelectMany(rater => rater)];
        if (_questions.OpenMarks(chosen, _meanings, areStated: _names.Length > 0) is { Length: > 0 } open)
        {
            throw _questions.WhichWords(open);
        }

        WarnOfOtherForms(chosen);
        var untyped = new UntypedRows(_rows, _meanings, chosen);
        if (untyped.AreImplied)
        {
            _options.Warn?.Invoke($"{_rows.Path}, line {untyped.Marks[0].Row.Line}: rows without a type are taken " +
                "for freezes, as all the others are. If they are not, give " +
                $"{LabelWords.Flag(_options.Labels, [(LabelWords.EmptyCell, "0")])}.");
        }

        Mark[] UntypedAs(Label label) => untyped.Meaning == label ? untyped.Marks : [];
        Rater Of(Tier[] tiers, int number)
        {
            Mark[] marks = [.. tiers.SelectMany(_rows.MarksOf)];
            var freezes = marks.Where(mark => _meanings.Of(mark) == Label.Freeze);
            string name = string.Join('+', _names.ElementAtOrDefault(number) ?? tiers.Select(tier => tier.Name.Text));
            return new Rater(name, [.. marks, .. untyped.Marks], [.. freezes, .. UntypedAs(Label.Freeze)]);
        }

        // Whoever names a tier of disputes has settled them.
        bool areSettled = chosen.Any(tier => tier.Kind == TierKind.Disputed);
        bool Counts(Tier tier) => chosen.Contains(tier)
            || (tier.Kind != TierKind.Freezes && !(areSettled && tier.Kind == TierKind.Disputed));
        var unlabelled = _rows.Tiers.Where(Counts).SelectMany(_rows.MarksOf)
            .Where(mark => _meanings.Of(mark) == Label.Unknown);
        return new Rating(_rows, [.. raters.Select(Of)], [.. unlabelled, .. UntypedAs(Label.Unknown)]);
    }

    // Beside trembling and shuffling, an unknown word may be one more form of freezing. Festination always may.
    private void WarnOfOtherForms(Tier[] chosen)
    {
        Mark[] marks = [.. chosen.SelectMany(_rows.MarksOf)];
        Mark[] freezes = [.. marks.Where(mark => _meanings.Of(mark) == Label.Freeze)];
        var frozen = freezes.Select(mark => mark.Row).ToHashSet();
        Mark[] unknown = [.. marks.Where(mark => _meanings.Of(mark) is null && !frozen.Contains(mark.Row))];
        bool givesForms = freezes.Length > 0 && freezes.All(mark => FreezeWords.IsForm(mark.Value));
        Mark[] doubtful = Array.FindAll(unknown, mark => givesForms || FreezeWords.IsBorderline(mark.Value));
        if (doubtful.Length > 0)
        {
            _options.Warn?.Invoke($"{_rows.Path}: rows that may be other forms of freezing are left out; " +
                $"{_questions.LabelsFlag(doubtful)} confirms it.");
        }
    }
}
