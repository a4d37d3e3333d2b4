namespace FogAccel.Recordings.Formats;

/// <summary>
/// An open file that yields rows from first to last, as <see cref="ITextRows"/> or <see cref="INumericRows"/>.
/// </summary>
internal interface IRows : IDisposable
{
    /// <summary>The fraction of the file that has been read.</summary>
    double Progress { get; }
}
