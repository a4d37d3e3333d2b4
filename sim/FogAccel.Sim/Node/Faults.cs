namespace FogAccel.Sim.Node;

/// <summary>What can be wrong with the simulated sensor.</summary>
internal enum SensorFault
{
    None,

    /// <summary>It has no power, and so forgets its settings.</summary>
    Unplugged,
    HoldsSda,
    HoldsScl,

    /// <summary>It answers, but converts nothing.</summary>
    NoProgressWarning,
}

/// <summary>What can be wrong with a byte on a UART.</summary>
internal enum Flaw
{
    None,
    NoStopBit,

    /// <summary>The line dips for a clock, a bit's time before the byte.</summary>
    GlitchBefore,

    /// <summary>The line dips for a clock, in place of the byte.</summary>
    OnlyGlitch,
}

/// <summary>What can be wrong with the simulated flash.</summary>
internal enum FlashFault
{
    None,
    Absent,

    /// <summary>It ignores erases and writes.</summary>
    Protected,
}
