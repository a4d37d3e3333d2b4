using FogAccel.Model.Sensors;

namespace FogAccel.Model.Features;

/// <summary>A stride filter and its peak finder; features with equal ones share it.</summary>
/// <param name="Input">The filter's input.</param>
/// <param name="Cutoff">Its cut-off in Hz.</param>
/// <param name="Above">The height in counts from which a peak is a stride.</param>
internal readonly record struct StrideSource(Source Input, double Cutoff, int Above)
{
    // The FoG criterion's constants, from Azevedo Coste et al., Sensors 14(4), 2014
    public const double ShortestStrideM = 0.05, MostStridesPerSecond = 5;

    /// <summary>Fraction bits of the criterion's quotient.</summary>
    public const int CriterionFraction = 20;

    private const double WidestSwingDegrees = 180;

    /// <summary>The right shift that makes a swing's summed counts fit a word, for at least half a turn.</summary>
    public static int SwingShift(int sampleRate) => Math.Max(0, (int)Math.Ceiling(
        Math.Log2(WidestSwingDegrees * sampleRate / Sample.DegreesPerSecondPerCount / short.MaxValue)));

    /// <summary>The angle that 1 stands for in a swing's shifted sum.</summary>
    public static double SwingRadians(int sampleRate) =>
        Math.ScaleB(double.DegreesToRadians(Sample.DegreesPerSecondPerCount) / sampleRate, SwingShift(sampleRate));
}
