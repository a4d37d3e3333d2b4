using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>The CNN's number formats, which the golden model and the Verilog share.</summary>
internal static class CnnFormats
{
    /// <summary>The width of every value and weight.</summary>
    public const int WordBits = 16;

    public const int Largest = (1 << (WordBits - 1)) - 1;

    /// <summary>Fraction bits of the window, and of what enters a sigmoid.</summary>
    public const int Fraction = 11;

    public const int SigmoidFraction = 15;

    /// <summary>The sigmoid's table has 2^10 entries from -8 to 8.</summary>
    public const int SigmoidIndexBits = 10;

    /// <summary>From a sigmoid's input to its distance from the middle of that table.</summary>
    public const int SigmoidShift = Fraction + 4 - SigmoidIndexBits;

    /// <summary>A bias is the weight of a value that is always 2^14.</summary>
    public const int BiasFraction = 14;

    public const int ShiftBits = 5;

    public const int LongestShift = (1 << ShiftBits) - 1;

    /// <summary>The bits of a count of the window's samples, from 0.</summary>
    public static int CountBits(int window) => Fixed.BitsFor(window - 1);

    /// <summary>Fraction bits of a channel's gain: as many as its largest value leaves room for.</summary>
    public static int GainFraction(int window) => 18 - ((CountBits(window) + 1) / 2);

    /// <summary>
    /// What a standardised channel's gain times its root mean square must come to. The mean is taken by a shift, so
    /// this also corrects for a window whose length is not a power of two.
    /// </summary>
    public static int UnitProduct(int window) => (int)Math.Round(
        Math.ScaleB(Math.Sqrt(Math.ScaleB(window, -CountBits(window))), Fraction + GainFraction(window)));

    public static int[] Sigmoid() => Tables.Sigmoid(1 << SigmoidIndexBits, SigmoidFraction);
}
