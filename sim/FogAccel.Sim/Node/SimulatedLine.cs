using FogAccel.Board.Host;

namespace FogAccel.Sim.Node;

/// <summary>
/// The serial line between host code and a simulated node, with a model of the USB bridge. The node runs only while the
/// host waits to read, so the host's timeouts pass in simulated time.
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

    /// <summary>
    /// How many of the host's seconds pass in one of the node's, to mimic an emulator on a busy machine.
    /// </summary>
    public double Slowdown { get; init; } = 1;

    /// <summary>Until this time the board loads its bitstream, and hears nothing.</summary>
    public TimeSpan BootedAt { get; init; }

    /// <summary>
    /// The bridge's latency timer. An FT2232H buffers what the node sends until a packet is full or this time has
    /// passed, which is 16 ms by default.
    /// </summary>
    public TimeSpan Latency { get; init; }

    public LineNoise Noise { get; set; } = new(0);

    /// <summary>From this time on, the cable is out.</summary>
    public TimeSpan PulledAt { get; set; } = TimeSpan.MaxValue;

    public void Write(ReadOnlySpan<byte> bytes) =>
        node.SendUsb(Now >= BootedAt && Now < PulledAt ? Noise.Pass(bytes) : []);

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        for (var end = Now + wait; _delivered.Count == 0 && Now < end;)
        {
            // Bytes that the bridge releases now reach the host after the next slice of clocks.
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

    // Closing the line leaves the node running.
    public void Dispose()
    {
    }
}
