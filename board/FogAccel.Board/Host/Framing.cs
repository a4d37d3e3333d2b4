using FogAccel.Hdl.Node;

namespace FogAccel.Board.Host;

/// <summary>
/// Encodes and decodes the frames of the node's serial protocol. As in HDLC, a frame is its bytes and their CRC, with
/// special bytes escaped, and a flag byte ends it.
/// </summary>
internal sealed class Framing
{
    // A special byte is sent as the escape byte, and then itself with this bit inverted.
    private const byte EscapedBit = 0x20;

    // x^16 + x^12 + x^5 + 1
    private const int Polynomial = 0x11021;

    private readonly List<byte> _frame = [];
    private bool _escaped;

    public static byte[] Encode(params ReadOnlySpan<byte> contents) => Escape(WithCrc(contents));

    public static byte[] WithCrc(ReadOnlySpan<byte> contents)
    {
        ushort crc = Crc(contents);
        return [.. contents, (byte)(crc >> 8), (byte)crc];
    }

    /// <summary>Any bytes as the line carries them, with the flag that ends them.</summary>
    public static byte[] Escape(byte[] bytes) => [.. bytes.SelectMany(Escaped), UsbProtocol.Flag];

    /// <summary>
    /// CRC-16/GENIBUS. Without its final inversion, a flag corrupted into a zero byte would go unnoticed.
    /// </summary>
    public static ushort Crc(ReadOnlySpan<byte> bytes)
    {
        int crc = 0xFFFF;
        foreach (byte each in bytes)
        {
            crc ^= each << 8;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc << 1) ^ ((crc & 0x8000) != 0 ? Polynomial : 0);
            }
        }

        return (ushort)~crc;
    }

    /// <summary>
    /// Takes the next byte from the line. Returns a frame's contents if this byte ends one with a correct CRC.
    /// </summary>
    public byte[]? Decode(byte next)
    {
        byte[]? contents = null;
        if (next == UsbProtocol.Flag)
        {
            byte[] frame = [.. _frame];
            contents = frame is [.. var body, var high, var low] && Crc(body) == ((high << 8) | low) ? body : null;
            _frame.Clear();
        }
        else if (next != UsbProtocol.Escape)
        {
            _frame.Add(_escaped ? (byte)(next ^ EscapedBit) : next);
        }

        _escaped = next == UsbProtocol.Escape;
        return contents;
    }

    private static byte[] Escaped(byte plain) =>
        plain is UsbProtocol.Flag or UsbProtocol.Escape ? [UsbProtocol.Escape, (byte)(plain ^ EscapedBit)] : [plain];
}
