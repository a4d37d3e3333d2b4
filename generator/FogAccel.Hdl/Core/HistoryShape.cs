using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Core;

/// <summary>A signal's place in the history, and the wire that brings its newest sample.</summary>
internal sealed record Slot(int Number, string Name, string Wire);

/// <summary>The sample memory: a ring for each signal in use, addressed by slot and age.</summary>
internal sealed class HistoryShape(Design design)
{
    private readonly List<Source> _sources = design.Sources;

    public IReadOnlyList<Slot> Slots =>
        [.. _sources.Select((source, number) => new Slot(number, source.Name, SignalShape.WireOf(source)))];

    /// <summary>A digit for each slot, the last first: 1 for Haar coefficients. Null if none has those.</summary>
    public string? Paired => _sources.Exists(source => source.IsHaar)
        ? string.Concat(_sources.Select(source => source.IsHaar ? 1 : 0).Reverse()).PadLeft(1 << SlotBits, '0')
        : null;

    public int Length => design.LongestWindow;

    public int Words => _sources.Count * Length;

    public int AgeBits => Fixed.Exponent(Length);

    public int SlotBits => Fixed.BitsFor(_sources.Count - 1);

    public int AddressBits => SlotBits + AgeBits;

    /// <summary>The address of a signal's newest stored sample; older ones follow.</summary>
    public int AddressOf(Source source) => _sources.IndexOf(source) * Length;
}
