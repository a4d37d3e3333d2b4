namespace FogAccel.Model;

/// <summary>What a feature is taken from. The first eight are single streams of samples.</summary>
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
}

internal static class Signals
{
    public const int Streams = (int)Signal.GyroMagnitude + 1;

    public static Signal[] Axes(this Signal signal) => signal switch
    {
        Signal.Accel => [Signal.Ax, Signal.Ay, Signal.Az],
        Signal.Gyro => [Signal.Gx, Signal.Gy, Signal.Gz],
        _ => [signal],
    };

    public static bool IsGyro(this Signal signal) =>
        signal is Signal.Gx or Signal.Gy or Signal.Gz or Signal.GyroMagnitude or Signal.Gyro;

    /// <summary>The size of a count, in g or deg/s.</summary>
    public static double Count(this Signal signal) =>
        signal.IsGyro() ? Sample.DegreesPerSecondPerCount : Sample.GPerCount;

    public static string Name(this Signal signal) => Key.SnakeCase(signal.ToString());
}
