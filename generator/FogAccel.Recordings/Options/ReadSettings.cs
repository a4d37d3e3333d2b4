using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Formats;

namespace FogAccel.Recordings.Options;

/// <summary>
/// What the user has said about how to read recordings, and what one run shares. The first group of properties are the
/// command's flags as they were typed, each null if it was not given.
/// </summary>
internal sealed record ReadSettings
{
    public string? Layout { get; init; }

    public string? Columns { get; init; }

    public string? Units { get; init; }

    public double? Rate { get; init; }

    public string? Sensor { get; init; }

    public string? Rows { get; init; }

    public string? Labels { get; init; }

    public string? Subjects { get; init; }

    public string? Events { get; init; }

    public string? EventsOffset { get; init; }

    public string? EventsUnit { get; init; }

    public string? Tiers { get; init; }

    /// <summary>Is told of each guess, repair and passed-over file.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>The design whose sensors are to be read. Without one, a single sensor is read.</summary>
    public Design? Design { get; init; }

    /// <summary>The study file that filled in the flags which were not given, if there is one.</summary>
    public StudyFile? Study { get; init; }

    /// <summary>
    /// Whether other recordings are read in the same run. Then a list of episodes must say whose it is.
    /// </summary>
    public bool IsAmongOthers { get; init; }

    /// <summary>Whether the stored gravity is to be read in place of the acceleration, to be added to it.</summary>
    public bool ReadsGravity { get; init; }

    /// <summary>The lists and study files that the run has read.</summary>
    public FileCache Cache { get; init; } = new();

    /// <summary>The formats of numbers that a file may be in.</summary>
    public IReadOnlyList<INumericFormat> NumericFormats { get; init; } = FileFormats.Numeric;
}
