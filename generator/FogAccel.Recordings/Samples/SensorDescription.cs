using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// All that was worked out about a sensor from its first rows. The stages above the samples know a file only through
/// this.
/// </summary>
internal sealed record SensorDescription
{
    /// <summary>The file that gives the times and the labels.</summary>
    public required string Path { get; init; }

    public required Layout Layout { get; init; }

    /// <summary>The device or app that wrote the file; null if that need not be known.</summary>
    public required string? Device { get; init; }

    /// <summary>The names of all the file's columns; empty if it has none.</summary>
    public required IReadOnlyList<string> Header { get; init; }

    /// <summary>The sensor's name, as <c>--sensor</c> takes it.</summary>
    public required string Name { get; init; }

    /// <summary>Every sensor that the file offers, this one among them.</summary>
    public required IReadOnlyList<string> OfferedSensors { get; init; }

    /// <summary>The subject that a column names; null without one.</summary>
    public required string? Subject { get; init; }

    /// <summary>The file's own rows a second.</summary>
    public required double Rate { get; init; }

    /// <summary>When the first row was taken; null if no column says.</summary>
    public required ClockTime? StartTime { get; init; }

    /// <summary>The columns of each role that has any, as <c>inspect</c> shows them.</summary>
    public required IReadOnlyDictionary<Role, string> Columns { get; init; }

    /// <summary>Null without an accelerometer.</summary>
    public required Unit? AccelerationUnit { get; init; }

    /// <summary>Null without a gyroscope.</summary>
    public required Unit? AngularRateUnit { get; init; }

    /// <summary>The name of the time column's unit, or "clock time"; null without such a column.</summary>
    public required string? TimeUnit { get; init; }

    /// <summary>Whether there is an acceleration, and gravity has not been taken out of it.</summary>
    public required bool HasGravity { get; init; }

    /// <summary>The columns, rows or file whose gravity is added to the acceleration; null if none is.</summary>
    public required string? GravityFrom { get; init; }

    /// <summary>The axes whose signs the layout changes.</summary>
    public required IReadOnlyList<Role> ReversedAxes { get; init; }

    /// <summary>Whether the first rows hardly move, as in quiet standing.</summary>
    public required bool IsStill { get; init; }

    /// <summary>0 unless the sensor is a pair of insoles.</summary>
    public required int ForcesPerFoot { get; init; }

    /// <summary>
    /// The value of <c>--columns</c> that confirms a guess from the numbers; null if there was no guess.
    /// </summary>
    public required string? GuessedColumns { get; init; }

    /// <summary>The units that were guessed from the values alone.</summary>
    public required IReadOnlyList<Unit> GuessedUnits { get; init; }

    public bool HasAccelerometer => AccelerationUnit is not null;

    public bool HasGyroscope => AngularRateUnit is not null;

    /// <summary>The description of this accelerometer joined with a gyroscope that is read apart from it.</summary>
    public SensorDescription WithGyroscope(SensorDescription gyroscope)
    {
        var own = Columns.Where(each => !Roles.Gyroscope.Contains(each.Key));
        var joined = gyroscope.Columns.Where(each => Roles.Gyroscope.Contains(each.Key));
        var guessed = GuessedUnits.Union(gyroscope.GuessedUnits.Where(unit => unit.Quantity != Quantity.Time));
        return this with
        {
            AngularRateUnit = gyroscope.AngularRateUnit,
            Columns = own.Concat(joined).ToDictionary(),
            GuessedUnits = [.. guessed.OrderBy(unit => unit.Quantity)],
        };
    }
}
