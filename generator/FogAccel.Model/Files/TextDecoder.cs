using System.Text;
using System.Text.RegularExpressions;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Files;

/// <summary>Decodes text as editors and spreadsheets save it: UTF-8, UTF-16, UTF-32 or a legacy code page.</summary>
internal static partial class TextDecoder
{
    private const int SniffedBytes = 4096;

    // UTF-32 leads, because its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    private static readonly Encoding Utf8OrLegacy =
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new LegacyFallback());

    /// <summary>A reader from the start of a seekable stream, which stays open. Null if it holds no text.</summary>
    public static StreamReader? Open(Stream stream)
    {
        Span<byte> start = stackalloc byte[SniffedBytes];
        stream.Position = 0;
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        stream.Position = 0;
        var encoding = Detect(start);
        return IsText(Padding().Replace(encoding.GetString(start), ""))
            ? new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true)
            : null;
    }

    private static Encoding Detect(ReadOnlySpan<byte> start)
    {
        foreach (var encoding in Marked)
        {
            if (start.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        // UTF-16 with no mark: most characters are ASCII, so every other byte is zero.
        Span<int> zeros = [0, 0];
        for (int index = 0; index < start.Length; index++)
        {
            zeros[index % 2] += start[index] == 0 ? 1 : 0;
        }

        return Math.Abs(zeros[0] - zeros[1]) <= start.Length / 4 ? Utf8OrLegacy
            : zeros[1] > zeros[0] ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
    }

    // A stray control character is left for the parser, which can name its line.
    private static bool IsText(string start) =>
        start.Count(letter => letter is < '\t' or (> '\r' and < ' ' and not '\x1a')) <= start.Length / 50;

    // Loggers fill fields of a fixed length with NULs.
    [GeneratedRegex(@"(?<=[^\0])\0+(?=[\r\n,;\t]|$)")]
    private static partial Regex Padding();

    /// <summary>Reads each byte that is not UTF-8 as Windows-1252, wherever in the file it turns up.</summary>
    private sealed class LegacyFallback : DecoderFallback
    {
        private static readonly Encoding Legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private string _text = "";
            private int _taken;

            public override int Remaining => _text.Length - _taken;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (_text, _taken) = (Legacy.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? _text[_taken++] : '\0';

            public override bool MovePrevious() => _taken > 0 && --_taken >= 0;
        }
    }
}
