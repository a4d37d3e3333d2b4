namespace FogAccel.Board;

/// <summary>One part of a self-test.</summary>
/// <param name="Name">link, sensor, flash or core.</param>
/// <param name="Ok">Whether it passed.</param>
/// <param name="Detail">What was seen and, after a failure, what to check.</param>
public sealed record DeviceCheck(string Name, bool Ok, string Detail);
