namespace FogAccel.Recordings.Names;

/// <summary>What a column is used for. In lower case, these are the names that <c>--columns</c> takes.</summary>
internal enum Role
{
    Time,
    Ax,
    Ay,
    Az,
    Gx,
    Gy,
    Gz,
    Label,

    /// <summary>Says whether a row's label can be trusted.</summary>
    Valid,
    Subject,
    Activity,

    /// <summary>Says which sensor a row belongs to.</summary>
    Device,
    Trial,

    /// <summary>Numbers the packets, beside a time column, and so shows lost rows.</summary>
    Counter,

    /// <summary>The force sensors of the left insole.</summary>
    Left,

    /// <summary>The force sensors of the right insole.</summary>
    Right,
}

/// <summary>The groups of roles that make up a sensor.</summary>
internal static class Roles
{
    public static readonly Role[] Accelerometer = [Role.Ax, Role.Ay, Role.Az];
    public static readonly Role[] Gyroscope = [Role.Gx, Role.Gy, Role.Gz];
    public static readonly Role[] Axes = [.. Accelerometer, .. Gyroscope];

    /// <summary>The role as <c>--columns</c> and messages write it.</summary>
    public static string Name(this Role role) => role.ToString().ToLowerInvariant();
}
