using FogAccel.Model;

namespace FogAccel.Hdl;

/// <summary>A signal's place in the history, and the wire that brings its newest sample.</summary>
internal sealed record Slot(int Number, string Name, string Wire);

/// <summary>The sample memory: a ring for each signal in use, addressed by slot and age.</summary>
internal sealed class HistoryShape(Design design)
{
    private readonly List<Signal> _signals = [.. design.Signals];

    public IReadOnlyList<Signal> Signals => _signals;

    public IReadOnlyList<Slot> Slots =>
        [.. _signals.Select((signal, number) => new Slot(number, signal.Name(), WireOf(signal)))];

    public int Length => design.LongestWindow;

    public int Words => _signals.Count * Length;

    public int AgeBits => Fixed.Exponent(Length);

    public int SlotBits => Fixed.BitsFor(_signals.Count - 1);

    public int AddressBits => SlotBits + AgeBits;

    public static string WireOf(Signal signal) =>
        signal < Signal.AccelMagnitude ? $"sample_{signal.Name()}_i" : signal.Name();

    /// <summary>The address of a signal's newest stored sample; older ones follow.</summary>
    public int AddressOf(Signal signal) => _signals.IndexOf(signal) * Length;
}
