using System.Net;
using System.Text;
using FogAccel.Model;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Formats.Cwa;

/// <summary>The start of a .cwa file. The blocks state their own rate and scales, so little is needed of it.</summary>
/// <param name="Device">The kind of logger.</param>
/// <param name="Site">Where it was worn, as entered when it was set up; null if nothing was.</param>
internal sealed record CwaHeader(string Device, string? Site)
{
    public const int Size = 1024;

    private const int HardwareAt = 4;
    private const byte Ax6 = 0x64;
    private const int NotesAt = 64;
    private const int NotesLength = 448;
    private const string SiteKey = "_p=";

    /// <summary>"MD", and the length of the rest of the header.</summary>
    public static ReadOnlySpan<byte> Signature => [(byte)'M', (byte)'D', 0xfc, 0x03];

    public static CwaHeader Read(string path, Stream file)
    {
        byte[] bytes = new byte[Size];
        int length = file.ReadAtLeast(bytes, Size, throwOnEndOfStream: false);
        if (!bytes.AsSpan().StartsWith(Signature))
        {
            throw FogAccelException.BadInput($"{path}: it does not start with the header of an Axivity .cwa file.");
        }

        return length == Size
            ? new CwaHeader(bytes[HardwareAt] == Ax6 ? "Axivity AX6" : "Axivity AX3", FindSite(bytes))
            : throw FogAccelException.BadInput($"{path}: the .cwa file is cut short within its header.");
    }

    // The notes are names and values, written as in the query of a URL and padded to their length.
    private static string? FindSite(byte[] header)
    {
        string notes = Encoding.Latin1.GetString(header, NotesAt, NotesLength).TrimEnd(' ', '\0', '\u00ff');
        string? entry = notes.Split('&').FirstOrDefault(each => each.StartsWith(SiteKey, StringComparison.Ordinal));
        string site = WebUtility.UrlDecode(entry?[SiteKey.Length..] ?? "");
        return site.Any(char.IsLetter) ? Cells.Printable(site) : null;
    }
}
