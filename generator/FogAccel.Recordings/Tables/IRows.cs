namespace FogAccel.Recordings.Tables;

/// <summary>The rows of a text file or a workbook, one at a time.</summary>
internal interface IRows : IDisposable
{
    /// <summary>The current row's place in the file, from 1.</summary>
    long Line { get; }

    int Count { get; }

    /// <summary>The fraction that has been read.</summary>
    double Progress { get; }

    /// <summary>Cells are parted by runs of spaces, so none can be empty and a name can fall apart.</summary>
    bool IsSpaced { get; }

    /// <summary>A trimmed cell, valid until the next one is asked for.</summary>
    ReadOnlySpan<char> this[int column] { get; }

    bool MoveNext();

    /// <summary>Moves to a workbook's next sheet.</summary>
    bool NextSheet();
}
