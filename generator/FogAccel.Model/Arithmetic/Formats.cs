namespace FogAccel.Model.Arithmetic;

/// <summary>A design's number formats, and its thresholds as integers. docs/hardware.md draws them.</summary>
internal sealed class Formats(Design design)
{
    public const int SampleBits = 16;

    /// <summary>A score is an unsigned fraction of this many bits, whatever the word width.</summary>
    public const int ScoreBits = 16;

    /// <summary>The width of a normalisation's offset and gain, and of the value that they act on.</summary>
    public const int NormalBits = 16;

    /// <summary>Fraction bits of (value - offset) * gain, in standard deviations.</summary>
    public const int NormalFraction = 21;

    public const int ShiftBits = 6;

    /// <summary>The stride filter's state: a sample, one bit for overshoot and seven of fraction.</summary>
    public const int StrideBits = 24;
    public const int StrideFraction = 7;

    /// <summary>The longest stride time, in samples.</summary>
    public const int LongestStride = 1023;

    /// <summary>Self-labelling averages this many scores, each cut to <see cref="RecentScoreBits"/>.</summary>
    public const int RecentScores = 16;
    public const int RecentScoreBits = 8;

    /// <summary>Distances are taken in eighths of a standard deviation.</summary>
    public const int DistanceFraction = 3;

    /// <summary>A reservoir admits one vector in 2^level, down to this level.</summary>
    public const int LastReservoirLevel = 15;

    public const uint RandomSeed = 0x9E3779B9;

    /// <summary>Fraction bits of inputs, activations and errors, which lie within ±4.</summary>
    public int Fraction => design.Network.WordBits - 3;

    /// <summary>Fraction bits of a stored weight, which lies within ±8.</summary>
    public int WeightFraction => design.Network.WeightBits - 4;

    /// <summary>The low bits of a stored weight that the multipliers do not see.</summary>
    public int WeightGuardBits => design.Network.WeightBits - design.Network.WordBits;

    /// <summary>The right shift from a unit's sum of products to its offset from the sigmoid table's middle.</summary>
    public int TableShift => (2 * Fraction) - 1 + 4 - Fixed.Exponent(design.Network.TableSize);

    public long ScoreThreshold => Score(design.Decision.Threshold);

    /// <summary>The lowest score at which a freeze goes on.</summary>
    public long ReleaseThreshold => Score(design.Decision.Threshold - design.Decision.Hysteresis);

    public long FreezeAbove => RecentSum(design.Learning.FreezeAbove);

    public long NoFreezeBelow => RecentSum(design.Learning.NoFreezeBelow);

    public long SquaredDistanceLimit =>
        (long)Math.Round(Math.Pow(Math.ScaleB(design.Learning.Distance, DistanceFraction), 2));

    public long StillPower => GatePower(design.Gate.StillPower);

    public long WalkingPower => GatePower(design.Gate.WalkingPower);

    /// <summary>The gate's memory, in decisions.</summary>
    public int GateMemory => (int)Math.Round(design.Gate.MemoryS * design.SampleRate / design.Decision.Every);

    /// <summary>A score from 0 to 1 as the hardware's integer.</summary>
    public static long Score(double share) => (long)Math.Round(Math.ScaleB(share, ScoreBits));

    /// <summary>The right shift from a DFT bin's exact sum to its amplitude, X/N.</summary>
    public int AmplitudeShift(int window) =>
        Fixed.Exponent(window) + design.Spectrum.TwiddleBits - 2 + SampleBits - design.Spectrum.AmplitudeBits;

    /// <summary>The right shift from a batch's summed gradient to the change of a stored weight.</summary>
    public int UpdateShift(double rate) =>
        (2 * Fraction) - WeightFraction + Fixed.Exponent(design.Learning.Batch) - Math.ILogB(rate);

    private static long RecentSum(double meanScore) =>
        (long)Math.Round(Math.ScaleB(meanScore * RecentScores, RecentScoreBits));

    private long GatePower(double power) => (long)Math.Ceiling(design.GateFeature!.FromPhysical(power));
}
