using FogAccel.Model;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;

namespace FogAccel.Recordings.Samples;

/// <summary>A sensor that is to be read.</summary>
/// <param name="Position">As <c>--sensor</c> would name it; null for the file's own choice.</param>
/// <param name="Path">Where to look for it.</param>
/// <param name="IsNamedByFile">The file is called after it, so its columns need not be.</param>
internal sealed record WantedSensor(string? Position, string Path, bool IsNamedByFile = false);

/// <summary>Which sensors a design reads, and in which of a session's files each is to be found.</summary>
internal sealed class SensorPlan
{
    private const string UsualPosition = "ankle";

    /// <param name="path">Any one of a session's files.</param>
    /// <param name="options">They give the design and <c>--sensor</c>.</param>
    public SensorPlan(string path, ReadSettings options)
    {
        string?[] positions = PositionsOf(options);
        if (options.Design?.SensorSet is null or { Positions.Count: 0, Insoles: null })
        {
            Sensors = [new WantedSensor(positions[0], path)];
            return;
        }

        string[] names = [.. positions.Select(position => position ?? UsualPosition)];
        var own = PositionFile.Of(path, names);
        var files = own.Siblings(names, options.Cache);
        var placed = files.FindAll(file => file.Position != "");

        // For each sensor, the file that is called after it, or null.
        var named = names.Select(name => SensorNames.Pick(placed.Select(file => file.Position), name))
            .Select(picked => placed.Find(file => file.Position == picked))
            .ToList();

        // A file that holds one sensor leaves the others to the session's file without a position.
        string rest = (named.Contains(own) ? files.Find(file => file.Position == "")?.Path : null) ?? path;
        Sensors = [.. positions.Zip(named, (at, file) => new WantedSensor(at, file?.Path ?? rest, file is not null))];
        if (named.Exists(file => file is not null))
        {
            Session = own.Session;
            PositionsOfFiles = [.. placed.Select(file => file.Position)];
        }
    }

    /// <summary>The sensors in the order of a sample's words. The first gives the times and the labels.</summary>
    public IReadOnlyList<WantedSensor> Sensors { get; }

    /// <summary>What the files are called without their positions; null unless one is named after a sensor.</summary>
    public string? Session { get; }

    /// <summary>The positions after which the session's files are called.</summary>
    public IReadOnlyList<string> PositionsOfFiles { get; } = [];

    private static string?[] PositionsOf(ReadSettings options)
    {
        if (options.Design is not { } design)
        {
            return [options.Sensor];
        }

        string?[] inertial = design.IsInertial ? InertialPositions(design, options) : [];
        return design.SensorSet.Insoles is null ? inertial : [.. inertial, SensorNames.Insoles];
    }

    private static string?[] InertialPositions(Design design, ReadSettings options)
    {
        var positions = design.SensorSet.Positions;
        if (positions.Count <= 1)
        {
            return [options.Sensor ?? positions.SingleOrDefault()];
        }

        string[] given = options.Sensor?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        if (given.Length == positions.Count)
        {
            return [.. given];
        }

        // A study file's one sensor is meant for designs that read one.
        if (options.Sensor is null || options.Sensor == options.Study?.Flags.Sensor)
        {
            return [.. positions];
        }

        throw FogAccelException.BadInput($"--sensor {options.Sensor}: design {design.Name} reads "
            + $"{string.Join(" and ", positions)}. Name a sensor for each, with commas between.");
    }
}
