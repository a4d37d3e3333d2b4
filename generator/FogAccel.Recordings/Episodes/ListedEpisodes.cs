namespace FogAccel.Recordings.Episodes;

/// <summary>What a list says of one recording.</summary>
/// <param name="Episodes">The freezes, and the stretches that stay unlabelled.</param>
/// <param name="Rows">What became of the list's rows.</param>
/// <param name="Raters">The raters whose freezes were compared; empty if there is only one.</param>
/// <param name="HasNoUnit">Nothing gives the unit of the times, which were read as seconds.</param>
internal sealed record ListedEpisodes(
    IReadOnlyList<Episode> Episodes, IReadOnlyList<EpisodeRows> Rows, IReadOnlyList<string> Raters, bool HasNoUnit);

/// <summary>The rows that one tier or column put to one use. The names are keys of <c>inspect --json</c>.</summary>
/// <param name="Use">What became of them.</param>
/// <param name="Tier">The tier or column; null for a list in which every row is a freeze.</param>
/// <param name="Values">The different values that they have there, if they are a list's.</param>
/// <param name="Rows">How many they are.</param>
/// <param name="Lines">Their lines, if they are a list's.</param>
internal sealed record EpisodeRows(
    RowUse Use, string? Tier, IReadOnlyList<string> Values, long Rows, IReadOnlyList<long> Lines);

internal enum RowUse
{
    Freeze,
    Unlabelled,
    LeftOut,
}
