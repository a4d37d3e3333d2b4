using FogAccel.Model.Settings;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Studies;

/// <summary>The keys of a study file. Each takes the same values as the flag of its name.</summary>
internal sealed record StudyKeys
{
    [Key("The version of this file's form.", Min = 1, Max = 1)]
    public int Format { get; init; } = 1;

    [Key("The study's name in reports.")]
    public string? Name { get; init; }

    [Key("The published layout that the files have, or \"table\" for none.")]
    public string? Layout { get; init; }

    [Key("Columns by name or by number from 1.")]
    public string? Columns { get; init; }

    [Key("Units that the header does not give.")]
    public string? Units { get; init; }

    [Key("Rows a second, where the time does not tell.", Min = Limits.LowestRate, Max = Limits.HighestRate)]
    public double? Rate { get; init; }

    [Key("Which sensor to read where a file holds several.")]
    public string? Sensor { get; init; }

    [Key("Read only the rows that have these values.")]
    public string? Rows { get; init; }

    [Key("What the labels' words mean: 1 a freeze, 0 no freeze, none unlabelled.")]
    public string? Labels { get; init; }

    [Key("Where subjects come from: \"folder\", or a table of file and subject.")]
    public string? Subjects { get; init; }

    [Key("A list of episodes, or a folder of them.")]
    public string? Events { get; init; }

    [Key(
        "Seconds into each recording at which its video starts.",
        Min = -ClockTime.SecondsPerDay, Max = ClockTime.SecondsPerDay)]
    public double? EventsOffset { get; init; }

    [Key("The unit of the lists' times, where their header gives none.")]
    public string? EventsUnit { get; init; }

    [Key("The lists' tiers or columns that hold the freezes. A comma parts raters, and + joins one rater's tiers.")]
    public string? Tiers { get; init; }
}
