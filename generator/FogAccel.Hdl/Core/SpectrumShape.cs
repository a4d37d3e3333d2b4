using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Hdl.Core;

/// <summary>The widths and the table of channels of fog_spectrum, the sliding DFT.</summary>
internal sealed class SpectrumShape(Design design, HistoryShape history)
{
    private readonly IReadOnlyList<Channel> _channels = design.Layout.Channels;

    /// <summary>The running sums: a real and an imaginary one for each bin.</summary>
    public int Words => design.Layout.Words;

    public int AddressBits => Fixed.BitsFor(Words - 1);

    public int ChannelBits => Fixed.BitsFor(_channels.Count - 1);

    public int BinBits => Fixed.BitsFor(_channels.Max(channel => channel.Bins.Last));

    /// <summary>Entries in the cosine table, which holds one turn. A shorter window steps through it faster.</summary>
    public int Turn => _channels.Max(channel => channel.Window);

    public int PhaseBits => Fixed.Exponent(Turn);

    public int TwiddleBits => design.Spectrum.TwiddleBits;

    public int ProductBits => Formats.SampleBits + 1 + TwiddleBits;

    public int AmplitudeBits => design.Spectrum.AmplitudeBits;

    public int SumBits => design.Formats.AmplitudeShift(Turn) + AmplitudeBits;

    /// <summary>A row for each signal and window length that is transformed.</summary>
    public IReadOnlyList<object> Channels =>
    [
        .. _channels.Select(channel => new
        {
            Name = channel.Source.Name,
            channel.Window,
            Oldest = history.AddressOf(channel.Source) + channel.Window - 1,
            channel.Bins.First,
            channel.Bins.Last,
            Stride = Fixed.Exponent(Turn / channel.Window),
        }),
    ];

    /// <summary>Each window length, shortest first, with the word at which its channels end.</summary>
    public IReadOnlyList<object> Windows =>
    [
        .. _channels.GroupBy(channel => channel.Window).Select(same => new
        {
            Length = same.Key,
            EndWord = same.Last().FirstWord + same.Last().Words,
            RoundingBit = design.Formats.AmplitudeShift(same.Key) - 1,
        }),
    ];
}
