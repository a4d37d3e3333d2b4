using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Columns;

/// <summary>
/// The inner exception of a refusal when a file lacks the wanted sensor. Its message lists those that it has.
/// </summary>
internal sealed class NoSuchSensorException(string[] sensors) : Exception(string.Join(", ", sensors));

/// <summary>Groups the axes in a header into sensors, and chooses the one to read.</summary>
internal sealed class SensorChoice
{
    private readonly ColumnName[] _axes;
    private readonly bool _isKaggle;

    /// <param name="axes">The columns that are axes of an accelerometer or a gyroscope.</param>
    /// <param name="given">The sensor whose columns <c>--columns</c> gives; null if it gives none.</param>
    /// <param name="isKaggle">The table is Kaggle's, whose one sensor sat on the lower back.</param>
    public SensorChoice(ColumnName[] axes, string? given, bool isKaggle)
    {
        (_axes, _isKaggle) = (axes, isKaggle);
        Found = given is null ? FindSensors(axes) : [given];
    }

    /// <summary>The sensors in the header: at least one. Columns that name no sensor belong to the sensor "".</summary>
    public string[] Found { get; }

    /// <summary>
    /// The refusal for a name that picks none of a file's sensors, or for no name where one is needed.
    /// </summary>
    public static FogAccelException Refusal(string path, IReadOnlyList<string> sensors, string? wanted)
    {
        var refusal = FogAccelException.BadInput(
            $"{path}: {(wanted is null ? "it has several sensors" : $"\"{wanted}\" picks no sensor")}. " +
            $"--sensor takes {string.Join(", ", sensors.Select(Cells.Quoted))}.",
            new NoSuchSensorException([.. sensors]));
        return Hint.Attach(refusal, wanted is null ? Hint.Sensor(sensors[0]) : null);
    }

    /// <summary>
    /// The name under which the user knows a sensor. One without a name is called after its usual place.
    /// </summary>
    public string Shown(string sensor)
    {
        string usualPlace = _isKaggle ? "trunk" : "ankle";
        return sensor == "" ? usualPlace : sensor;
    }

    /// <summary>
    /// The sensor that a name picks, or null. Unless it is asked for, acceleration without gravity gives way to that
    /// with it.
    /// </summary>
    public string? Find(string? wanted)
    {
        string[] withGravity = [.. Found.Where(sensor =>
            _axes.Any(name => name.Sensor == sensor && name.Measurement == Measurement.Acceleration))];
        string? preferred = SensorNames.Pick(withGravity, wanted, Shown);
        return preferred is not null && Found.Except(withGravity).All(MayLackGravity)
            ? preferred
            : SensorNames.Pick(Found, wanted, Shown);
    }

    /// <summary>
    /// The name of the gyroscope that goes with a sensor: its own, or else one that no accelerometer has.
    /// </summary>
    public string GyroscopeOf(string sensor)
    {
        string[] gyroscopes = [.. _axes.Where(IsGyroscope).Select(name => name.Sensor).Distinct()];
        if (gyroscopes.Contains(sensor))
        {
            return sensor;
        }

        if (Array.FindAll(gyroscopes, each => SensorNames.AreSame(each, sensor)) is [var namesake])
        {
            return namesake;
        }

        string[] spare = [.. gyroscopes.Except(Found)];
        if (gyroscopes.Length == 1 && spare.Length == 1 && !SensorNames.AreApart(spare[0], sensor))
        {
            return spare[0];
        }

        // One device can have two accelerometers, as left_ln and left_wr beside the gyroscope left.
        string[] words = SensorNames.Words(sensor);
        return spare.Where(each => SensorNames.Words(each).All(words.Contains)).MaxBy(each => each.Length) ?? sensor;
    }

    private static bool IsGyroscope(ColumnName axis) => axis.Role is Role.Gx or Role.Gy or Role.Gz;

    private static string[] FindSensors(ColumnName[] axes)
    {
        ColumnName[] accelerations = [.. axes.Where(axis => !IsGyroscope(axis))];
        var candidates = accelerations.Length > 0 ? accelerations : axes;

        // Of the sensors that have all three axes, those whose names leave the least doubt.
        var complete = candidates.GroupBy(axis => axis.Sensor)
            .Where(sensor => sensor.DistinctBy(axis => axis.Role).Count() == 3)
            .GroupBy(sensor => sensor.Min(axis => axis.Rank), sensor => sensor.Key)
            .MinBy(rank => rank.Key);
        return complete?.ToArray() ?? [candidates.FirstOrDefault()?.Sensor ?? ""];
    }

    private bool MayLackGravity(string sensor) => _axes.Any(name =>
        name.Sensor == sensor && name.Measurement is Measurement.LinearAcceleration or Measurement.FreeAcceleration);
}
