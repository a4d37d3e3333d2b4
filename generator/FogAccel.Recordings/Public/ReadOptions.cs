using FogAccel.Model;
using FogAccel.Recordings.Options;

namespace FogAccel.Study;

/// <summary>What a table does not say about itself. The known layouts need none of it.</summary>
public sealed record ReadOptions
{
    /// <summary>The published layout that the files have, such as <c>turning</c>, or <c>table</c> for none.</summary>
    public string? Layout { get; init; }

    /// <summary>Columns by name or by number from 1, as in <c>time=t,ax=2,ay=3,az=4,label=frozen</c>.</summary>
    public string? Columns { get; init; }

    /// <summary>Units of acceleration, angular rate and time, in any order, as in <c>m/s2,rad/s,ms</c>.</summary>
    public string? Units { get; init; }

    /// <summary>Rows a second, for a table whose time column is missing or counts samples.</summary>
    public double? Rate { get; init; }

    /// <summary>Which sensor to read where a file holds several. The default is the (right) ankle.</summary>
    public string? Sensor { get; init; }

    /// <summary>Only the rows with these values are read, as in <c>subject=3,task=walk</c>.</summary>
    public string? Rows { get; init; }

    /// <summary>What label words mean, as in <c>FoG=1,walk=0,pause=none</c>. A <c>*</c> is any other word.</summary>
    public string? Labels { get; init; }

    /// <summary><c>folder</c>, <c>folder:2</c> for the one above, or a table of files and their subjects.</summary>
    public string? Subjects { get; init; }

    /// <summary>A list of episodes, or a folder of them. They replace the labels of the recordings they name.</summary>
    public string? Events { get; init; }

    /// <summary>Where the lists' time 0 lies: in seconds from the first row, or as a clock time.</summary>
    public string? EventsOffset { get; init; }

    /// <summary>The unit of the lists' times where their header gives none, as in <c>ms</c> or <c>1/25s</c>.</summary>
    public string? EventsUnit { get; init; }

    /// <summary>The lists' tiers or columns that hold the freezes. A comma parts raters, and + joins tiers.</summary>
    public string? Tiers { get; init; }

    /// <summary>Hears of each guess, repair and passed-over file.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>The design whose sensors are to be read.</summary>
    internal Design? Design { get; init; }

    /// <summary>The same options in the form that the reader's stages take.</summary>
    internal ReadSettings ToSettings() => new()
    {
        Layout = Layout,
        Columns = Columns,
        Units = Units,
        Rate = Rate,
        Sensor = Sensor,
        Rows = Rows,
        Labels = Labels,
        Subjects = Subjects,
        Events = Events,
        EventsOffset = EventsOffset,
        EventsUnit = EventsUnit,
        Tiers = Tiers,
        Warn = Warn,
        Design = Design,
    };
}
