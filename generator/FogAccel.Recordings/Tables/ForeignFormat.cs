using System.Text;

namespace FogAccel.Recordings.Tables;

/// <summary>A file that devices and programs keep recordings in, and the way from it to a table.</summary>
/// <param name="Name">With its article.</param>
/// <param name="Extension">Counts only for a file that is not text.</param>
/// <param name="Mark">The bytes that it starts with, where they are telling.</param>
/// <param name="WayOut">A sentence.</param>
internal sealed record ForeignFormat(string Name, string Extension, string? Mark, string WayOut)
{
    private static readonly ForeignFormat[] Known =
    [
        new("an Axivity .cwa recording", ".cwa", null, "In OmGui, choose Export, then Export Raw CSV."),
        new("an ActiGraph .gt3x recording", ".gt3x", null, "In ActiLife, export it as a raw CSV file, not as epochs."),
        new(
            "a MATLAB .mat file", ".mat", "MATLAB ",
            "In MATLAB, put time and axes in a table and save it with writetable(T, \"walk.csv\")."),
        new(
            "an HDF5 (.h5) file", ".h5", "\u0089HDF",
            "Export it as CSV from APDM's Motion Studio, or write its time and axes to a CSV file with h5py."),
        new(
            "a GENEActiv .bin recording", ".bin", "Device Identity",
            "Convert it to a raw CSV file with the GENEActiv software's Data Converter."),
        new("an Xsens .mtb recording", ".mtb", null, "In MT Manager, export it as text with Acc and Gyr."),
        new("a Delsys .hpf recording", ".hpf", null, "Export it as CSV with the Delsys File Utility."),
        new("a C3D file", ".c3d", null, "Export its analog channels as CSV from the program that recorded it."),
        new("a Parquet file", ".parquet", "PAR1\u0015", "Write it as CSV, as with pandas' read_parquet and to_csv."),
        new("an .xls workbook", ".xls", null, "Save it as xlsx or CSV."),
        new("a tar archive", ".tar.gz", null, "Unpack it."),
        new("a tar archive", ".tgz", null, "Unpack it."),
    ];

    public static ForeignFormat? Of(string path, byte[] start)
    {
        string text = Encoding.Latin1.GetString(start);
        bool IsMarked(ForeignFormat format) =>
            format.Mark is { } mark && text.StartsWith(mark, StringComparison.Ordinal);

        // Programs also write text and xlsx under the name .xls, and .bin can be anything.
        bool binary = text.Any(letter => letter is > '\0' and < '\t');
        bool IsNamed(ForeignFormat format) => path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase)
            && format.Extension switch
            {
                ".xls" => start is [0xd0, 0xcf, ..],
                ".bin" => false,
                ".mat" => binary,
                _ => true,
            };
        return Known.FirstOrDefault(format => IsMarked(format) && (binary || format.Extension != ".mat"))
            ?? Known.FirstOrDefault(IsNamed);
    }
}
