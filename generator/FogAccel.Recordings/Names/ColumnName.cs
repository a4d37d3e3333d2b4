using System.Text.RegularExpressions;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Names;

/// <summary>What a name in a header says about its column.</summary>
/// <param name="Key">The name in lower case, without unit and punctuation.</param>
/// <param name="UnitText">The unit as it is spelled, known or not.</param>
/// <param name="Role">What the column is for; null for a name that is not understood.</param>
/// <param name="Rank">Of several columns with one role, the lowest rank is read.</param>
/// <param name="Sensor">The words of an axis's name that tell its sensor, such as ankle_r; else empty.</param>
/// <param name="IsLettered">The axis is called x, y or z, rather than after the body.</param>
internal sealed partial record ColumnName(
    string Key, string? UnitText, Role? Role = null, int Rank = 0, string Sensor = "", bool IsLettered = false)
{
    private const int LongestName = 200;

    // A name that only hints at a time ranks below the plain ones, and a count of samples below both.
    private const int VagueTimeRank = 50;
    private const int CounterRank = 100;
    private const string Axis = "x|y|z|v|si|vert|vertical|ap|fwd|forward|ml|lat|lateral";
    private const string Motion = $"{Measurements.AccelerometerWords}|{Measurements.GyroscopeWords}";

    private static readonly string[] Quantities = [.. Motion.Split('|'), "a", "gf", "g", "w"];
    private static readonly string[] Axes = Axis.Split('|');
    private static readonly string[] Fillers = ["imu", "axis", "horiz", "horizontal", "rate", "velocity", "raw", "in"];

    // Within a role, the better names come first.
    private static readonly (Role Role, string[] Keys)[] OtherRoles =
    [
        (Names.Role.Time,
            "time t elapsed secondselapsed timestamp ts datetime epoch epoc zeit temps tiempo date".Split()),
        (Names.Role.Label,
            "label freezelabel foglabel freezingevent annotation freeze frozen isfog fog class".Split()),
        (Names.Role.Subject,
            "subject subjectid patient patientid participant participantid subj person userid".Split()),
        (Names.Role.Activity, ["activity"]),
    ];

    private static readonly string[] Counters = ("frame sample samples sampleindex index counter n packetcounter " +
        "packetcount packetnumber packet samplecounter samplecount samplenumber sequence sequencenumber seq").Split();

    /// <summary>Whether the name is that of an axis, of whatever measurement.</summary>
    public bool IsAxis { get; private init; }

    /// <summary>Which of the three axes it is, from 0.</summary>
    public int AxisIndex { get; private init; }

    /// <summary>What an axis measures, as far as the words say.</summary>
    public Measurement Measurement { get; init; }

    /// <summary>Whether the column is an axis of an accelerometer or a gyroscope.</summary>
    public bool IsMotion => Role is >= Names.Role.Ax and <= Names.Role.Gz;

    /// <summary>Whether the column gives time as a count of samples or packets.</summary>
    public bool IsCounter => Role == Names.Role.Time && Rank >= CounterRank;

    /// <summary>The words of a name, in lower case.</summary>
    public static string[] Words(string text) => [.. Word().Matches(text).SelectMany(word => Split(word.Value))];

    /// <summary>Takes a name such as "Left Ankle Acc X (m/s2)" apart.</summary>
    public static ColumnName Parse(string text)
    {
        var (bare, unit) = SplitOffUnit(text.Length > LongestName ? "" : text);
        string[] words = Words(bare);
        var name = new ColumnName(string.Concat(words), unit);
        return name.AsAxis(words) ?? name.AsOther() with { Measurement = Measurements.OfAxis(words, unit) };
    }

    /// <summary>What the unit is a unit of; null without a known one.</summary>
    public Quantity? UnitQuantity() => UnitText is null ? null : Unit.Find(UnitText)?.Quantity;

    /// <summary>An axis that does not say what it measures takes that from its file's name or title.</summary>
    public ColumnName WithDefault(Measurement ofFile)
    {
        if (!IsMotion || Measurement != Measurement.Unstated || ofFile == Measurement.Unstated)
        {
            return this;
        }

        // A unit is better evidence than a file's name, but gravity has the unit of an acceleration.
        bool contradicts = UnitQuantity() switch
        {
            Quantity.AngularRate => ofFile != Measurement.AngularRate,
            Quantity.Acceleration => ofFile == Measurement.AngularRate,
            _ => false,
        };
        int axis = (Role!.Value - Names.Role.Ax) % 3;
        return contradicts ? this : this with { Measurement = ofFile, Rank = 0, Role = RoleOf(ofFile, axis) };
    }

    /// <summary>The name for a pass that reads gravity as if it were the acceleration, and no other axis.</summary>
    public ColumnName ForGravityPass() => this switch
    {
        { IsAxis: true, Measurement: Measurement.Gravity } =>
            this with { Measurement = Measurement.Acceleration, Role = Roles.Accelerometer[AxisIndex] },
        { IsMotion: true } => this with { Measurement = Measurement.Other, Role = null },
        _ => this,
    };

    private static (string Bare, string? Unit) SplitOffUnit(string text)
    {
        var all = Brackets().Matches(text);
        var brackets = all.FirstOrDefault(each => Unit.Find(each.Groups[1].Value) is not null) ?? all.FirstOrDefault();
        if (brackets is not null)
        {
            return (text.Remove(brackets.Index, brackets.Length), brackets.Groups[1].Value.Trim());
        }

        // A unit may also trail the name, as in ax_g or gyro_x_deg_s.
        foreach (var separator in Separator().Matches(text).Where(each => each.Index > 0))
        {
            string tail = text[(separator.Index + separator.Length)..];
            if (tail != "" && !char.IsAsciiDigit(tail[0]) && Unit.Find(tail) is not null)
            {
                return (text[..separator.Index], tail);
            }
        }

        return (text, null);
    }

    private static Role? RoleOf(Measurement measurement, int axis)
    {
        if (measurement == Measurement.AngularRate)
        {
            return Roles.Gyroscope[axis];
        }

        return measurement == Measurement.Unstated || measurement.IsAcceleration() ? Roles.Accelerometer[axis] : null;
    }

    /// <summary>Parts words that are written as one, as in accX or gyroz.</summary>
    private static IEnumerable<string> Split(string word)
    {
        if (FusedWords().Match(word.ToLowerInvariant()) is { Success: true } fused)
        {
            return [fused.Groups["first"].Value, .. Split(fused.Groups["second"].Value)];
        }

        string[] parts = CamelCaseBreak().Split(word);
        return parts.Length > 1 ? parts.SelectMany(Split) : [word.ToLowerInvariant()];
    }

    private ColumnName? AsAxis(string[] words)
    {
        // Without gravity, Xsens gives east, north and up.
        words = words switch
        {
            ["free", "acc", "e"] => ["free", "acc", "x"],
            ["free", "acc", "n"] => ["free", "acc", "y"],
            ["free", "acc", "u"] => ["free", "acc", "z"],
            _ => words,
        };
        if (words.Where(Axes.Contains).ToArray() is not [var axis] || words.Any(word => word is "time" or "timestamp"))
        {
            return null;
        }

        var quantity = UnitQuantity();
        if (words is ["x"] && quantity == Quantity.Time)
        {
            // A plotting program's name for the time beside each channel.
            return this with { Role = Names.Role.Time, Rank = VagueTimeRank };
        }

        var measurement = Measurements.OfAxis(words, UnitText);
        int index = axis switch
        {
            "y" or "ap" or "fwd" or "forward" => 1,
            "z" or "ml" or "lat" or "lateral" => 2,
            _ => 0,
        };
        bool hasRateUnit = measurement == Measurement.Unstated && quantity == Quantity.AngularRate;
        return this with
        {
            IsAxis = true,
            AxisIndex = index,
            Measurement = measurement,
            Role = RoleOf(hasRateUnit ? Measurement.AngularRate : measurement, index),

            // A bare x may as well be a position or a magnetic field.
            Rank = measurement != Measurement.Unstated || quantity is not null ? 0 : 1,
            Sensor = string.Join('_', words.Except([axis, .. Quantities, .. Fillers])),
            IsLettered = axis is "x" or "y" or "z",
        };
    }

    private ColumnName AsOther()
    {
        foreach (var (role, keys) in OtherRoles)
        {
            int rank = Array.FindIndex(keys, key => Key == key || Key == $"{key}s");
            if (rank >= 0)
            {
                return this with { Role = role, Rank = rank };
            }
        }

        var time = this with { Role = Names.Role.Time };
        if (Counters.Contains(Key))
        {
            return time with { Rank = CounterRank + Counters.IndexOf(Key), UnitText = "samples" };
        }

        // Such as millis, timeMs or host_timestamp.
        string rest = Key.Replace("timestamp", "").Replace("time", "");
        if (Unit.Find(rest, Quantity.Time) is not null && Key != "s")
        {
            return time with { Rank = VagueTimeRank, UnitText = rest };
        }

        return rest != Key ? time with { Rank = VagueTimeRank + 1 } : this;
    }

    [GeneratedRegex(@"[\[({\uff08\uff3b](.*?)[\])}\uff09\uff3d]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[\s_/,.\-]+")]
    private static partial Regex Separator();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex CamelCaseBreak();

    [GeneratedRegex(
        $"^(?:(?<first>{Motion})(?<second>{Axis}|[0-9])|(?<first>[xyz])(?<second>{Motion})|" +
        "(?<first>a|g|w|gf|m|q|mag|quat|euler|angle|grav|gravity|pos|vel)(?<second>[xyz])|" +
        $"(?<first>free|linear|lin|user|total)(?<second>(?:{Measurements.AccelerometerWords})[xyz]?))$")]
    private static partial Regex FusedWords();
}
