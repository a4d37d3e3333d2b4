using System.Text.RegularExpressions;
using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>The cause of a refusal when a file has sensors, but not the one that is wanted.</summary>
internal sealed class NoSuchSensorException(string[] sensors) : Exception(string.Join(", ", sensors));

/// <summary>The sensors that a header's axes belong to, and which of them to read.</summary>
internal sealed partial class SensorChoice
{
    private readonly ColumnName[] _axes;
    private readonly bool _isKaggle;

    /// <param name="axes">The named axes.</param>
    /// <param name="given">The sensor whose columns <c>--columns</c> gives, if it does.</param>
    /// <param name="isKaggle">Kaggle's one sensor sat on the lower back.</param>
    public SensorChoice(ColumnName[] axes, string? given, bool isKaggle)
    {
        (_axes, _isKaggle) = (axes, isKaggle);
        var accelerometers = axes.Where(name => name.Role <= Role.Az).ToList();
        Found = given is not null ? [given]
            : SurestWhole(accelerometers) ?? (accelerometers.Count == 0 ? SurestWhole(axes) : null)
            ?? [axes.OrderBy(name => name.Role >= Role.Gx).FirstOrDefault()?.Sensor ?? ""];
    }

    /// <summary>At least one. The empty name is that of columns which name no place.</summary>
    public string[] Found { get; }

    /// <summary>The one sensor that fits, or null. ankle fits ankle_r, and so do right and right_shank.</summary>
    public static string? Pick(IEnumerable<string> sensors, string? wanted, Func<string, string>? shown = null)
    {
        shown ??= sensor => sensor;
        string[] words = Words(wanted ?? "");
        var fitting = sensors.Where(sensor => !words.Except(Words(shown(sensor))).Any());
        var best = fitting.GroupBy(sensor => shown(sensor) == wanted ? -1 : Distance(sensor)).MinBy(group => group.Key);
        return best?.ToArray() is [var only] ? only : null;
    }

    public static FogAccelException Refusal(string path, IEnumerable<string> sensors, string? wanted) =>
        FogAccelException.BadInput(
            $"{path}: {(wanted is null ? "it has several sensors" : $"\"{wanted}\" picks no sensor")}. " +
            $"--sensor takes {string.Join(", ", sensors.Select(Cells.Quoted))}.",
            new NoSuchSensorException([.. sensors]));

    public string Shown(string sensor) => sensor != "" ? sensor : _isKaggle ? "trunk" : "ankle";

    /// <summary>Unless it is asked for, acceleration without gravity gives way to that with it.</summary>
    public string? Find(string? wanted)
    {
        string[] whole = [.. Found.Where(sensor =>
            _axes.Any(name => name.Sensor == sensor && name.Measure == Measure.Acceleration))];
        return Pick(whole, wanted, Shown) is { } plain && Found.Except(whole).All(IsDerived)
            ? plain
            : Pick(Found, wanted, Shown);
    }

    /// <summary>The sensor's own, or else a lone gyroscope that belongs to no accelerometer.</summary>
    public string GyroscopeOf(string sensor)
    {
        string[] gyroscopes = [.. _axes.Where(name => name.Role >= Role.Gx).Select(name => name.Sensor).Distinct()];

        // One device can have two accelerometers, as left_ln and left_wr beside the gyroscope left.
        string[] within =
            [.. gyroscopes.Where(each => !Found.Contains(each) && !Words(each).Except(Words(sensor)).Any())];
        return gyroscopes.Contains(sensor) ? sensor
            : gyroscopes is [var lone] && !Found.Contains(lone) ? lone
            : within.MaxBy(each => each.Length) ?? sensor;
    }

    private static string[]? SurestWhole(IEnumerable<ColumnName> axes) => axes.GroupBy(name => name.Sensor)
        .Where(sensor => sensor.DistinctBy(name => name.Role).Count() == 3)
        .GroupBy(sensor => sensor.Min(name => name.Rank), sensor => sensor.Key)
        .MinBy(rank => rank.Key)?.ToArray();

    /// <summary>How far a sensor is from the right ankle, where the node is worn.</summary>
    private static int Distance(string sensor) => Words(sensor) switch
    {
        var words when words.Contains("ankle") => words.Contains("l") ? 1 : 0,
        [] => 2,
        ["r"] => 3,
        _ => 4,
    };

    public static string[] Words(string name) =>
    [
        .. ColumnName.Words(Sided().Replace(name.Replace("lower_leg", "shank"), "$1 $2"))
            .Select(word => word switch
        {
            "left" or "lt" => "l",
            "right" or "rt" => "r",
            "shank" or "shin" or "tibia" => "ankle",
            "insole" => InsoleColumns.Sensor,
            _ => word,
        }),
    ];

    [GeneratedRegex("(left|right|ankle(?=[lr])|shank(?=[lr]))([a-z])")]
    private static partial Regex Sided();

    private bool IsDerived(string sensor) => _axes.Any(name =>
        name.Sensor == sensor && name.Measure is Measure.LinearAcceleration or Measure.FreeAcceleration);
}
