namespace FogAccel.Recordings;

/// <summary>Bounds on input, far above real use, that keep a wrong file from taking all time or memory.</summary>
internal static class Limits
{
    public const int LineLength = 1_000_000;
    public const int Columns = 4096;
    public const double LowestRate = 5;
    public const double HighestRate = 20_000;
    public const int WorkbookMegabytes = 1024;
    public const int GzipMegabytes = 2048;

    /// <summary>Real tables unpack to 3 to 10 times their size. The ratio holds beyond the free megabytes.</summary>
    public const int GzipRatio = 200;
    public const int GzipFreeMegabytes = 32;

    /// <summary>For a list of episodes or subjects, which is held in memory.</summary>
    public const int ListMegabytes = 16;

    /// <summary>For a workbook's shared texts and styles, which are held in memory.</summary>
    public const int WorkbookPartMegabytes = 32;

    /// <summary>Real sheets unpack to about 5 times their size, and constant ones to 20.</summary>
    public const int WorkbookPackingRatio = 100;
}
