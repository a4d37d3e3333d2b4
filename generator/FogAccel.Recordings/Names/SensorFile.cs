using System.Text.RegularExpressions;
using FogAccel.Recordings.Files;

namespace FogAccel.Recordings.Names;

/// <summary>
/// A file that is named after one kind of sensor, as walk_Gyroscope.csv. The other files of its session differ from it
/// only in that word.
/// </summary>
/// <param name="Path">The file.</param>
/// <param name="Session">Its name without the sensor's; empty where the folder is the session.</param>
/// <param name="IsGyroscope">The file holds a gyroscope, and not an accelerometer.</param>
/// <param name="Rank">Of a session's accelerometers, or its gyroscopes, the lowest is read.</param>
internal sealed partial record SensorFile(string Path, string Session, bool IsGyroscope, int Rank)
{
    // From what the node's own sensor would give to what is furthest from it. A - is no qualifier.
    private static readonly string[] Qualifiers =
        "total cal calibrated - uncal uncalibrated raw highg linear lin user free body earth".Split();

    /// <summary>The file of the gyroscope that goes with this accelerometer; null if there is none.</summary>
    public string? GyroscopeFile =>
        IsGyroscope ? null : Siblings().Where(file => file.IsGyroscope).MinBy(file => file.Rank)?.Path;

    /// <summary>The file that holds the gravity of this accelerometer's session; null if there is none.</summary>
    public string? GravityFile => DataFiles.Beside(Path).FirstOrDefault(file =>
        GravityWord().Match(DataFiles.Stem(file)) is { Success: true } word
        && SessionOf(DataFiles.Stem(file), word).Equals(Session, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the name has no word such as total or uncalibrated.</summary>
    public bool IsUnqualified => Qualifiers[Rank] == "-";

    /// <summary>The file by which the session is read: its best accelerometer's, which may be this one.</summary>
    public string MainFile => Siblings().Prepend(this).MinBy(file => (file.IsGyroscope, file.Rank))!.Path;

    /// <summary>Null if the file's name has no word for an accelerometer or a gyroscope, or has several.</summary>
    public static SensorFile? Of(string path)
    {
        string stem = DataFiles.Stem(path);
        if (SensorWord().Matches(stem) is not [var word])
        {
            return null;
        }

        string qualifier = word.Groups["qualifier"] is { Success: true } given ? given.Value.ToLowerInvariant() : "-";
        bool isGyroscope = word.Groups["sensor"].Value.StartsWith("gyr", StringComparison.OrdinalIgnoreCase);
        return new SensorFile(path, SessionOf(stem, word), isGyroscope, Qualifiers.IndexOf(qualifier));
    }

    /// <summary>The main file of a folder that holds just one session. Null for any other folder or path.</summary>
    public static string? MainFileIn(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return null;
        }

        var sessions = Directory.EnumerateFiles(folder).Select(Of).OfType<SensorFile>()
            .DistinctBy(file => file.Session).ToList();
        return sessions.Count == 1 ? sessions[0].MainFile : null;
    }

    private static string SessionOf(string stem, Match word) =>
        Separators().Replace(Rate().Replace(stem.Remove(word.Index, word.Length), ""), "$1").Trim('_', '-', ' ', '.');

    private IEnumerable<SensorFile> Siblings() => DataFiles.Beside(Path).Select(Of).OfType<SensorFile>()
        .Where(file => file.Session.Equals(Session, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(
        "((?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))" +
        "(?i:((?<qualifier>total|cal|calibrated|uncal|uncalibrated|raw|highg|linear|lin|user|free|body|earth)" +
        @"[ _\-]?)?" +
        "(?<sensor>accelerometer|acceleration|accel|acc|inertial|gyroscope|gyro|gyr)" +
        @"([ _\-]?(?<qualifier>uncalibrated|uncal|raw))?)(?![a-z])")]
    private static partial Regex SensorWord();

    [GeneratedRegex("((?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))(?i:gravity|grav)(?![a-z])")]
    private static partial Regex GravityWord();

    [GeneratedRegex("[0-9.]+ ?Hz", RegexOptions.IgnoreCase)]
    private static partial Regex Rate();

    [GeneratedRegex(@"([_\- .])[_\- .]+")]
    private static partial Regex Separators();
}
