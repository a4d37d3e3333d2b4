using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Names;

/// <summary>What a sensor's three axes measure. Where a file offers several, the first in this order is read.</summary>
internal enum Measurement
{
    Unstated,
    Acceleration,

    /// <summary>Called "linear". Phones mean by that "without gravity", and robots only "not angular".</summary>
    LinearAcceleration,

    /// <summary>Acceleration from which gravity has been taken out.</summary>
    FreeAcceleration,
    AngularRate,
    Gravity,
    MagneticField,
    Orientation,
    Other,
}

/// <summary>
/// Tells what is measured from the words and the unit in a column's name, or from a file's name or title.
/// </summary>
internal static class Measurements
{
    public const string AccelerometerWords = "acc|accel|accl|acceleration|accelerometer|gforce";
    public const string GyroscopeWords = "gyr|gyro|gyroscope|omega|angular|rotation";

    // A file's name or title is believed only for the plain words; the others count in the name of an axis.
    private static readonly (Measurement Measurement, string PlainWords, string Words, string Units)[] Unusable =
    [
        (Measurement.Gravity, "gravity", "grav", ""),
        (Measurement.MagneticField, "mag|magnetometer|magnetic|compass", "magn|magnet|magneto",
            "t|ut|µt|μt|mt|nt|gauss|mgauss"),
        (Measurement.Orientation, "orientation|quaternion|quaternions|euler|attitude",
            "quat|dq|ori|angle|angles|tilt|heading|vector|roll|pitch|yaw|q0|q1|q2|q3|qw",
            "deg|°|degrees|rad"),
        (Measurement.Other, "", "position|pos|displacement|shift|velocity|vel|speed|dv|force|moment|cop|marker|gaze",
            "m|mm|cm|um|m/s|mm/s|n|nm|px|hz"),
    ];

    public static bool IsAcceleration(this Measurement measurement) =>
        measurement is Measurement.Acceleration or Measurement.LinearAcceleration or Measurement.FreeAcceleration;

    /// <summary>Whether it is known to be neither an acceleration nor an angular rate.</summary>
    public static bool IsUnusable(this Measurement measurement) =>
        measurement is Measurement.Gravity or Measurement.MagneticField or Measurement.Orientation or Measurement.Other;

    /// <summary>What a message calls a measurement that cannot be used.</summary>
    public static string Describe(this Measurement measurement) => measurement switch
    {
        Measurement.Gravity => "the direction of gravity",
        Measurement.MagneticField => "a magnetic field",
        Measurement.Orientation => "an orientation",
        _ => "another quantity",
    };

    /// <summary>What a column measures, by the words of its name and its unit as that is spelled.</summary>
    public static Measurement OfAxis(string[] words, string? unitText)
    {
        if (Has(words, "bias|drift|std|variance|covariance|jerk"))
        {
            return Measurement.Other;
        }

        if (Has(words, AccelerometerWords))
        {
            return Has(words, "angular") ? Measurement.Other : KindOfAcceleration(words);
        }

        var unit = unitText is null ? null : Unit.Find(unitText);
        var byWord = Unusable.FirstOrDefault(each => Has(words, each.PlainWords) || Has(words, each.Words)).Measurement;
        if (byWord != Measurement.Unstated)
        {
            return Overruled(byWord, words, unit);
        }

        var byUnit = Unusable.FirstOrDefault(each => Has([unitText?.ToLowerInvariant() ?? ""], each.Units)).Measurement;
        return words switch
        {
            _ when Has(words, "gyr|gyro|gyroscope") => Measurement.AngularRate,

            // A rotation in degrees is an angle, and no rate.
            _ when Has(words, GyroscopeWords) => byUnit == Measurement.Orientation ? byUnit : Measurement.AngularRate,
            _ when Has(words, "a|gf") => KindOfAcceleration(words),
            _ when Has(words, "g|w") => Measurement.AngularRate,
            ["q", _] => Measurement.Orientation,
            ["m", _] when unit != Unit.MetresPerSecondSquared => Measurement.MagneticField,
            _ => byUnit,
        };
    }

    /// <summary>What a file's name or title says that it measures. Unstated unless it names just one thing.</summary>
    public static Measurement InTitle(string text)
    {
        string[] words = ColumnName.Words(text);
        var named = Unusable.Where(each => Has(words, each.PlainWords)).Select(each => each.Measurement).ToHashSet();
        if (Has(words, AccelerometerWords))
        {
            // In "acceleration without gravity", the gravity only describes the acceleration.
            named.Remove(Measurement.Gravity);
            named.Add(KindOfAcceleration(words));
        }

        if (Has(words, "gyr|gyro|gyroscope|angular"))
        {
            named.Add(Measurement.AngularRate);
        }

        if (Has(words, "rotation") && Has(words, "vector"))
        {
            named.Add(Measurement.Orientation);
        }

        return named.Count == 1 ? named.Single() : Measurement.Unstated;
    }

    /// <summary>
    /// Corrects what a single word suggests. "Angular velocity" is a rate, and m/s2 and deg/s leave no doubt, whereas G
    /// and mG may be gauss.
    /// </summary>
    private static Measurement Overruled(Measurement byWord, string[] words, Unit? unit)
    {
        bool isAngular = Has(words, GyroscopeWords) || Has(words, "angle");
        if (unit?.Quantity == Quantity.AngularRate || (isAngular && Has(words, "rate|velocity|vel|speed")))
        {
            return Measurement.AngularRate;
        }

        return unit == Unit.MetresPerSecondSquared && byWord != Measurement.Gravity ? Measurement.Unstated : byWord;
    }

    private static Measurement KindOfAcceleration(string[] words)
    {
        if (Has(words, "gravity|grav"))
        {
            if (Has(words, "without|no|minus|excluding|removed|free"))
            {
                return Measurement.FreeAcceleration;
            }

            return Has(words, "with|including|incl|plus|and") ? Measurement.Acceleration : Measurement.Gravity;
        }

        if (Has(words, "free|user"))
        {
            return Measurement.FreeAcceleration;
        }

        return Has(words, "linear|lin|body|earth|dynamic") ? Measurement.LinearAcceleration : Measurement.Acceleration;
    }

    /// <summary>Whether any of the words is among the choices, which are parted by bars.</summary>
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
