using System.Text.RegularExpressions;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// A line of telemetry that the simulated node sent over BLE: when it began, the score's top byte, and the flags.
/// </summary>
internal readonly partial record struct TelemetryLine(double Time, int Score, int Flags)
{
    private const int LineBits = 70;

    public bool Fog => (Flags & 1) != 0;

    public bool Cue => (Flags & 2) != 0;

    public bool Fault => (Flags & 4) != 0;

    public Label Label => (Label)((Flags >> 3) & 3);

    public LearningMode Learning => (LearningMode)((Flags >> 5) & 3);

    public bool Beat => (Flags & 0x80) != 0;

    /// <summary>Seconds that a line takes, with the wait for its first bit.</summary>
    public static double Length(NodeTestbench bench) =>
        (LineBits + 2) * bench.Simulator.Clock.BleBit * bench.ClockPeriod;

    /// <summary>Parses all lines so far, and asserts that each is well formed and has the right check digit.</summary>
    public static List<TelemetryLine> All(NodeTestbench bench) =>
        [.. bench.Log.Lines.Select(line => Parse(bench, line))];

    /// <summary>Runs the node until a line that begins after now has ended, and returns that line.</summary>
    public static TelemetryLine Await(NodeTestbench bench)
    {
        double after = bench.Now + Length(bench);
        bench.RunUntil(() => bench.Log.Lines is [.., var last] && last.Time > after,
            (bench.NodeSecond / 4) + Length(bench), "a line of telemetry must come");
        return Parse(bench, bench.Log.Lines[^1]);
    }

    private static TelemetryLine Parse(NodeTestbench bench, (double Time, string Text) line)
    {
        bench.Expect(Form().IsMatch(line.Text),
            $"a line must be # and five digits, and is \"{Regex.Escape(line.Text)}\"");
        bench.ExpectEqual(line.Text[1..].Aggregate(0, (sum, digit) => sum ^ Convert.ToInt32($"{digit}", 16)), 0,
            $"the exclusive or of the digits of {line.Text}");
        byte[] values = Convert.FromHexString(line.Text[1..^1]);
        return new TelemetryLine(line.Time - Length(bench), values[0], values[1]);
    }

    [GeneratedRegex("^#[0-9A-F]{5}$")]
    private static partial Regex Form();
}
