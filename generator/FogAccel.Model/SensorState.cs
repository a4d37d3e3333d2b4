namespace FogAccel.Model;

/// <summary>What the node knows of its sensor.</summary>
public enum SensorState
{
    /// <summary>It gives fresh readings.</summary>
    Running,

    /// <summary>The node has just started, and is setting it up.</summary>
    Starting,

    /// <summary>Nothing answers at either of its addresses.</summary>
    Absent,

    /// <summary>Something answers, but it is no LSM9DS1.</summary>
    WrongIdentity,

    /// <summary>SDA or SCL is held low.</summary>
    BusHeld,

    /// <summary>It answers, but has no new readings.</summary>
    Stale,
}
