namespace FogAccel.Recordings.Formats;

/// <summary>
/// A file format that stores numbers, not text. To add one, implement this and <see cref="INumericRows"/>, and list it
/// in <see cref="FileFormats.Numeric"/>.
/// </summary>
internal interface INumericFormat
{
    /// <summary>A binary file with this extension is opened whatever its start, so that damage is named.</summary>
    string? Extension => null;

    /// <summary>Whether a file is of this format, by its first 512 bytes, or all of them if it is shorter.</summary>
    bool Recognises(ReadOnlySpan<byte> start);

    /// <summary>Reads what the file says of its columns. One file may be opened several times at once.</summary>
    /// <param name="path">The file's name, which every refusal starts with.</param>
    /// <param name="file">Seekable, and at its start. The rows dispose of it.</param>
    INumericRows Open(string path, Stream file);
}

/// <summary>The rows of a file that names its columns and stores numbers, read one at a time.</summary>
internal interface INumericRows : IRows
{
    IReadOnlyList<NumericColumn> Columns { get; }

    /// <summary>The device or program that wrote the file, for <c>inspect</c>; null if the file does not say.</summary>
    string? Device => null;

    /// <summary>What was skipped or mended so far, as sentences to follow the file's name.</summary>
    IReadOnlyList<string> Warnings => [];

    /// <summary>
    /// Reads the next row, or returns false at the end. Lost rows are simply left out: the time column shows the gap.
    /// </summary>
    /// <param name="numbers">Takes a number for each column, or NaN where the value is missing.</param>
    /// <param name="texts">All null. Takes the cells that are text, such as a label, in place of their numbers.</param>
    bool Read(Span<double> numbers, Span<string?> texts);
}

/// <summary>What a file of numbers states about one of its columns.</summary>
/// <param name="Name">Understood as a name in a header is: time, acc x, gyro z, label and so on.</param>
/// <param name="Unit">Such as g, rad/s or ms. Dates and times of day are given as seconds since 1970, in s.</param>
/// <param name="Sensor">The sensor that an axis belongs to, such as "Left Ankle".</param>
/// <param name="Rate">The nominal rows a second. A time column that shows another rate is believed.</param>
internal sealed record NumericColumn(string Name, string? Unit = null, string? Sensor = null, double? Rate = null)
{
    /// <summary>The x, y and z of one measurement, such as acc or gyro.</summary>
    public static IEnumerable<NumericColumn> Axes(string name, string unit, string? sensor, double? rate) =>
        "xyz".Select(axis => new NumericColumn($"{name} {axis}", unit, sensor, rate));
}
