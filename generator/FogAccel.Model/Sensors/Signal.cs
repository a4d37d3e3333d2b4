using FogAccel.Model.Settings;

namespace FogAccel.Model.Sensors;

/// <summary>What a feature is taken from: first an inertial sensor's signals, then an insole's.</summary>
internal enum Signal
{
    Ax,
    Ay,
    Az,
    Gx,
    Gy,
    Gz,
    AccelMagnitude,
    GyroMagnitude,

    /// <summary>The three accelerometer axes, whose powers are summed.</summary>
    Accel,

    /// <summary>The three gyroscope axes, whose powers are summed.</summary>
    Gyro,

    /// <summary>The total under a foot.</summary>
    Force,

    // The centre of pressure, sideways and forward; then its velocity, and its acceleration
    CopX,
    CopY,
    CopVx,
    CopVy,
    CopAx,
    CopAy,
}

internal static class Signals
{
    public static Signal[] Axes(this Signal signal) => signal switch
    {
        Signal.Accel => [Signal.Ax, Signal.Ay, Signal.Az],
        Signal.Gyro => [Signal.Gx, Signal.Gy, Signal.Gz],
        _ => [signal],
    };

    public static bool IsGyro(this Signal signal) =>
        signal is Signal.Gx or Signal.Gy or Signal.Gz or Signal.GyroMagnitude or Signal.Gyro;

    public static bool IsMagnitude(this Signal signal) => signal is Signal.AccelMagnitude or Signal.GyroMagnitude;

    public static bool IsInsole(this Signal signal) => signal >= Signal.Force;

    /// <summary>The size of an inertial signal's count, in g or deg/s.</summary>
    public static double Count(this Signal signal) =>
        signal.IsGyro() ? Sample.DegreesPerSecondPerCount : Sample.GPerCount;

    /// <summary>The size of any signal's count, and its unit as a name spells it.</summary>
    public static (double Size, string Unit) Count(this Signal signal, int sampleRate) => signal switch
    {
        Signal.Force => (InsoleSettings.NewtonsPerCount, "n"),
        Signal.CopX or Signal.CopY => (InsoleSettings.MillimetresPerCount, "mm"),
        Signal.CopVx or Signal.CopVy => (InsoleSettings.MillimetresPerCount * sampleRate, "mmps"),
        Signal.CopAx or Signal.CopAy => (InsoleSettings.MillimetresPerCount * sampleRate * sampleRate, "mmpss"),
        _ => (signal.Count(), signal.IsGyro() ? "dps" : "g"),
    };

    public static string Name(this Signal signal) => Key.SnakeCase(signal.ToString());
}
