using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Registers;

internal enum Access
{
    Read,
    Write,
    ReadWrite,
}

/// <summary>One bit of a register, or <paramref name="Width"/> bits from <paramref name="Bit"/> up.</summary>
internal sealed record Flag(string Name, int Bit, string Meaning, int Width = 1)
{
    public uint Mask => ((1u << Width) - 1) << Bit;

    /// <summary>Its bits as Verilog selects them.</summary>
    public string Range => Width == 1 ? $"{Bit}" : $"{Bit + Width - 1}:{Bit}";

    public int Of(uint word) => (int)((word & Mask) >> Bit);

    public bool IsSet(uint word) => (word & Mask) != 0;
}

/// <summary>A register, or a memory of <paramref name="Count"/> words, on the 32-bit word-addressed bus.</summary>
internal sealed record Register(string Name, int Address, Access Access, int Width, string Meaning, int Count = 1)
{
    public IReadOnlyList<Flag> Flags { get; init; } = [];

    public bool Readable => Access != Access.Write;

    public bool Writable => Access != Access.Read;

    /// <summary>The low address bits that choose a word; the others choose the register.</summary>
    public int IndexBits => Count == 1 ? 0 : Fixed.BitsFor(Count - 1);

    /// <summary>Whether every value of those bits is a word.</summary>
    public bool FillsPage => int.IsPow2(Count);

    public bool Holds(int address) => address >= Address && address < Address + Count;

    /// <summary>A value as the bus carries it: its low <see cref="Width"/> bits, and zeros above.</summary>
    public uint Encode(long value) => (uint)(value & ((1L << Width) - 1));

    public int DecodeSigned(uint word) => (int)word << (32 - Width) >> (32 - Width);
}

/// <summary>A word on the bus.</summary>
internal readonly record struct BusWord(int Address, uint Value);
