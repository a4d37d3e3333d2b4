namespace FogAccel.Model;

/// <summary>Some of the sensor's six axes, each once, in a chosen order.</summary>
internal sealed record AxisList(IReadOnlyList<Signal> Axes)
{
    public static AxisList All { get; } = new([.. Signal.Accel.Axes(), .. Signal.Gyro.Axes()]);

    /// <summary>Null unless the items name distinct axes.</summary>
    public static AxisList? Parse(object[] items)
    {
        Signal[] axes =
        [
            .. items.SelectMany(item => All.Axes.Where(axis =>
                axis.Name().Equals((item as string)?.Trim(), StringComparison.OrdinalIgnoreCase))).Distinct(),
        ];
        return axes.Length > 0 && axes.Length == items.Length ? new AxisList(axes) : null;
    }

    public bool Equals(AxisList? other) => other is not null && Axes.SequenceEqual(other.Axes);

    public override int GetHashCode() => Axes.Aggregate(0, HashCode.Combine);
}
