using System.Text.RegularExpressions;

namespace FogAccel.Recordings.Studies;

/// <summary>A file named after one sensor, as walk_Gyroscope.csv. Its session's others differ only in that.</summary>
/// <param name="Path">The file.</param>
/// <param name="Session">Its name without the sensor's; empty where the folder is the session.</param>
/// <param name="Turns">It is a gyroscope's.</param>
/// <param name="Rank">Of a session's accelerometers, or its gyroscopes, the lowest is read.</param>
internal sealed partial record SensorFile(string Path, string Session, bool Turns, int Rank)
{
    // From what the node's own sensor would give to what is furthest from it.
    private static readonly string[] Qualifiers =
        "total cal calibrated - uncal uncalibrated raw highg linear lin user free body earth".Split();

    /// <summary>The gyroscope's file of an accelerometer's.</summary>
    public string? Gyroscope => Turns ? null : Siblings().Where(file => file.Turns).MinBy(file => file.Rank)?.Path;

    /// <summary>The file that stands for the session, which may be this one.</summary>
    public string Lead => Siblings().Prepend(this).MinBy(file => (file.Turns, file.Rank))!.Path;

    public static SensorFile? Of(string path)
    {
        string stem = DataFiles.Stem(path);
        if (SensorWord().Matches(stem) is not [var word])
        {
            return null;
        }

        string qualifier = word.Groups["qualifier"] is { Success: true } given ? given.Value.ToLowerInvariant() : "-";
        string session = Separators().Replace(Rate().Replace(stem.Remove(word.Index, word.Length), ""), "$1");
        bool turns = word.Groups["sensor"].Value.StartsWith("gyr", StringComparison.OrdinalIgnoreCase);
        return new SensorFile(path, session.Trim('_', '-', ' ', '.'), turns, Qualifiers.IndexOf(qualifier));
    }

    /// <summary>The file that stands for a folder of just one session.</summary>
    public static string? LeadIn(string folder) => Directory.Exists(folder)
        && Directory.EnumerateFiles(folder).Select(Of).OfType<SensorFile>()
            .DistinctBy(file => file.Session).ToArray() is [var only]
        ? only.Lead
        : null;

    private IEnumerable<SensorFile> Siblings()
    {
        string folder = System.IO.Path.GetDirectoryName(Path) ?? "", extension = DataFiles.Extension(Path);
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        return Directory.EnumerateFiles(DataFiles.Parent(Path), $"*{extension}", anyCase)
            .Select(System.IO.Path.GetFileName)
            .Order(StringComparer.Ordinal)
            .Select(name => Of(System.IO.Path.Combine(folder, name!)))
            .OfType<SensorFile>()
            .Where(file => file.Session.Equals(Session, StringComparison.OrdinalIgnoreCase));
    }

    [GeneratedRegex(
        "((?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))" +
        "(?i:((?<qualifier>total|cal|calibrated|uncal|uncalibrated|raw|highg|linear|lin|user|free|body|earth)" +
        @"[ _\-]?)?" +
        "(?<sensor>accelerometer|acceleration|accel|acc|inertial|gyroscope|gyro|gyr)" +
        @"([ _\-]?(?<qualifier>uncalibrated|uncal|raw))?)(?![a-z])")]
    private static partial Regex SensorWord();

    [GeneratedRegex("[0-9.]+ ?Hz", RegexOptions.IgnoreCase)]
    private static partial Regex Rate();

    [GeneratedRegex(@"([_\- .])[_\- .]+")]
    private static partial Regex Separators();
}
