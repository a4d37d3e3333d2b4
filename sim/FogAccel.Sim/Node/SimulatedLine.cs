using FogAccel.Board.Host;

namespace FogAccel.Sim.Node;

/// <summary>
/// A USB bridge to a simulated node. The node runs while the host waits, so the host lives in simulated time.
/// </summary>
internal sealed class SimulatedLine(SimulatedNode node) : ILine
{
    private const int SliceClocks = 4000;
    private const int PacketBytes = 510;

    private readonly Queue<byte> _delivered = [];
    private double _lastPacket;

    public string Name => "the simulated line";

    public int Baud { get; init; } = (int)(node.Clock.Hz / node.Clock.UsbBit);

    public TimeSpan Now => TimeSpan.FromSeconds(node.Seconds * Slowdown);

    /// <summary>The host's seconds in one of the node's, as with an emulator on a busy machine.</summary>
    public double Slowdown { get; init; } = 1;

    /// <summary>Until this time the board loads its bitstream, and hears nothing.</summary>
    public TimeSpan BootedAt { get; init; }

    /// <summary>
    /// An FT2232H keeps what the node sends until it has a full packet, or for this long: 16 ms as shipped.
    /// </summary>
    public TimeSpan Latency { get; init; }

    public Noise Noise { get; set; } = new(0);

    /// <summary>From this time on, the cable is out.</summary>
    public TimeSpan PulledAt { get; set; } = TimeSpan.MaxValue;

    public void Write(ReadOnlySpan<byte> bytes) =>
        node.SendUsb(Now >= BootedAt && Now < PulledAt ? Noise.Pass(bytes) : []);

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        for (var end = Now + wait; _delivered.Count == 0 && Now < end;)
        {
            // What the bridge lets go reaches the host a slice later.
            if (node.UsbReceived.Count >= PacketBytes || node.Seconds - _lastPacket >= Latency.TotalSeconds)
            {
                Array.ForEach(Now < PulledAt ? Noise.Pass([.. node.UsbReceived]) : [], _delivered.Enqueue);
                node.UsbReceived.Clear();
                _lastPacket = node.Seconds;
            }

            node.RunClocks(SliceClocks);
        }

        int count = 0;
        while (count < buffer.Length && _delivered.TryDequeue(out byte next))
        {
            buffer[count++] = next;
        }

        return count;
    }

    // The node outlives its cable.
    public void Dispose()
    {
    }
}
