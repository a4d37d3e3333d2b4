using System.Text.RegularExpressions;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>A line that the node sent over BLE, and the time at which it began.</summary>
internal readonly partial record struct Telemetry(double Time, int Score, int Flags)
{
    private const int LineBits = 70;

    public bool Fog => (Flags & 1) != 0;

    public bool Cue => (Flags & 2) != 0;

    public bool Fault => (Flags & 4) != 0;

    public Label Label => (Label)((Flags >> 3) & 3);

    public LearningMode Learning => (LearningMode)((Flags >> 5) & 3);

    public bool Beat => (Flags & 0x80) != 0;

    /// <summary>Seconds that a line takes, with the wait for its first bit.</summary>
    public static double Length(NodeTrial trial) => (LineBits + 2) * trial.Bench.Clock.BleBit * trial.Clock;

    /// <summary>All lines so far. Each must have its form and its check digit.</summary>
    public static List<Telemetry> All(NodeTrial trial) => [.. trial.Log.Lines.Select(line => Parse(trial, line))];

    /// <summary>The next line that begins.</summary>
    public static Telemetry Await(NodeTrial trial)
    {
        double after = trial.Now + Length(trial);
        trial.RunUntil(() => trial.Log.Lines is [.., var last] && last.Time > after,
            (trial.Second / 4) + Length(trial), "a line of telemetry must come");
        return Parse(trial, trial.Log.Lines[^1]);
    }

    private static Telemetry Parse(NodeTrial trial, (double Time, string Text) line)
    {
        trial.Expect(Form().IsMatch(line.Text),
            $"a line must be # and five digits, and is \"{Regex.Escape(line.Text)}\"");
        trial.Equal(line.Text[1..].Aggregate(0, (sum, digit) => sum ^ Convert.ToInt32($"{digit}", 16)), 0,
            $"the exclusive or of the digits of {line.Text}");
        byte[] values = Convert.FromHexString(line.Text[1..^1]);
        return new Telemetry(line.Time - Length(trial), values[0], values[1]);
    }

    [GeneratedRegex("^#[0-9A-F]{5}$")]
    private static partial Regex Form();
}
