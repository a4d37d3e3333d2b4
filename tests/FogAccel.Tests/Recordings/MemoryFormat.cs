using FogAccel.Recordings.Formats;

namespace FogAccel.Tests.Recordings;

/// <summary>A numeric format whose file is only a signature, and whose rows come from a function.</summary>
/// <param name="columns">What the format states about its columns.</param>
/// <param name="rowCount">How many rows it has.</param>
/// <param name="fill">Fills in the numbers and texts of one row.</param>
internal sealed class MemoryFormat(NumericColumn[] columns, int rowCount, MemoryFormat.Fill fill) : INumericFormat
{
    public const string Signature = "NUMBERS";

    public delegate void Fill(int row, Span<double> numbers, Span<string?> texts);

    /// <summary>What the format has to say once its last row has been read.</summary>
    public string? LastWarning { get; init; }

    public bool Recognises(ReadOnlySpan<byte> start) => start.StartsWith("NUMBERS"u8);

    public INumericRows Open(string path, Stream file) => new Rows(columns, rowCount, fill, LastWarning, file);

    private sealed class Rows(NumericColumn[] columns, int count, Fill fill, string? warning, Stream file)
        : INumericRows
    {
        private int _next;

        public IReadOnlyList<NumericColumn> Columns => columns;

        public string Device => "Test logger";

        public IReadOnlyList<string> Warnings => _next == count && warning is not null ? [warning] : [];

        public double Progress => (double)_next / count;

        public bool Read(Span<double> numbers, Span<string?> texts)
        {
            if (_next == count)
            {
                return false;
            }

            fill(_next++, numbers, texts);
            return true;
        }

        public void Dispose() => file.Dispose();
    }
}
