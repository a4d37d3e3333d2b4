using FogAccel.Hdl.Text;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Node;

/// <summary>One entry of fog_lsm9ds1's table. The module says what each operation does.</summary>
internal sealed record ScriptLine(string Operation, int Operand = 0, string Remark = "")
{
    public string Literal => Verilog.Hex(8, Operand);

    /// <summary>Whether it is what I2C calls a condition: a START or a STOP.</summary>
    public bool IsCondition => Operation is "START" or "STOP";

    public bool MovesByte => !IsCondition && Operation is not ("PAUSE" or "AWAIT" or "READY" or "REPEAT");
}

/// <summary>The table of I2C operations with which fog_lsm9ds1 starts and polls one or two sensors.</summary>
internal sealed class SensorScript
{
    public SensorScript(int sensors)
    {
        IEnumerable<ScriptLine> Each(Func<Transfers, ScriptLine[]> lines) =>
            Enumerable.Range(0, sensors).SelectMany(sensor => lines(new Transfers(sensor)));

        ScriptLine[] startUp =
        [
            new("FLUSH", 0, "nine clocks and a STOP free a slave that was cut off"), new("STOP"), new("PAUSE"),
            .. Each(to => to.Read(0x0F, "WHO_AM_I", new ScriptLine("IDENTITY"))),
            .. Each(to => to.Write(0x22, 0x05, "CTRL_REG8: reset")), new("PAUSE"),
            .. Each(to =>
            [
                .. to.Write(0x22, 0x44, "CTRL_REG8: latch words, step the address"),
                .. to.Write(0x20, 0xDF, "CTRL_REG6_XL: 952 Hz, 8 g, 50 Hz anti-alias filter"),
                .. to.Write(0x10, 0xD8, "CTRL_REG1_G: 952 Hz, 2000 deg/s"),
            ]),
            new("PAUSE", 0, "for the gyroscope, and to discard its first readings"),
        ];
        Poll =
        [
            new("AWAIT"),
            .. Each(to => to.Read(0x17, "STATUS_REG", new ScriptLine("STATUS"))),
            new("READY"),
            .. Each(to => to.Read(
                0x18, "OUT_X_G: the burst goes on to the accelerometer", [.. Axes(3, "HIGH"), .. Axes(0, "LAST")])),
            new("REPEAT"),
        ];
        Lines = [.. startUp, .. Poll];
        Loop = startUp.Length;
    }

    public IReadOnlyList<ScriptLine> Lines { get; }

    public int LineBits => Fixed.BitsFor(Lines.Count - 1);

    /// <summary>The line at which each poll starts.</summary>
    public int Loop { get; }

    /// <summary>The lines that are run for each poll.</summary>
    public IReadOnlyList<ScriptLine> Poll { get; }

    // Reads the two bytes of three axes, of which the first has the number x.
    private static ScriptLine[] Axes(int x, string last) =>
        [new("LOW"), new("HIGH", x), new("LOW"), new("HIGH", x + 1), new("LOW"), new(last, x + 2)];

    // Register reads and writes for one sensor. A lone sensor's address is for the Verilog to find.
    private sealed record Transfers(int Sensor)
    {
        private int WriteAddress => (NodeSensors.FirstAddress + Sensor) << 1;

        public ScriptLine[] Write(int register, int value, string remark) =>
            [new("START"), new("SELECT", WriteAddress), new("SEND", register, remark), new("SEND", value), new("STOP")];

        public ScriptLine[] Read(int register, string remark, params ScriptLine[] bytes) =>
        [
            new("START"), new("SELECT", WriteAddress), new("SEND", register, remark),
            new("START"), new("SELECT", WriteAddress | 1), .. bytes, new("STOP"),
        ];
    }
}
