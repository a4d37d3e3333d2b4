namespace FogAccel.Board.Host;

/// <summary>A byte stream to a node. It keeps the time too, so that a simulation can stand in for a port.</summary>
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
