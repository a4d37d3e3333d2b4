using System.Globalization;

namespace FogAccel.Cli;

/// <summary>Reads several numbers from one option's value.</summary>
internal static class NumberList
{
    /// <summary>A part that is no number gives NaN, which lies in no range.</summary>
    public static double[] Parse(string text, char separator) => [.. text.Split(separator).Select(Number)];

    private static double Number(string part) =>
        double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
}
