namespace FogAccel.Hdl.Node;

/// <summary>What became of a frame.</summary>
internal enum Outcome
{
    Done,
    OutOfTurn,
    OtherVersion,
    Malformed,
}

/// <summary>The constants of the USB protocol that the Verilog and the host share.</summary>
internal static class Wire
{
    public const byte Version = 1;
    public const byte Flag = 0x7E;
    public const byte Escape = 0x7D;
}
