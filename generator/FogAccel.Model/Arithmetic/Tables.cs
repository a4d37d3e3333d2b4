using MathNet.Numerics;

namespace FogAccel.Model.Arithmetic;

/// <summary>The look-up tables. Each entry holds its function at the middle of the entry's cell.</summary>
internal static class Tables
{
    /// <summary>One turn of a cosine, with two integer bits so that 1 is exact.</summary>
    public static int[] Cosine(int size, int bits) =>
        Fill(size, index => Math.ScaleB(double.CosPi(2.0 * index / size), bits - 2));

    public static int[] LogFractions() => Fill(1 << Fixed.LogMantissaBits, index =>
        Math.ScaleB(Math.Log2(1 + Math.ScaleB(index + 0.5, -Fixed.LogMantissaBits)), Fixed.LogFraction));

    /// <summary>The sigmoid from -8 to 8. It never reaches 0 or 1, so an error is always below 1 in size.</summary>
    public static int[] Sigmoid(int size, int fraction) => Fill(size, index =>
        Math.Clamp(Math.ScaleB(SigmoidAt(index, size), fraction), 1, (1 << fraction) - 1));

    /// <summary>The exact sigmoid in the middle of a table's cell.</summary>
    public static double SigmoidAt(int index, int size) => SpecialFunctions.Logistic((16 * (index + 0.5) / size) - 8);

    public static int[] Fill(int size, Func<int, double> entry) =>
        [.. Enumerable.Range(0, size).Select(index => (int)Math.Round(entry(index)))];
}
