using System.Buffers;

namespace FogAccel.Recordings.Values;

/// <summary>The unit that a column of times repeats in every cell, as in "0.01 sec".</summary>
/// <param name="Unit">The unit.</param>
/// <param name="Suffix">How the cells spell it.</param>
internal sealed record TimeWithUnit(Unit Unit, string Suffix)
{
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");

    /// <summary>Null unless the cell is a number and then a unit of time.</summary>
    public static TimeWithUnit? Of(ReadOnlySpan<char> cell)
    {
        int end = cell.LastIndexOfAny(Digits) + 1;
        string suffix = cell[end..].Trim().ToString();
        return NumberReader.IsNumber(cell[..end]) && Unit.Find(suffix, Quantity.Time) is { } unit
            ? new TimeWithUnit(unit, suffix)
            : null;
    }

    /// <summary>The number in a cell of the column; NaN if it has none, or has another unit.</summary>
    public double Read(ReadOnlySpan<char> cell, NumberReader numbers) =>
        cell.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase)
            ? numbers.ReadOrNaN(cell[..^Suffix.Length].TrimEnd())
            : double.NaN;
}
