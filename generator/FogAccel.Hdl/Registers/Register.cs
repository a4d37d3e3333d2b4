using System.Numerics;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Registers;

/// <summary>What the bus may do with a register.</summary>
internal enum Access
{
    Read,
    Write,
    ReadWrite,
}

/// <summary>A field of a register: <paramref name="Width"/> bits from <paramref name="Bit"/> up.</summary>
internal sealed record Flag(string Name, int Bit, string Meaning, int Width = 1)
{
    public uint Mask => ((1u << Width) - 1) << Bit;

    /// <summary>The field's bits as Verilog selects them.</summary>
    public string Range => Width == 1 ? $"{Bit}" : $"{Bit + Width - 1}:{Bit}";

    /// <summary>The range of a Verilog port that carries the field; empty for one bit.</summary>
    public string PortRange => Width == 1 ? "" : $"[{Width - 1}:0]";

    /// <summary>The field's value in a word of its register.</summary>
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

    /// <summary>Whether the words fill all the addresses that <see cref="IndexBits"/> can choose.</summary>
    public bool FillsPage => int.IsPow2(Count);

    /// <summary>The addresses that a memory of so many words takes: the next power of two.</summary>
    public static int PageOf(int words) => (int)BitOperations.RoundUpToPowerOf2((uint)words);

    public bool Holds(int address) => address >= Address && address < Address + Count;

    /// <summary>A value as the bus carries it: its low <see cref="Width"/> bits, and zeros above.</summary>
    public uint Encode(long value) => (uint)(value & ((1L << Width) - 1));

    /// <summary>The signed value that a word from the bus stands for.</summary>
    public int DecodeSigned(uint word) => (int)word << (32 - Width) >> (32 - Width);

    /// <summary>The bus words that hold these values, from the memory's first address on.</summary>
    public IEnumerable<BusWord> Words(IEnumerable<int> values) =>
        values.Select((value, index) => new BusWord(Address + index, Encode(value)));
}

/// <summary>A value on the bus, and its address.</summary>
internal readonly record struct BusWord(int Address, uint Value);
