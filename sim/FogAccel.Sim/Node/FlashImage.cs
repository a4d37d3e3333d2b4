using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Model.Files;

namespace FogAccel.Sim.Node;

/// <summary>
/// The contents of the simulated flash: the two slots in which a node saves its model. Its file is those bytes, with no
/// header.
/// </summary>
internal sealed class FlashImage
{
    public const byte Erased = 0xFF;

    /// <summary>Raised with the offset and the byte that was written, or with null for an erase.</summary>
    public event Action<int, byte?>? Changed;

    public byte[] Bytes { get; private init; } = [.. Enumerable.Repeat(Erased, FlashLayout.End - FlashLayout.Start)];

    /// <summary>Erases and writes so far.</summary>
    public int Changes { get; private set; }

    /// <summary>The image in a file, or a blank one if there is no file yet.</summary>
    public static FlashImage Load(string path)
    {
        var blank = new FlashImage();
        if (!Path.Exists(path))
        {
            return blank;
        }

        if (!File.Exists(path) || new FileInfo(path).Length != blank.Bytes.Length)
        {
            throw FogAccelException.BadInput(
                $"{path}: it is not a flash image, which must have {blank.Bytes.Length} bytes. Name a new file.");
        }

        return new FlashImage { Bytes = File.ReadAllBytes(path) };
    }

    public FlashImage Copy() => new() { Bytes = [.. Bytes] };

    public void Save(string path) => AtomicFile.Write(path, stream => stream.Write(Bytes));

    /// <summary>Writes a byte or, without a value, erases a slot.</summary>
    public void Change(int offset, byte? value)
    {
        Bytes.AsSpan(offset, value is null ? FlashLayout.SlotBytes : 1).Fill(value ?? Erased);
        Changes++;
        Changed?.Invoke(offset, value);
    }
}
