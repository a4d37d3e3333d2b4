namespace FogAccel.Hdl;

/// <summary>One entry of fog_lsm9ds1's table. The module says what each operation does.</summary>
internal sealed record ScriptLine(string Operation, int Operand = 0, string Remark = "")
{
    public string Literal => Verilog.Hex(8, Operand);

    public bool IsCondition => Operation is "START" or "STOP";

    public bool MovesByte => !IsCondition && Operation is not ("PAUSE" or "AWAIT" or "READY" or "REPEAT");
}

/// <summary>What the node says to the LSM9DS1.</summary>
internal static class SensorScript
{
    private const int WriteAddress = 0x6A << 1;

    private static readonly ScriptLine[] StartUp =
    [
        new("FLUSH", 0, "nine clocks and a STOP free a slave that was cut off"), new("STOP"), new("PAUSE"),
        .. Read(0x0F, "WHO_AM_I", new ScriptLine("IDENTITY")),
        .. Write(0x22, 0x05, "CTRL_REG8: reset"), new("PAUSE"),
        .. Write(0x22, 0x44, "CTRL_REG8: latch words, step the address"),
        .. Write(0x20, 0xDF, "CTRL_REG6_XL: 952 Hz, 8 g, 50 Hz anti-alias filter"),
        .. Write(0x10, 0xD8, "CTRL_REG1_G: 952 Hz, 2000 deg/s"),
        new("PAUSE", 0, "for the gyroscope, and to discard its first readings"),
    ];

    public static IReadOnlyList<ScriptLine> Lines { get; } =
    [
        .. StartUp,
        new("AWAIT"),
        .. Read(0x17, "STATUS_REG", new ScriptLine("STATUS")),
        new("READY"),
        .. Read(0x18, "OUT_X_G: the burst goes on to the accelerometer", [.. Axes(3, "HIGH"), .. Axes(0, "LAST")]),
        new("REPEAT"),
    ];

    /// <summary>The line at which each poll starts.</summary>
    public static int Loop => StartUp.Length;

    public static IEnumerable<ScriptLine> Poll => Lines.Skip(Loop);

    private static ScriptLine[] Write(int register, int value, string remark) =>
        [new("START"), new("SELECT", WriteAddress), new("SEND", register, remark), new("SEND", value), new("STOP")];

    private static ScriptLine[] Read(int register, string remark, params ScriptLine[] bytes) =>
    [
        new("START"), new("SELECT", WriteAddress), new("SEND", register, remark),
        new("START"), new("SELECT", WriteAddress | 1), .. bytes, new("STOP"),
    ];

    private static ScriptLine[] Axes(int x, string last) =>
        [new("LOW"), new("HIGH", x), new("LOW"), new("HIGH", x + 1), new("LOW"), new(last, x + 2)];
}
