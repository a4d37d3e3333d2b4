namespace FogAccel.Recordings.Files;

/// <summary>Bounds on input, far above real use, that keep a wrong file from taking all time or memory.</summary>
internal static class Limits
{
    public const int LineLength = 1_000_000;
    public const int Columns = 4096;
    public const double LowestRate = 5;
    public const double HighestRate = 20_000;
    public const int WorkbookMegabytes = 1024;
    public const int GzipMegabytes = 2048;

    /// <summary>How many times its packed size a gzip, Parquet or HDF5 file may unpack to.</summary>
    public const int PackingRatio = 200;

    /// <summary>Up to this unpacked size, any ratio is allowed.</summary>
    public const int FreeMegabytes = 32;

    /// <summary>The largest list of episodes or subjects. Lists are held in memory.</summary>
    public const int ListMegabytes = 16;

    /// <summary>The most that a workbook's shared texts and styles may take. They are held in memory.</summary>
    public const int WorkbookPartMegabytes = 32;

    /// <summary>
    /// How many times its packed size a workbook may unpack to. Real sheets reach about 5, and constant ones 20.
    /// </summary>
    public const int WorkbookPackingRatio = 100;

    /// <summary>The most of a Parquet or HDF5 file's data that must be unpacked at once, over all columns.</summary>
    public const int HeldMegabytes = 256;

    /// <summary>The most memory that the description of a Parquet or HDF5 file's contents may take.</summary>
    public const int StructureMegabytes = 64;

    /// <summary>The most processor time that one step through such a file may take.</summary>
    public const int StepSeconds = 10;

    /// <summary>The most bytes that so many packed ones may unpack to.</summary>
    public static long UnpackedBytes(long packed) => Math.Max((long)FreeMegabytes << 20, PackingRatio * packed);
}
