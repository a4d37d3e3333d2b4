using System.Text.RegularExpressions;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Sensors;

/// <summary>Where the inertial sensors are worn. Each name becomes part of a Verilog port's.</summary>
internal sealed partial record PositionList(IReadOnlyList<string> Names) : IListValue
{
    public const int Most = 3;

    public static string Allowed =>
        $"1 to {Most} different positions in lower case, such as [\"ankle_r\", \"ankle_l\"]; an insole is none";

    public IEnumerable<object> Items => Names;

    public static PositionList? Parse(object[] items)
    {
        string[] names = [.. items.OfType<string>().Where(name => Position().IsMatch(name)).Distinct()];
        return names.Length is > 0 and <= Most && names.Length == items.Length ? new PositionList(names) : null;
    }

    public bool Equals(PositionList? other) => other is not null && Names.SequenceEqual(other.Names);

    public override int GetHashCode() => Names.Aggregate(0, HashCode.Combine);

    [GeneratedRegex(@"^(?!insole|fog(_|$))[a-z][a-z0-9_]{0,23}\z")]
    private static partial Regex Position();
}
