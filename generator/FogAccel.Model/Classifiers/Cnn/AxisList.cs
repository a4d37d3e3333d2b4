using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>Some of the inertial sensors' axes, each once, in a chosen order.</summary>
/// <param name="Axes">Without a position, an axis is the first sensor's.</param>
internal sealed record AxisList(IReadOnlyList<(string? Position, Signal Axis)> Axes) : IListValue
{
    public static AxisList All { get; } =
        new([.. Signal.Accel.Axes().Concat(Signal.Gyro.Axes()).Select(axis => ((string?)null, axis))]);

    public static string Allowed => $"some of {Key.Spell(All)}, each once; \"ankle_l.ax\" says whose";

    public IEnumerable<object> Items =>
        Axes.Select(each => each.Position is null ? each.Axis.Name() : $"{each.Position}.{each.Axis.Name()}");

    /// <summary>Null unless the items name distinct axes.</summary>
    public static AxisList? Parse(object[] items)
    {
        (string?, Signal)[] axes =
        [
            .. (from item in items.OfType<string>()
                let parts = item.Trim().ToLowerInvariant().Split('.', 2)
                from known in All.Axes
                where known.Axis.Name() == parts[^1]
                select (parts.Length > 1 ? parts[0] : null, known.Axis)).Distinct(),
        ];
        return axes.Length > 0 && axes.Length == items.Length ? new AxisList(axes) : null;
    }

    /// <summary>A list that reads this one's axes from a sensor at each of the given positions.</summary>
    public AxisList On(IEnumerable<string?> positions) =>
        new([.. positions.SelectMany(_ => Axes.Select(each => each.Axis).Distinct(), (at, axis) => (at, axis))]);

    public bool Equals(AxisList? other) => other is not null && Axes.SequenceEqual(other.Axes);

    public override int GetHashCode() => Axes.Aggregate(0, HashCode.Combine);
}
