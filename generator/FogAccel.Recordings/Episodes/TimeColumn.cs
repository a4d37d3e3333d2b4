using System.Text.RegularExpressions;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>
/// A column of times in a list of episodes, with the unit that its name gives, or null if it gives none.
/// </summary>
internal sealed partial record TimeColumn(int Index, string? UnitText)
{
    /// <summary>
    /// The words of a column's name, also where they are written as one, as in STARTTIME or fogonset.
    /// </summary>
    public static string[] Words(string name) => [.. ColumnName.Words(name).SelectMany(word =>
        Fused().Match(word) is { Success: true } fused
            ? fused.Groups.Values.Skip(1).Select(part => part.Value).Where(part => part != "")
            : [word])];

    public static TimeColumn Of(int index, string name)
    {
        string[] words = Words(name);
        bool Has(params string[] any) => words.Intersect(any).Any();

        return new TimeColumn(index, words switch
        {
            _ when Has("frame", "frames", "pal", "ntsc") => "frames",
            _ when Has("ss") => "s",
            _ when Has("min", "minutes") => "60s",
            _ when Has("sample", "samples", "index", "idx", "row") => "samples",
            _ => words.FirstOrDefault(word => Unit.Find(word, Quantity.Time) is not null),
        });
    }

    [GeneratedRegex("^(fog|freeze|video|event)?(start|begin|onset|end|stop|offset|duration)(time|sample|frame|ms|s)?$")]
    private static partial Regex Fused();
}
