namespace FogAccel.Recordings.Formats.ParquetFiles;

/// <summary>Apache Parquet, read with Parquet.Net. Its columns are understood by name, as a CSV file's are.</summary>
internal sealed class ParquetFormat : INumericFormat
{
    public string Extension => ".parquet";

    // The fifth byte starts a page header, and tells the file from a table whose first column is called PAR1.
    public bool Recognises(ReadOnlySpan<byte> start) => start.StartsWith("PAR1\x15"u8);

    public INumericRows Open(string path, Stream file)
    {
        var guarded = new GuardedFile(path, "Parquet", file);
        return guarded.Run(() => new ParquetRows(guarded));
    }
}
