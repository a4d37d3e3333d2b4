namespace FogAccel.Study;

/// <summary>Bounds on input, far above real use, that keep a wrong file from taking all time or memory.</summary>
internal static class Limits
{
    public const int LineLength = 1_000_000;
    public const int Columns = 4096;
    public const double LowestRate = 5;
    public const double HighestRate = 20_000;
    public const int WorkbookMegabytes = 1024;

    /// <summary>For a workbook's shared texts and styles, which are held in memory.</summary>
    public const int WorkbookPartMegabytes = 32;

    /// <summary>Real sheets unpack to about 5 times their size, and constant ones to 20.</summary>
    public const int WorkbookPackingRatio = 100;
}
