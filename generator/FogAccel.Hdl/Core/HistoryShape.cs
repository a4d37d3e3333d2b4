using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Core;

/// <summary>A signal's place in the history, and the wire that brings its newest sample.</summary>
internal sealed record HistorySlot(int Number, string Name, string Wire);

/// <summary>The layout of fog_history, which keeps each signal's latest samples by slot and age.</summary>
internal sealed class HistoryShape(Design design)
{
    private readonly List<Source> _sources = design.Sources;

    public IReadOnlyList<HistorySlot> Slots =>
        [.. _sources.Select((source, number) => new HistorySlot(number, source.Name, SignalShape.WireOf(source)))];

    /// <summary>
    /// The binary digits of a mask with a 1 for each slot that holds Haar coefficients. Null if no slot does.
    /// </summary>
    public string? Paired
    {
        get
        {
            string digits = string.Concat(_sources.Select(source => source.IsHaar ? '1' : '0').Reverse());
            return digits.Contains('1') ? digits.PadLeft(1 << SlotBits, '0') : null;
        }
    }

    /// <summary>The samples that are kept of each signal.</summary>
    public int Length => design.LongestWindow;

    public int Words => _sources.Count * Length;

    public int AgeBits => Fixed.Exponent(Length);

    public int SlotBits => Fixed.BitsFor(_sources.Count - 1);

    public int AddressBits => SlotBits + AgeBits;

    /// <summary>The address of a signal's newest stored sample; older ones follow.</summary>
    public int AddressOf(Source source) => _sources.IndexOf(source) * Length;
}
