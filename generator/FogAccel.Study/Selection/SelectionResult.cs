using System.Text.Json.Serialization;
using FogAccel.Model;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Reports;
using static FogAccel.Study.Reports.ReportTable;

namespace FogAccel.Study.Selection;

/// <summary>What a design costs in hardware: the most clocks for a sample, and the bits of memory.</summary>
internal readonly record struct Cost(long Clocks, long MemoryBits);

/// <summary>One feature set that the search tried, with its cross-validated F1 and its cost.</summary>
internal sealed record Trial([property: JsonIgnore] Design Design, double F1, Cost Cost)
{
    public IReadOnlyList<string> Features => Design.FeatureNames;
}

/// <summary>A design trained on the subjects of the search, and scored on the others.</summary>
internal sealed record HeldOutScore(Metrics Mean, Metrics Pooled, Cost Cost);

/// <summary>What <c>select</c> found. Its properties are the keys of <c>select --json</c>.</summary>
/// <param name="Candidates">How many features were ranked.</param>
/// <param name="Shortlist">Those that the search could choose from.</param>
/// <param name="Steps">The best set of each size.</param>
/// <param name="Chosen">The smallest, then cheapest, set within 1% of the best F1.</param>
/// <param name="HeldOut">The chosen set on the subjects that the search did not see.</param>
/// <param name="StartingDesign">The design's own features on those subjects, if the data has their sensors.</param>
/// <param name="SearchSubjects">The subjects that the search used.</param>
/// <param name="HeldOutSubjects">The subjects that were held out.</param>
internal sealed record SelectionResult(
    int Candidates,
    IReadOnlyList<string> Shortlist,
    IReadOnlyList<Trial> Steps,
    Trial Chosen,
    HeldOutScore HeldOut,
    HeldOutScore? StartingDesign,
    IReadOnlyList<string> SearchSubjects,
    IReadOnlyList<string> HeldOutSubjects)
{
    public IEnumerable<ReportTable> Tables()
    {
        string[] Row(string name, HeldOutScore score) =>
        [
            name, Number(score.Pooled.F1), Number(score.Mean.Auroc), Number(score.Pooled.Auroc),
            Number(score.Mean.BalancedAccuracy), .. Cells(score.Cost),
        ];

        yield return new ReportTable(
            "Search",
            $"{Shortlist.Count} of {Candidates} candidates, on {SearchSubjects.Count} subjects. "
                + "These F1 scores guided the choice, so they are optimistic.",
            ["Features", "Added", "Pooled F1", "Clocks/sample", "Memory bits"],
            [.. Steps.Select(string[] (step, index) =>
                [$"{step.Features.Count}", Added(index), Number(step.F1), .. Cells(step.Cost)])]);
        yield return new ReportTable(
            "Held out",
            $"On {HeldOutSubjects.Count} subject(s) that the search did not see. "
                + $"Chosen, at an F1 of {Number(Chosen.F1)} in the search: {string.Join(", ", Chosen.Features)}.",
            ["Features", "Pooled F1", "Mean AUROC", "Pooled AUROC", "Mean BA", "Clocks/sample", "Memory bits"],
            StartingDesign is null
                ? [Row("chosen", HeldOut)]
                : [Row("chosen", HeldOut), Row("as given", StartingDesign)]);
    }

    private string Added(int step) =>
        string.Join(", ", Steps[step].Features.Except(step == 0 ? [] : Steps[step - 1].Features));

    private static string[] Cells(Cost cost) => [Number(cost.Clocks, "N0"), Number(cost.MemoryBits, "N0")];
}
