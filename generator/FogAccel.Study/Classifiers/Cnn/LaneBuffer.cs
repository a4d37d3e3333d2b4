using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>
/// A cache-aligned array of SIMD vectors for training a CNN. Each of a vector's 16 lanes belongs to another window of
/// the batch, so a layer of any shape fills the vector unit. The lane count does not depend on the processor, and so
/// neither does the trained model.
/// </summary>
internal sealed class LaneBuffer
{
    /// <summary>The lanes of a vector, and so the windows that are trained on together.</summary>
    public const int Windows = 16;

    private const int CacheLine = 64;

    private readonly float[] _floats;
    private readonly int _start;
    private readonly int _length;

    public LaneBuffer(int length)
    {
        // A vector that straddles two cache lines takes twice as long to load.
        _floats = GC.AllocateArray<float>((length + 1) * Windows, pinned: true);
        nint address = Marshal.UnsafeAddrOfPinnedArrayElement(_floats, 0);
        int bytesToNextLine = (int)(-address & (CacheLine - 1));
        _start = bytesToNextLine / sizeof(float);
        _length = length;
    }

    public Span<float> Floats => _floats.AsSpan(_start, _length * Windows);

    public Span<Vector512<float>> Vectors => MemoryMarshal.Cast<float, Vector512<float>>(Floats);
}
