namespace FogAccel.Hdl.Node;

/// <summary>What became of a USB frame, as the node says in its reply.</summary>
internal enum FrameOutcome
{
    Done,
    OutOfTurn,
    OtherVersion,
    Malformed,
}

/// <summary>The constants of the USB link's protocol, which the Verilog and the host share.</summary>
internal static class UsbProtocol
{
    public const byte Version = 1;

    /// <summary>The byte that ends a frame.</summary>
    public const byte Flag = 0x7E;

    /// <summary>The byte that goes before a data byte which would read as <see cref="Flag"/> or as itself.</summary>
    public const byte Escape = 0x7D;
}
