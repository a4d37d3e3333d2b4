namespace FogAccel.Board.Host;

/// <summary>A serial line to a node. It also tells the time, so that a simulated line can use simulated time.</summary>
internal interface ILine : IDisposable
{
    /// <summary>How errors name it.</summary>
    string Name { get; }

    int Baud { get; }

    TimeSpan Now { get; }

    void Write(ReadOnlySpan<byte> bytes);

    /// <summary>Returns as soon as there are bytes, or 0 after <paramref name="wait"/>.</summary>
    int Read(Span<byte> buffer, TimeSpan wait);
}
