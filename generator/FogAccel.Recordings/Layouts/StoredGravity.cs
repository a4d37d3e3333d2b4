using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Layouts;

/// <summary>The gravity that was taken out of a table's acceleration, and stored in three columns of its own.</summary>
/// <param name="Axes">Its columns.</param>
/// <param name="Unit">Its unit, which its size shows.</param>
/// <param name="AccelerationUnit">The acceleration's unit: as it is stated, or else the same.</param>
internal sealed record StoredGravity(int[] Axes, Unit Unit, Unit AccelerationUnit)
{
    /// <summary>What turns its values into the acceleration's unit.</summary>
    public float Scale { get; } = (float)(Unit.Size / AccelerationUnit.Size);

    /// <summary>Null if the table stores no gravity for the sensor that is read, or that includes it already.</summary>
    /// <param name="table">The table.</param>
    /// <param name="columns">The roles of its columns.</param>
    /// <param name="stated">The acceleration's unit; null if nothing states it.</param>
    public static StoredGravity? Find(Table table, ColumnMap columns, Unit? stated)
    {
        if (columns.NameOf(Role.Ax) is not { } name || FindAxes(columns, name.Sensor) is not { } axes
            || new Gravity(table, axes) is not { SuggestedUnit: { } unit } gravity)
        {
            return null;
        }

        // With gravity, an acceleration has a mean of 1 g along it.
        double along = columns.Accelerometer.Zip(axes).Sum(pair => table.HeadValues(pair.First)
            .Zip(table.HeadValues(pair.Second), (a, g) => a * g).Where(double.IsFinite).Mean()) / gravity.UsualSize;
        var bySize = name.Measurement == Measurement.LinearAcceleration
            ? null
            : new Gravity(table, columns.Accelerometer).SuggestedUnit;
        bool includesIt = Math.Abs(along) * (stated ?? unit).Size > 0.5
            || (stated is null && Math.Abs(along) * bySize?.Size is > 0.8 and < 1.2);
        return name.Measurement == Measurement.FreeAcceleration || !includesIt
            ? new StoredGravity(axes, unit, stated ?? unit)
            : null;
    }

    /// <summary>The three columns of gravity whose name has no other words than the sensor's; or null.</summary>
    private static int[]? FindAxes(ColumnMap columns, string sensor) => columns.Names.Index()
        .Where(name => name.Item is { IsAxis: true, Measurement: Measurement.Gravity })
        .ExceptBy(columns.Used, name => name.Index)
        .GroupBy(name => name.Item.Sensor)
        .Where(axes => axes.Select(name => name.Item.AxisIndex).Order().SequenceEqual([0, 1, 2]))
        .Where(axes => SensorNames.Words(axes.Key).Except(SensorNames.Words(sensor))
            .All(word => word is "gravity" or "grav" or "vector"))
        .MaxBy(axes => axes.Key.Length)
        ?.OrderBy(name => name.Item.AxisIndex).Select(name => name.Index).ToArray();
}
