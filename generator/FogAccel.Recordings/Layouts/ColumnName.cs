using System.Text.RegularExpressions;

namespace FogAccel.Recordings.Layouts;

/// <summary>What a column is for. The names are those of <c>--columns</c>.</summary>
internal enum Role
{
    Time,
    Ax,
    Ay,
    Az,
    Gx,
    Gy,
    Gz,
    Label,
    Valid,
    Subject,
    Activity,
    Device,
    Trial,
    Counter,
    Left,
    Right,
}

/// <summary>What a name in a header says about its column.</summary>
/// <param name="Key">The name in lower case, without unit and punctuation.</param>
/// <param name="Unit">The unit as it is spelled, known or not.</param>
/// <param name="Role">Null for a name that is not understood.</param>
/// <param name="Rank">Of several columns with one role, the lowest rank is read.</param>
/// <param name="Sensor">What is left of an axis's name, such as ankle_r.</param>
/// <param name="IsLettered">The axis is called x, y or z, rather than after the body.</param>
internal sealed partial record ColumnName(
    string Key, string? Unit, Role? Role = null, int Rank = 0, string Sensor = "", bool IsLettered = false)
{
    private const int LongestName = 200;
    private const int Vague = 50;
    private const int Counted = 100;
    private const string Axis = "x|y|z|v|si|vert|vertical|ap|fwd|forward|ml|lat|lateral";
    private const string Motion = $"{Measures.Accelerometer}|{Measures.Gyroscope}";

    private static readonly string[] Quantities = [.. Motion.Split('|'), "a", "gf", "g", "w"];
    private static readonly string[] Axes = Axis.Split('|');
    private static readonly string[] Fillers = ["imu", "axis", "horiz", "horizontal", "rate", "velocity", "raw", "in"];

    // Within a role, the better names come first.
    private static readonly (Role Role, string[] Keys)[] Others =
    [
        (Layouts.Role.Time,
            "time t elapsed secondselapsed timestamp ts datetime epoch epoc zeit temps tiempo date".Split()),
        (Layouts.Role.Label,
            "label freezelabel foglabel freezingevent annotation freeze frozen isfog fog class".Split()),
        (Layouts.Role.Subject,
            "subject subjectid patient patientid participant participantid subj person userid".Split()),
        (Layouts.Role.Activity, ["activity"]),
    ];

    private static readonly string[] Counters = ("frame sample samples sampleindex index counter n packetcounter " +
        "packetcount packetnumber packet samplecounter samplecount samplenumber sequence sequencenumber seq").Split();

    /// <summary>It names an axis, of whatever quantity.</summary>
    public bool IsAxis { get; private init; }

    /// <summary>What an axis measures, as far as the words say.</summary>
    public Measure Measure { get; init; }

    public bool IsMotion => Role is >= Layouts.Role.Ax and <= Layouts.Role.Gz;

    public bool IsCounter => Role == Layouts.Role.Time && Rank >= Counted;

    /// <summary>The words of a name, in lower case.</summary>
    public static string[] Words(string text) => [.. Word().Matches(text).SelectMany(word => Split(word.Value))];

    public static ColumnName Parse(string text)
    {
        text = text.Length > LongestName ? "" : text;
        var all = Brackets().Matches(text);
        var brackets = all.FirstOrDefault(each => Layouts.Unit.Find(each.Groups[1].Value) is not null)
            ?? all.FirstOrDefault() ?? Match.Empty;
        string? unit = brackets.Success ? brackets.Groups[1].Value.Trim() : null;
        string bare = brackets.Success ? text.Remove(brackets.Index, brackets.Length) : text;

        // A unit may also trail the name, as in ax_g or gyro_x_deg_s.
        foreach (var gap in Gap().Matches(unit is null ? bare : "").Where(gap => gap.Index > 0))
        {
            string tail = bare[(gap.Index + gap.Length)..];
            if (tail is [not (>= '0' and <= '9'), ..] && Layouts.Unit.Find(tail) is not null)
            {
                (unit, bare) = (tail, bare[..gap.Index]);
                break;
            }
        }

        string[] words = Words(bare);
        var name = new ColumnName(string.Concat(words), unit);
        return name.AsAxis(words) ?? name.AsOther() with { Measure = Measures.OfAxis(words, unit) };
    }

    /// <summary>An axis that does not say what it measures takes that from its file's name or title.</summary>
    public ColumnName Within(Measure file)
    {
        if (!IsMotion || Measure != Measure.Unstated || file == Measure.Unstated)
        {
            return this;
        }

        // A unit is better evidence than a file's name, but gravity has the unit of an acceleration.
        var unit = Unit is null ? null : Layouts.Unit.Find(Unit)?.Quantity;
        bool contradicts = unit == Quantity.AngularRate ? file != Measure.AngularRate
            : unit == Quantity.Acceleration && file == Measure.AngularRate;
        int axis = (Role!.Value - Layouts.Role.Ax) % 3;
        return contradicts ? this : this with { Measure = file, Rank = 0, Role = RoleOf(file, axis) };
    }

    private static Role? RoleOf(Measure measure, int axis) => measure == Measure.AngularRate ? Layouts.Role.Gx + axis
        : measure == Measure.Unstated || measure.IsAcceleration() ? Layouts.Role.Ax + axis
        : null;

    private static IEnumerable<string> Split(string word)
    {
        if (Fused().Match(word.ToLowerInvariant()) is { Success: true } fused)
        {
            return [fused.Groups["first"].Value, .. Split(fused.Groups["second"].Value)];
        }

        string[] humps = Hump().Split(word);
        return humps.Length > 1 ? humps.SelectMany(Split) : [word.ToLowerInvariant()];
    }

    private ColumnName? AsAxis(string[] words)
    {
        // Without gravity, Xsens gives east, north and up.
        words = words is ["free", "acc", "e" or "n" or "u"]
            ? ["free", "acc", $"{"xyz"["enu".IndexOf(words[2][0])]}"]
            : words;
        if (words.Where(Axes.Contains).ToArray() is not [var axis] || words.Any(word => word is "time" or "timestamp"))
        {
            return null;
        }

        var quantity = Unit is null ? null : Layouts.Unit.Find(Unit)?.Quantity;
        if (words is ["x"] && quantity == Quantity.Time)
        {
            // A plotting program's name for the time beside each channel.
            return this with { Role = Layouts.Role.Time, Rank = Vague };
        }

        var measure = Measures.OfAxis(words, Unit);
        int index = axis switch
        {
            "y" or "ap" or "fwd" or "forward" => 1,
            "z" or "ml" or "lat" or "lateral" => 2,
            _ => 0,
        };
        bool turns = measure == Measure.Unstated && quantity == Quantity.AngularRate;
        return this with
        {
            IsAxis = true,
            Measure = measure,
            Role = RoleOf(turns ? Measure.AngularRate : measure, index),

            // A bare x may as well be a position or a magnetic field.
            Rank = measure != Measure.Unstated || quantity is not null ? 0 : 1,
            Sensor = string.Join('_', words.Except([axis, .. Quantities, .. Fillers])),
            IsLettered = axis is "x" or "y" or "z",
        };
    }

    private ColumnName AsOther()
    {
        foreach (var (role, keys) in Others)
        {
            if (Array.FindIndex(keys, key => Key == key || Key == $"{key}s") is >= 0 and var rank)
            {
                return this with { Role = role, Rank = rank };
            }
        }

        if (Counters.Contains(Key))
        {
            return this with { Role = Layouts.Role.Time, Rank = Counted + Counters.IndexOf(Key), Unit = "samples" };
        }

        // Such as millis, timeMs or host_timestamp.
        string rest = Key.Replace("timestamp", "").Replace("time", "");
        return Layouts.Unit.Find(rest, Quantity.Time) is not null && Key != "s"
            ? this with { Role = Layouts.Role.Time, Rank = Vague, Unit = rest }
            : rest != Key ? this with { Role = Layouts.Role.Time, Rank = Vague + 1 } : this;
    }

    [GeneratedRegex(@"[\[({\uff08\uff3b](.*?)[\])}\uff09\uff3d]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[\s_/,.\-]+")]
    private static partial Regex Gap();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex Hump();

    [GeneratedRegex(
        $"^(?:(?<first>{Motion})(?<second>{Axis}|[0-9])|(?<first>[xyz])(?<second>{Motion})|" +
        "(?<first>a|g|w|gf|m|q|mag|quat|euler|angle|grav|gravity|pos|vel)(?<second>[xyz])|" +
        $"(?<first>free|linear|lin|user|total)(?<second>(?:{Measures.Accelerometer})[xyz]?))$")]
    private static partial Regex Fused();
}
