using FogAccel.Model.Settings;

namespace FogAccel.Model.Sensors;

/// <summary>The <c>[insoles]</c> table.</summary>
internal sealed record InsoleSettings
{
    public const double NewtonsPerCount = 0.1;
    public const double MillimetresPerCount = 1.0 / 32;

    /// <summary>The signed width of a place in counts. Its velocity and acceleration then fit in 16 bits.</summary>
    public const int PlaceBits = 14;

    /// <summary>A foot with less than one part in this many of both feet's force is in the air.</summary>
    public const int SwingParts = 20;

    [Key("Where the left foot's force sensors lie: x to the right and y forward.",
        Required = true, Reach = Reach.Model)]
    public PlaceList? Left { get; init; }

    [Key("Where the right foot's force sensors lie. If left out, the mirror image of the left.", Reach = Reach.Model)]
    public PlaceList? Right { get; init; }

    [Key("Below this force, in newtons, a foot is in the air.", Min = NewtonsPerCount, Max = 1000, Reach = Reach.Model)]
    public double ContactN { get; init; } = 10;

    [Key("Backward or sideways movement faster than this, in mm/s, counts as a reversal or a deviation.",
        Min = 0, Max = 1000, Reach = Reach.Model)]
    public double StraySpeed { get; init; } = 50;

    /// <summary>Sensors under each foot.</summary>
    public int Count => Left!.Places.Count;

    public int ContactCounts => (int)Math.Round(ContactN / NewtonsPerCount);

    public static int Counts(double millimetres) => (int)Math.Round(millimetres / MillimetresPerCount);

    /// <summary>Where a foot's force sensors lie, in millimetres. Foot 0 is the left.</summary>
    public IReadOnlyList<(double X, double Y)> PlacesOf(int foot) =>
        foot == 0 ? Left!.Places : Right?.Places ?? [.. Left!.Places.Select(place => (-place.X, place.Y))];

    /// <summary>The longest step from one sample to the next that does not stray.</summary>
    public int StrayCounts(int sampleRate) => Counts(StraySpeed / sampleRate);
}

/// <summary>Points under a foot, in millimetres.</summary>
internal sealed record PlaceList(IReadOnlyList<(double X, double Y)> Places) : IListValue
{
    private const int Fewest = 2, Most = 16, Farthest = 250;

    public static string Allowed => $"{Fewest} to {Most} of [x, y] in mm, each from -{Farthest} to {Farthest}";

    public IEnumerable<object> Items => Places.Select(place => new object[] { place.X, place.Y });

    public static PlaceList? Parse(object[] items)
    {
        (double, double)[] places =
        [
            .. from item in items.OfType<object[]>()
               where item is [double and >= -Farthest and <= Farthest, double and >= -Farthest and <= Farthest]
               select ((double)item[0], (double)item[1]),
        ];
        return places.Length is >= Fewest and <= Most && places.Length == items.Length ? new PlaceList(places) : null;
    }

    public bool Equals(PlaceList? other) => other is not null && Places.SequenceEqual(other.Places);

    public override int GetHashCode() => Places.Aggregate(0, HashCode.Combine);
}
