using System.Text;

namespace FogAccel.Recordings.Formats;

/// <summary>A format of recordings that is not read, with advice on turning it into one that is.</summary>
/// <param name="Name">What a message calls such a file, with its article.</param>
/// <param name="Extension">Tells the format of a file that has no known signature.</param>
/// <param name="Signature">The bytes that such a file starts with, as Latin-1; null if they tell nothing.</param>
/// <param name="Advice">A sentence that says how to convert it.</param>
internal sealed record UnsupportedFormat(string Name, string Extension, string? Signature, string Advice)
{
    private static readonly UnsupportedFormat[] Known =
    [
        new("an ActiGraph .gt3x recording", ".gt3x", null, "In ActiLife, export it as a raw CSV file, not as epochs."),
        new(
            "a MATLAB .mat file", ".mat", "MATLAB ",
            "In MATLAB, put time and axes in a table and save it with writetable(T, \"walk.csv\")."),
        new(
            "a GENEActiv .bin recording", ".bin", "Device Identity",
            "Convert it to a raw CSV file with the GENEActiv software's Data Converter."),
        new("an Xsens .mtb recording", ".mtb", null, "In MT Manager, export it as text with Acc and Gyr."),
        new("a Delsys .hpf recording", ".hpf", null, "Export it as CSV with the Delsys File Utility."),
        new("a C3D file", ".c3d", null, "Export its analog channels as CSV from the program that recorded it."),
        new("an .xls workbook", ".xls", null, "Save it as xlsx or CSV."),
        new("a tar archive", ".tar.gz", null, "Unpack it."),
        new("a tar archive", ".tgz", null, "Unpack it."),
    ];

    /// <summary>The format that a file's first bytes or its name show; null if it is none of these.</summary>
    public static UnsupportedFormat? Of(string path, byte[] start)
    {
        string text = Encoding.Latin1.GetString(start);
        bool isBinary = text.Any(letter => letter is > '\0' and < '\t');

        // A text file's title may start with the word MATLAB too.
        bool HasSignature(UnsupportedFormat format) => format.Signature is { } signature
            && text.StartsWith(signature, StringComparison.Ordinal) && (isBinary || format.Extension != ".mat");

        // Programs also write text and xlsx under the name .xls, and .bin can be anything.
        bool HasExtension(UnsupportedFormat format) =>
            path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase) && format.Extension switch
            {
                ".xls" => start is [0xd0, 0xcf, ..],
                ".bin" => false,
                ".mat" => isBinary,
                _ => true,
            };
        return Known.FirstOrDefault(HasSignature) ?? Known.FirstOrDefault(HasExtension);
    }
}
