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

    /// <summary>How many times its packed size a gzip file may unpack to. Real tables reach 3 to 10.</summary>
    public const int GzipRatio = 200;

    /// <summary>Up to this unpacked size, any ratio is allowed.</summary>
    public const int GzipFreeMegabytes = 32;

    /// <summary>The largest list of episodes or subjects. Lists are held in memory.</summary>
    public const int ListMegabytes = 16;

    /// <summary>The most that a workbook's shared texts and styles may take. They are held in memory.</summary>
    public const int WorkbookPartMegabytes = 32;

    /// <summary>
    /// How many times its packed size a workbook may unpack to. Real sheets reach about 5, and constant ones 20.
    /// </summary>
    public const int WorkbookPackingRatio = 100;
}
