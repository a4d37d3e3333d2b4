using System.Buffers.Binary;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Builds the bytes that a node must write to its flash for a model. It follows the manual and shares no code with the
/// Verilog, so that tests can compare the two.
/// </summary>
internal static class FlashRecord
{
    public const int ChecksumOffset = 12;

    private const uint Polynomial = 0x04C11DB7;

    /// <summary>
    /// The bytes of a slot that holds a model. A wrong fingerprint or magic number makes a record to be rejected.
    /// </summary>
    public static byte[] Slot(BusWord[] model, int generation, uint fingerprint, uint magic = FlashLayout.Magic)
    {
        byte[] slot = [.. Enumerable.Repeat(FlashImage.Erased, FlashLayout.SlotBytes)];
        uint crc = uint.MaxValue;
        foreach (var word in (BusWord[])[new(0, magic), new(1, fingerprint), new(2, (uint)generation % 4), .. model])
        {
            BinaryPrimitives.WriteUInt32BigEndian(slot.AsSpan(Offset(word.Address)), word.Value);
            crc ^= word.Value;
            for (int bit = 0; bit < 32; bit++)
            {
                crc = (crc << 1) ^ (crc >> 31 != 0 ? Polynomial : 0);
            }
        }

        BinaryPrimitives.WriteUInt32BigEndian(slot.AsSpan(ChecksumOffset), crc);
        return slot;
    }

    /// <summary>A flash with these slots; null leaves one blank.</summary>
    public static FlashImage Flash(Design design, params (BusWord[] Model, int Generation)?[] slots)
    {
        var flash = new FlashImage();
        foreach (var (index, slot) in slots.Index())
        {
            if (slot is var (model, generation))
            {
                Slot(model, generation, design.ModelFingerprint).CopyTo(flash.Bytes, index * FlashLayout.SlotBytes);
            }
        }

        return flash;
    }

    /// <summary>
    /// Where a bus address lies in a slot, in bytes. The anchors, from 0x4000 on the bus, follow at word 0x2000.
    /// </summary>
    public static int Offset(int address) => 4 * (address < 0x4000 ? address : address - 0x2000);
}
