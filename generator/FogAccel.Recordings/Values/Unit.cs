using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Model;

namespace FogAccel.Recordings.Values;

/// <summary>What a unit is a unit of.</summary>
internal enum Quantity
{
    Acceleration,
    AngularRate,
    Time,
}

/// <summary>A unit, and its size in g, deg/s or seconds.</summary>
internal sealed partial record Unit(string Name, Quantity Quantity, double Size)
{
    public static readonly Unit G = new("g", Quantity.Acceleration, 1);
    public static readonly Unit MilliG = new("mg", Quantity.Acceleration, 1e-3);
    public static readonly Unit MetresPerSecondSquared = new("m/s2", Quantity.Acceleration, 1 / 9.80665);
    public static readonly Unit DegreesPerSecond = new("deg/s", Quantity.AngularRate, 1);
    public static readonly Unit RadiansPerSecond = new("rad/s", Quantity.AngularRate, 180 / Math.PI);
    public static readonly Unit Seconds = new("s", Quantity.Time, 1);

    /// <summary>Time as a count of samples, whose size is that of the rate.</summary>
    public static readonly Unit Samples = new("samples", Quantity.Time, double.NaN);

    /// <summary>Time in steps of a clock whose speed only the rate tells.</summary>
    public static readonly Unit Ticks = new("ticks", Quantity.Time, double.NaN);

    // Spellings are matched without punctuation. A ? is a sign beyond ASCII, which each code page puts elsewhere.
    private static readonly (Unit Unit, string Spellings)[] Known =
    [
        (G, "g gs"),
        (MilliG, "mg millig"),
        (MetresPerSecondSquared, "m/s2 m/s? m/s/s m/sec2 ms2 ms? mps2 mss"),
        (new("counts", Quantity.Acceleration, Sample.GPerCount), "counts"),
        (DegreesPerSecond, "deg/s deg/sec degree/s degrees/s degrees/sec degrees/second dps degs degps ?/s ?/sec"),
        (RadiansPerSecond, "rad/s rad/sec radians/s radians/sec radians/second rads radps rads1"),
        (new("mdeg/s", Quantity.AngularRate, 1e-3), "mdeg/s mdps"),
        (new("counts", Quantity.AngularRate, Sample.DegreesPerSecondPerCount), "counts"),
        (Seconds, "s sec secs second seconds"),
        (new("ms", Quantity.Time, 1e-3), "ms msec msecs millis millisecond milliseconds"),
        (new("us", Quantity.Time, 1e-6), "us ?s usec micros microseconds"),
        (new("ns", Quantity.Time, 1e-9), "ns nsec nanos nanoseconds"),
        (new("days", Quantity.Time, 86_400), "days"),
        (Samples, "samples sample frames frame"),
        (Ticks, "ticks tick"),
    ];

    private static readonly ILookup<string, Unit> BySpelling = Known
        .SelectMany(known => known.Spellings.Split(' '), (known, spelling) => (known.Unit, spelling))
        .ToLookup(each => each.spelling, each => each.Unit);

    /// <summary>Whether the size is known. That of samples and ticks depends on the file's rate.</summary>
    public bool IsFixed => !double.IsNaN(Size);

    public static IEnumerable<Unit> Of(Quantity quantity) =>
        Known.Select(known => known.Unit).Where(unit => unit.Quantity == quantity);

    /// <summary>The names of a quantity's units, for a message.</summary>
    public static string Names(Quantity quantity) => string.Join(", ", Of(quantity).Select(unit => unit.Name));

    /// <summary>The unit that a text spells, perhaps with a factor as in 0.061mg or 1/32768s; or null.</summary>
    public static Unit? Find(string text, Quantity? quantity = null)
    {
        string factor = Factor().Match(text).Value;
        string spelling = NonAscii().Replace(Punctuation().Replace(text[factor.Length..], ""), "?").ToLowerInvariant();
        var unit = BySpelling[spelling].FirstOrDefault(unit => quantity is null || unit.Quantity == quantity);
        if (unit is null || factor == "")
        {
            return unit;
        }

        double times = Value(factor);
        return unit.IsFixed && times > 0 && double.IsFinite(times)
            ? new Unit($"{factor}{unit.Name}", unit.Quantity, unit.Size * times)
            : null;
    }

    private static double Value(string factor) => factor.Split('/')
        .Select(part => double.Parse(part, CultureInfo.InvariantCulture))
        .Aggregate((top, bottom) => top / bottom);

    [GeneratedRegex(@"^[0-9]+(\.[0-9]+)?(/[0-9]+(\.[0-9]+)?)?")]
    private static partial Regex Factor();

    [GeneratedRegex(@"[\s_^*.\-\[\]()]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"[^\x00-\x7f]+")]
    private static partial Regex NonAscii();
}
