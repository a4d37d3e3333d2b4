using FogAccel.Model.Sensors;

namespace FogAccel.Model;

/// <summary>One reading in LSM9DS1 counts: 0.244 mg and 70 mdeg/s each.</summary>
/// <param name="Ax">Acceleration along the shank.</param>
/// <param name="Ay">Acceleration forward.</param>
/// <param name="Az">Acceleration sideways.</param>
/// <param name="Gx">Rate about the shank.</param>
/// <param name="Gy">Rate about the forward axis.</param>
/// <param name="Gz">Rate about the sideways axis: the swing of the leg, forward positive.</param>
public readonly record struct Sample(short Ax, short Ay, short Az, short Gx, short Gy, short Gz)
{
    /// <summary>The size of an accelerometer count in g.</summary>
    public const double GPerCount = 0.000244;

    /// <summary>The size of a gyroscope count in deg/s.</summary>
    public const double DegreesPerSecondPerCount = 0.07;

    /// <summary>The six axes in order, from ax to gz.</summary>
    internal short[] Axes => [Ax, Ay, Az, Gx, Gy, Gz];

    /// <summary>One of the six axes.</summary>
    internal short On(Signal axis) => axis switch
    {
        Signal.Ax => Ax,
        Signal.Ay => Ay,
        Signal.Az => Az,
        Signal.Gx => Gx,
        Signal.Gy => Gy,
        _ => Gz,
    };

    internal static Sample Of(ReadOnlySpan<short> axes) => new(axes[0], axes[1], axes[2], axes[3], axes[4], axes[5]);
}
