using System.Numerics;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Model.Golden;

/// <summary>
/// The exact DFT of one channel's window. A sample leaves with the twiddle that it entered with, and
/// nothing is rounded, so the sums never drift.
/// </summary>
internal sealed class SlidingDft
{
    private readonly Channel _channel;
    private readonly int _shift;

    // Rows of twiddles by n mod N. All three arrays are padded to whole vectors.
    private readonly long[] _twiddles;
    private readonly long[] _sums;
    private readonly long[] _squares;

    public SlidingDft(Design design, Channel channel)
    {
        _channel = channel;
        _shift = design.Formats.AmplitudeShift(channel.Window);
        int padded = (channel.Words + Vector<long>.Count - 1) & -Vector<long>.Count;
        _sums = new long[padded];
        _squares = new long[padded];
        _twiddles = new long[channel.Window * padded];

        int[] cosine = Tables.Cosine(channel.Window, design.Spectrum.TwiddleBits);
        for (int n = 0; n < channel.Window; n++)
        {
            for (int word = 0; word < channel.Words; word++)
            {
                // The imaginary part, -sin, is the cosine a quarter turn on.
                int phase = ((channel.Bins.First + (word / 2)) * n) + (word % 2 * channel.Window / 4);
                _twiddles[(n * padded) + word] = cosine[phase % channel.Window];
            }
        }
    }

    public Channel Channel => _channel;

    /// <summary>The real and the imaginary sum of each bin.</summary>
    public ReadOnlySpan<long> Sums => _sums.AsSpan(0, _channel.Words);

    /// <summary>Takes in x[n] - x[n - N].</summary>
    public void Slide(long n, int change)
    {
        var sums = Vectors.Of(_sums);
        var squares = Vectors.Of(_squares);
        var twiddles = Vectors.Of(_twiddles.AsSpan((int)(n & (_channel.Window - 1)) * _sums.Length, _sums.Length));
        var (step, half, shift) = (new Vector<long>(change), new Vector<long>(1L << (_shift - 1)), _shift);
        for (int i = 0; i < sums.Length; i++)
        {
            var sum = sums[i] += step * twiddles[i];
            var amplitude = (sum + half) >> shift;
            squares[i] = amplitude * amplitude;
        }
    }

    /// <summary>The sum of |X/N|² over some bins.</summary>
    public long Power(Bins bins) =>
        Vectors.Sum(_squares.AsSpan(2 * (bins.First - _channel.Bins.First), 2 * bins.Count));

    public void Clear() => Array.Clear(_sums);
}
