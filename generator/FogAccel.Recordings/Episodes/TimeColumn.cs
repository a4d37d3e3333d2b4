using System.Text.RegularExpressions;
using FogAccel.Recordings.Layouts;

namespace FogAccel.Recordings.Episodes;

/// <summary>A column of times, and the unit that its name gives.</summary>
internal sealed partial record TimeColumn(int Index, string? Unit)
{
    /// <summary>Also parts STARTTIME and fogonset.</summary>
    public static string[] Words(string name) => [.. ColumnName.Words(name).SelectMany(word =>
        Fused().Match(word) is { Success: true } fused
            ? fused.Groups.Values.Skip(1).Select(part => part.Value).Where(part => part != "")
            : [word])];

    public static TimeColumn Of(int index, string name)
    {
        string[] words = Words(name);
        bool Has(params string[] any) => words.Intersect(any).Any();
        return new TimeColumn(index, Has("frame", "frames", "pal", "ntsc") ? "frames"
            : Has("ss") ? "s"
            : Has("min", "minutes") ? "60s"
            : Has("sample", "samples", "index", "idx", "row") ? "samples"
            : words.FirstOrDefault(word => Layouts.Unit.Find(word, Quantity.Time) is not null));
    }

    [GeneratedRegex("^(fog|freeze|video|event)?(start|begin|onset|end|stop|offset|duration)(time|sample|frame|ms|s)?$")]
    private static partial Regex Fused();
}
