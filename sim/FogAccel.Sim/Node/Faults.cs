namespace FogAccel.Sim.Node;

/// <summary>A fault to inject into the simulated sensor.</summary>
internal enum SensorFault
{
    None,

    /// <summary>It has no power, and so forgets its settings.</summary>
    Unplugged,
    HoldsSda,
    HoldsScl,

    /// <summary>It answers, but converts nothing.</summary>
    Stalled,
}

/// <summary>A fault to inject into a byte that is sent to one of the node's UARTs.</summary>
internal enum UartFault
{
    None,
    NoStopBit,

    /// <summary>The line dips for a clock, a bit's time before the byte.</summary>
    GlitchBefore,

    /// <summary>The line dips for a clock, in place of the byte.</summary>
    OnlyGlitch,
}

/// <summary>A fault to inject into the simulated flash.</summary>
internal enum FlashFault
{
    None,
    Absent,

    /// <summary>It ignores erases and writes.</summary>
    Protected,
}
