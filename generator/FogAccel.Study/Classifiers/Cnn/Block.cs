using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>
/// One value of each of 16 windows is a vector, so that a layer of any shape fills the vector unit. The width is
/// fixed, and so is the result, whatever the processor's own.
/// </summary>
internal sealed class Block
{
    public const int Windows = 16;

    private const int CacheLine = 64;

    private readonly float[] _floats;
    private readonly int _start;
    private readonly int _length;

    public Block(int length)
    {
        // A vector that straddles two cache lines takes twice as long to load.
        _floats = GC.AllocateArray<float>((length + 1) * Windows, pinned: true);
        _start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_floats, 0) & (CacheLine - 1)) / sizeof(float);
        _length = length;
    }

    public Span<float> Floats => _floats.AsSpan(_start, _length * Windows);

    public Span<Vector512<float>> Vectors => MemoryMarshal.Cast<float, Vector512<float>>(Floats);
}
