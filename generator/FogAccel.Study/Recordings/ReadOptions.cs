namespace FogAccel.Study;

/// <summary>What a table does not say about itself. The known layouts need none of it.</summary>
public sealed record ReadOptions
{
    /// <summary>Columns by name or by number from 1, as in <c>time=t,ax=2,ay=3,az=4,label=frozen</c>.</summary>
    public string? Columns { get; init; }

    /// <summary>Units of acceleration, angular rate and time, in any order, as in <c>m/s2,rad/s,ms</c>.</summary>
    public string? Units { get; init; }

    /// <summary>Rows a second, for a table whose time column is missing or counts samples.</summary>
    public double? Rate { get; init; }

    /// <summary>Which sensor to read where a file holds several. The default is the (right) ankle.</summary>
    public string? Sensor { get; init; }

    /// <summary>A list of episodes, or a folder of them. They replace the labels of the recordings they name.</summary>
    public string? Events { get; init; }

    /// <summary>Hears of each guess, repair and passed-over file.</summary>
    public Action<string>? Warn { get; init; }
}
