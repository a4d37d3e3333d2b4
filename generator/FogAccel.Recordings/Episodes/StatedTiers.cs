using FogAccel.Model;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>The value of <c>--tiers</c>. A comma parts raters, and + joins the tiers of one.</summary>
internal static class StatedTiers
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    /// <summary>The names of each rater's tiers. There are no raters if the flag is not given.</summary>
    public static string[][] Parse(string? text)
    {
        string[][] raters = [.. (text ?? "").Split(',', Tidy).Select(rater => rater.Split('+', Tidy))];
        return text is null || (raters.Length > 0 && raters.All(names => names.Length > 0))
            ? raters
            : throw FogAccelException.BadInput($"--tiers: \"{Cells.Show(text)}\" is no name such as FOG_Type.");
    }

    public static bool IsCalled(Tier tier, string name) =>
        Spell(tier.Name.Text).Equals(Spell(name), StringComparison.OrdinalIgnoreCase);

    /// <summary>The flag that names these raters' tiers.</summary>
    public static string Flag(IEnumerable<Tier[]> raters)
    {
        var spelt = raters.Select(rater => string.Join('+', rater.Select(tier => Spell(tier.Name.Text))));
        return $"--tiers {Cells.Quoted(string.Join(',', spelt))}";
    }

    private static string Spell(string name) => LabelWords.Spell(name.Replace('+', ' '));
}
