namespace FogAccel.Recordings.Layouts;

/// <summary>What three axes can be of.</summary>
internal enum Measure
{
    Unstated,
    Acceleration,

    /// <summary>Phones mean by it that gravity is taken out, and robots only that it is not angular.</summary>
    LinearAcceleration,
    FreeAcceleration,
    AngularRate,
    Gravity,
    MagneticField,
    Orientation,
    Other,
}

/// <summary>Tells from words and units what is measured.</summary>
internal static class Measures
{
    public const string Accelerometer = "acc|accel|accl|acceleration|accelerometer|gforce";
    public const string Gyroscope = "gyr|gyro|gyroscope|omega|angular|rotation";

    // A file's name or title is believed only for the plain words; the others count in the name of an axis.
    private static readonly (Measure Measure, string PlainWords, string Words, string Units)[] Others =
    [
        (Measure.Gravity, "gravity", "grav", ""),
        (Measure.MagneticField, "mag|magnetometer|magnetic|compass", "magn|magnet|magneto",
            "t|ut|µt|μt|mt|nt|gauss|mgauss"),
        (Measure.Orientation, "orientation|quaternion|quaternions|euler|attitude",
            "quat|dq|ori|angle|angles|tilt|heading|vector|roll|pitch|yaw|q0|q1|q2|q3|qw",
            "deg|°|degrees|rad"),
        (Measure.Other, "", "position|pos|displacement|shift|velocity|vel|speed|dv|force|moment|cop|marker|gaze",
            "m|mm|cm|um|m/s|mm/s|n|nm|px|hz"),
    ];

    public static bool IsAcceleration(this Measure measure) =>
        measure is >= Measure.Acceleration and <= Measure.FreeAcceleration;

    public static string Describe(this Measure measure) => measure switch
    {
        Measure.Gravity => "the direction of gravity",
        Measure.MagneticField => "a magnetic field",
        Measure.Orientation => "an orientation",
        _ => "another quantity",
    };

    public static Measure OfAxis(string[] words, string? unit)
    {
        var known = unit is null ? null : Unit.Find(unit);
        bool turns = Has(words, Gyroscope);
        if (Has(words, "bias|drift|std|variance|covariance|jerk"))
        {
            return Measure.Other;
        }

        if (Has(words, Accelerometer))
        {
            return Has(words, "angular") ? Measure.Other : KindOfAcceleration(words);
        }

        // G and mG may be gauss, but m/s2 and deg/s leave no doubt.
        var other = Others.FirstOrDefault(each => Has(words, each.PlainWords) || Has(words, each.Words)).Measure;
        bool isRate = known?.Quantity == Quantity.AngularRate
            || ((turns || Has(words, "angle")) && Has(words, "rate|velocity|vel|speed"));
        if (other != Measure.Unstated)
        {
            return isRate ? Measure.AngularRate
                : known == Unit.MetresPerSecondSquared && other != Measure.Gravity ? Measure.Unstated
                : other;
        }

        var byUnit = Others.FirstOrDefault(each => Has([unit?.ToLowerInvariant() ?? ""], each.Units)).Measure;
        return Has(words, "gyr|gyro|gyroscope") ? Measure.AngularRate
            : turns ? (byUnit == Measure.Orientation ? byUnit : Measure.AngularRate)
            : Has(words, "a|gf") ? KindOfAcceleration(words)
            : Has(words, "g|w") ? Measure.AngularRate
            : words is ["q", _] ? Measure.Orientation
            : words is ["m", _] && known != Unit.MetresPerSecondSquared ? Measure.MagneticField
            : byUnit;
    }

    /// <summary>What a file's name or title says, if it names just one thing.</summary>
    public static Measure InTitle(string text)
    {
        string[] words = ColumnName.Words(text);
        bool accelerates = Has(words, Accelerometer);
        Measure[] named =
        [
            .. Others.Where(each => Has(words, each.PlainWords) && !(accelerates && each.Measure == Measure.Gravity))
                .Select(each => each.Measure),
            accelerates ? KindOfAcceleration(words) : Measure.Unstated,
            Has(words, "gyr|gyro|gyroscope|angular") ? Measure.AngularRate : Measure.Unstated,
            Has(words, "rotation") && Has(words, "vector") ? Measure.Orientation : Measure.Unstated,
        ];
        return named.Except([Measure.Unstated]).ToArray() is [var only] ? only : Measure.Unstated;
    }

    private static Measure KindOfAcceleration(string[] words) =>
        !Has(words, "gravity|grav") ? Has(words, "free|user") ? Measure.FreeAcceleration
            : Has(words, "linear|lin|body|earth|dynamic") ? Measure.LinearAcceleration
            : Measure.Acceleration
        : Has(words, "without|no|minus|excluding|removed|free") ? Measure.FreeAcceleration
        : Has(words, "with|including|incl|plus|and") ? Measure.Acceleration
        : Measure.Gravity;

    private static bool Has(string[] words, string choices)
    {
        foreach (var choice in choices.AsSpan().Split('|'))
        {
            foreach (string word in words)
            {
                if (word != "" && choices.AsSpan(choice).SequenceEqual(word))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
