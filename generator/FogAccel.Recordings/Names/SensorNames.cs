using System.Text.RegularExpressions;

namespace FogAccel.Recordings.Names;

/// <summary>Compares the names of sensors by their words, so that right_shank and ankle_r are one place.</summary>
internal static partial class SensorNames
{
    /// <summary>What <c>--sensor</c> and messages call a pair of insoles.</summary>
    public const string Insoles = "insoles";

    /// <summary>The sides and the usual parts of the body, as <see cref="Words"/> spells them.</summary>
    public static readonly string[] BodyWords =
        "l r ankle foot thigh hip waist trunk lumbar back chest wrist head insoles".Split();

    // These tell no sensor from another. Noraxon puts some in an accelerometer's name, and others in its gyroscope's.
    private static readonly string[] EmptyWords = "sensor noraxon myo motion myomotion ultium segments".Split();

    /// <summary>
    /// The sensor whose name has every word of the wanted name. Of several, an exact match wins, and then the one
    /// nearest to the right ankle. Null if none fits, or two fit equally.
    /// </summary>
    /// <param name="sensors">The names to choose from.</param>
    /// <param name="wanted">Null fits every sensor.</param>
    /// <param name="shown">Gives the name under which the user knows a sensor, if that is another.</param>
    public static string? Pick(IEnumerable<string> sensors, string? wanted, Func<string, string>? shown = null)
    {
        shown ??= sensor => sensor;
        string[] words = Words(wanted ?? "");
        var best = sensors.Where(sensor => words.All(Words(shown(sensor)).Contains))
            .GroupBy(sensor => shown(sensor) == wanted ? -1 : DistanceFromRightAnkle(sensor))
            .MinBy(group => group.Key);
        return best?.ToArray() is [var only] ? only : null;
    }

    /// <summary>Whether two names have the same telling words, in any order.</summary>
    public static bool AreSame(string one, string other) =>
        Words(one).Except(EmptyWords).ToHashSet().SetEquals(Words(other).Except(EmptyWords));

    /// <summary>Whether each of two names has a side or a part of the body that the other lacks.</summary>
    public static bool AreApart(string one, string other) =>
        Words(one).Except(Words(other)).Any(BodyWords.Contains)
        && Words(other).Except(Words(one)).Any(BodyWords.Contains);

    /// <summary>The words of a sensor's name, with one spelling for each side and each part of the body.</summary>
    public static string[] Words(string name)
    {
        string parted = FusedSide().Replace(name.Replace("lower_leg", "shank"), "$1 $2");
        return Array.ConvertAll(ColumnName.Words(parted), UsualSpelling);
    }

    private static string UsualSpelling(string word) => word switch
    {
        "left" or "lt" => "l",
        "right" or "rt" => "r",
        "shank" or "shin" or "tibia" => "ankle",
        "insole" => Insoles,
        _ => word,
    };

    // The node is worn on the right ankle.
    private static int DistanceFromRightAnkle(string sensor) => Words(sensor) switch
    {
        var words when words.Contains("ankle") => words.Contains("l") ? 1 : 0,
        [] => 2,
        ["r"] => 3,
        _ => 4,
    };

    // As in leftankle or shankr.
    [GeneratedRegex("(left|right|ankle(?=[lr])|shank(?=[lr]))([a-z])")]
    private static partial Regex FusedSide();
}
