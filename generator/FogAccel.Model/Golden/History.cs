namespace FogAccel.Model.Golden;

/// <summary>The latest samples of one signal. Before a segment's start they are zero.</summary>
internal sealed class History(int length)
{
    // Each sample is stored twice, so that every window is one unbroken span.
    private readonly short[] _samples = new short[2 * length];
    private int _next;

    /// <summary>The last <paramref name="count"/> samples, oldest first.</summary>
    public ReadOnlySpan<short> Window(int count) => _samples.AsSpan(_next + length - count, count);

    public void Add(short sample)
    {
        _samples[_next] = _samples[_next + length] = sample;
        _next = (_next + 1) & (length - 1);
    }

    public void Clear() => Array.Clear(_samples);
}
