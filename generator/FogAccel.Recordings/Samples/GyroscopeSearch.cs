using FogAccel.Model;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Finds the gyroscope of an accelerometer whose own rows have none: in columns with another time, in rows of its own,
/// or in a file beside it.
/// </summary>
internal static class GyroscopeSearch
{
    /// <summary>Opens the gyroscope; null if there is none.</summary>
    public static SensorStream? Open(SensorStream accelerometer, ReadSettings options)
    {
        var (columns, clock) = (accelerometer.Columns, accelerometer.TimeBase);
        if (columns.IsGiven(Role.Gx) && columns.SeparateGyroscope is null)
        {
            return null;
        }

        // The gyroscope may run at another rate, but its clock ticks as the accelerometer's does.
        var tick = clock.Unit == Unit.Ticks ? new Unit("ticks", Quantity.Time, clock.SecondsPerUnit) : null;
        bool hasClock = clock.Unit is not null && clock.Unit != Unit.Samples;
        options = options with { Rate = hasClock ? null : options.Rate };
        if (columns.SeparateGyroscope is { } ownColumns)
        {
            return SensorStream.Open(accelerometer.Path, options with { Columns = ownColumns }, tick);
        }

        if (accelerometer.GyroscopeRows is { } ownRows)
        {
            return SensorStream.Open(accelerometer.Path, options with { Rows = $"{options.Rows},{ownRows}" }, tick);
        }

        return SensorFile.Of(accelerometer.Path)?.GyroscopeFile is { } file
            ? OpenFile(file, accelerometer, options with { Columns = ColumnsInTwin(columns, options.Columns) }, tick)
            : null;
    }

    private static SensorStream? OpenFile(string file, SensorStream accelerometer, ReadSettings options, Unit? tick)
    {
        try
        {
            var gyroscope = SensorStream.Open(file, options, tick);
            if (!gyroscope.HasAccelerometer)
            {
                return gyroscope;
            }

            // With an accelerometer of its own, the file is another recording.
            gyroscope.Dispose();
        }
        catch (FogAccelException error) when (error.InnerException is NoRecordingException cause)
        {
            accelerometer.Warn($"it is read without {file}: {cause.Message}");
        }

        return null;
    }

    /// <summary>The <c>--columns</c> for the gyroscope's file, which is laid out as the accelerometer's is.</summary>
    private static string? ColumnsInTwin(ColumnMap accelerometer, string? given)
    {
        if (!accelerometer.IsGiven(Role.Ax))
        {
            return GivenColumns.Parse(given).TryGetValue(Role.Time, out string? time) ? $"time={time}" : null;
        }

        return GivenColumns.Format(
        [
            (Role.Time, accelerometer[Role.Time]),
            .. Roles.Accelerometer.Select(role => (role, (int?)null)),
            .. Roles.Gyroscope.Zip(accelerometer.Accelerometer, (role, column) => (role, (int?)column)),
        ]);
    }
}
