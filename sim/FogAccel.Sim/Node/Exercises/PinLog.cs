using System.Text;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>A time for which a pin was high. One that has not ended has an infinite end.</summary>
internal readonly record struct Pulse(double Start, double End)
{
    public double Length => End - Start;
}

/// <summary>Records a simulated node's output pulses and its lines of BLE telemetry, from its power-up on.</summary>
internal sealed class PinLog
{
    private readonly Dictionary<Pins, List<Pulse>> _pulses =
        Enum.GetValues<Pins>().Where(pin => pin != Pins.None).ToDictionary(pin => pin, _ => new List<Pulse>());

    public PinLog(SimulatedNode node)
    {
        node.PinsChanged += Note;
        var line = new StringBuilder();
        node.BleReceived += letter =>
        {
            if (letter != '\n')
            {
                line.Append((char)letter);
                return;
            }

            Lines.Add((node.Seconds, line.ToString()));
            line.Clear();
        };
    }

    /// <summary>Each line of telemetry, with the time of its end.</summary>
    public List<(double Time, string Text)> Lines { get; } = [];

    public IReadOnlyList<Pulse> this[Pins pin] => _pulses[pin];

    private void Note(double time, Pins pins)
    {
        foreach (var (pin, pulses) in _pulses)
        {
            bool wasHigh = pulses is [.., { End: double.PositiveInfinity }];
            if (pins.HasFlag(pin) && !wasHigh)
            {
                pulses.Add(new Pulse(time, double.PositiveInfinity));
            }
            else if (!pins.HasFlag(pin) && wasHigh)
            {
                pulses[^1] = pulses[^1] with { End = time };
            }
        }
    }
}
