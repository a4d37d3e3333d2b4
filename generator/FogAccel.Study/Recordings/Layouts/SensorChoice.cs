namespace FogAccel.Study;

/// <summary>The sensors that a header's axes belong to, and which of them to read.</summary>
internal sealed class SensorChoice
{
    private readonly ColumnName[] _axes;
    private readonly bool _isKaggle;

    /// <param name="axes">The named axes.</param>
    /// <param name="given">The sensor whose columns <c>--columns</c> gives, if it does.</param>
    /// <param name="isKaggle">Kaggle's one sensor sat on the lower back.</param>
    public SensorChoice(ColumnName[] axes, string? given, bool isKaggle)
    {
        (_axes, _isKaggle) = (axes, isKaggle);
        var accelerometers = axes.Where(name => name.Role <= Role.Az).GroupBy(name => name.Sensor).ToList();
        var surestWhole = accelerometers
            .Where(sensor => sensor.DistinctBy(name => name.Role).Count() == 3)
            .GroupBy(sensor => sensor.Min(name => name.Rank), sensor => sensor.Key)
            .MinBy(rank => rank.Key);
        Found = given is not null ? [given] : surestWhole?.ToArray() ?? [accelerometers.FirstOrDefault()?.Key ?? ""];
    }

    /// <summary>At least one. The empty name is that of columns which name no place.</summary>
    public string[] Found { get; }

    public string Shown(string sensor) => sensor != "" ? sensor : _isKaggle ? "trunk" : "ankle";

    /// <summary>The one sensor that fits, or null. ankle fits ankle_r, and so do right and right_shank.</summary>
    public string? Find(string? wanted)
    {
        string[] words = Words(wanted ?? "");
        var fitting = Found.Where(sensor => !words.Except(Words(Shown(sensor))).Any());
        var best = fitting.GroupBy(sensor => Shown(sensor) == wanted ? -1 : Distance(sensor)).MinBy(group => group.Key);
        return best?.ToArray() is [var only] ? only : null;
    }

    /// <summary>The sensor's own, or else a lone gyroscope that belongs to no accelerometer.</summary>
    public string GyroscopeOf(string sensor)
    {
        string[] gyroscopes = [.. _axes.Where(name => name.Role >= Role.Gx).Select(name => name.Sensor).Distinct()];
        return gyroscopes is [var lone] && !Found.Contains(lone) ? lone : sensor;
    }

    /// <summary>How far a sensor is from the right ankle, where the node is worn.</summary>
    private static int Distance(string sensor) =>
        Words(sensor).Contains("ankle") ? (Words(sensor).Contains("l") ? 1 : 0) : sensor == "" ? 2 : 3;

    private static string[] Words(string name) =>
    [
        .. name.ToLowerInvariant()
            .Split(['_', '-', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word switch { "left" => "l", "right" => "r", "shank" => "ankle", _ => word }),
    ];
}
