using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Features;

/// <summary>A running average: each decision moves it Weight / 2^Shift of the way to the present value.</summary>
/// <param name="Weight">Odd, and 1 where the time is a power of two of decisions.</param>
/// <param name="Shift">At least 1.</param>
internal readonly record struct Average(int Weight, int Shift)
{
    // Keeps the time within 3% of the one asked for; each further bit can cost the hardware two instructions.
    private const int WeightBits = 5;

    /// <summary>The fraction bits with which a difference of one step still moves the average.</summary>
    public int GuardBits => Shift - Fixed.Exponent(Weight);

    public static Average Over(double decisions)
    {
        int shift = WeightBits - 1 - Math.ILogB(1 / decisions);
        int weight = (int)Math.Round(Math.ScaleB(1 / decisions, shift));
        int zeros = int.TrailingZeroCount(weight);
        return new Average(weight >> zeros, shift - zeros);
    }
}
