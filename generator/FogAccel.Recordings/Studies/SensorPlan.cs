using FogAccel.Model;
using FogAccel.Recordings.Layouts;
using FogAccel.Study;

namespace FogAccel.Recordings.Studies;

/// <summary>A sensor that is to be read.</summary>
/// <param name="Position">As <c>--sensor</c> would name it; null for the file's own choice.</param>
/// <param name="Path">Where to look for it.</param>
/// <param name="IsNamedByFile">The file is called after it, so its columns need not be.</param>
internal sealed record WantedSensor(string? Position, string Path, bool IsNamedByFile = false);

/// <summary>Which sensors a design reads, and in which of a session's files each is to be found.</summary>
internal sealed class SensorPlan
{
    private const string UsualPosition = "ankle";

    public SensorPlan(string path, ReadOptions options)
    {
        string?[] positions = PositionsOf(options);
        if (options.Design?.SensorSet is null or { Positions.Count: 0, Insoles: null })
        {
            Sensors = [new WantedSensor(positions[0], path)];
            return;
        }

        string[] names = [.. positions.Select(position => position ?? UsualPosition)];
        var own = PositionFile.Of(path, names);
        var files = own.Siblings(names, options.Shelf!);
        var placed = files.FindAll(file => file.Position != "");
        var named = Array.ConvertAll(names, name => SensorChoice.Pick(placed.Select(file => file.Position), name))
            .Select(picked => placed.Find(file => file.Position == picked)).ToList();

        // A file that holds one sensor leaves the others to the session's file without a position.
        string rest = (named.Contains(own) ? files.Find(file => file.Position == "")?.Path : null) ?? path;
        Sensors = [.. positions.Zip(named, (at, file) => new WantedSensor(at, file?.Path ?? rest, file is not null))];
        Session = named.Exists(file => file is not null) ? own.Session : null;
        Elsewhere = Session is null ? [] : [.. placed.Select(file => file.Position)];
    }

    /// <summary>In the order of a sample's words. The first gives the times and the labels.</summary>
    public IReadOnlyList<WantedSensor> Sensors { get; }

    /// <summary>What the files are called without their positions; null unless one is named after a sensor.</summary>
    public string? Session { get; }

    /// <summary>The positions after which the session's files are called.</summary>
    public IReadOnlyList<string> Elsewhere { get; } = [];

    private static string?[] PositionsOf(ReadOptions options)
    {
        if (options.Design is not { SensorSet: var sensorSet } design)
        {
            return [options.Sensor];
        }

        IEnumerable<string?> inertial = !design.IsInertial ? []
            : sensorSet.Positions.Count <= 1 ? [options.Sensor ?? sensorSet.Positions.SingleOrDefault()]
            : options.Sensor?.Split(',', StringSplitOptions.TrimEntries) is { } given
                && given.Length == sensorSet.Positions.Count ? [.. given]
            : options.Sensor is null || options.Sensor == options.Study?.Options.Sensor ? [.. sensorSet.Positions]
            : throw FogAccelException.BadInput($"--sensor {options.Sensor}: design {design.Name} reads "
                + $"{string.Join(" and ", sensorSet.Positions)}. Name a sensor for each, with commas between.");
        return sensorSet.Insoles is null ? [.. inertial] : [.. inertial, InsoleColumns.Sensor];
    }
}
