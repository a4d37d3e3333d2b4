using System.Text.RegularExpressions;

namespace FogAccel.Bench.Mutants;

/// <summary>A fault that no check can catch.</summary>
/// <param name="Pattern">Matches the start of the mutant's text.</param>
/// <param name="Reason">Why it changes no behaviour.</param>
/// <param name="Holds">The designs of which that is true, if not all.</param>
internal sealed record Equivalent(string Pattern, string Reason, Func<Design, bool>? Holds = null)
{
    public static string? ReasonFor(Mutant mutant, Design design) =>
        CoreEquivalents.All.Concat(ClassifierEquivalents.All).Concat(NodeEquivalents.All).FirstOrDefault(each =>
            Regex.IsMatch($"{mutant}", $"^(?:{each.Pattern})") && (each.Holds?.Invoke(design) ?? true))?.Reason;
}
