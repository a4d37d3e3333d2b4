using FogAccel.Model;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Timing;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Finds the gyroscope or the gravity of an accelerometer whose own rows have none: in columns with another time, in
/// rows of its own, or in a file beside it.
/// </summary>
internal static class StreamSearch
{
    /// <summary>Opens the gyroscope; null if there is none.</summary>
    public static SensorStream? OpenGyroscope(SensorStream accelerometer, ReadSettings options)
    {
        var columns = accelerometer.Columns;
        if (columns.IsGiven(Role.Gx) && columns.SeparateGyroscope is null)
        {
            return null;
        }

        (options, var tick) = OnSameClock(accelerometer.TimeBase, options);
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

    /// <summary>Opens the gravity, which the stream gives as its acceleration; null if none is stored.</summary>
    public static SensorStream? OpenGravity(SensorStream accelerometer, ReadSettings options)
    {
        string columns = GivenColumns.Without(options.Columns, Roles.Axes);
        (options, var tick) = OnSameClock(accelerometer.TimeBase, options with { ReadsGravity = true, Sensor = null });
        if (accelerometer.GravityRows is { } ownRows)
        {
            var ofRows = options with { Columns = columns, Rows = $"{options.Rows},{ownRows}" };
            return SensorStream.Open(accelerometer.Path, ofRows, tick);
        }

        if (SensorFile.Of(accelerometer.Path)?.GravityFile is not { } file)
        {
            return null;
        }

        try
        {
            return SensorStream.Open(file, options with { Columns = TimeOnly(columns) }, tick);
        }
        catch (FogAccelException error) when (error.InnerException is NoRecordingException cause)
        {
            accelerometer.Warn($"it is read without {file}: {cause.Message}");
            return null;
        }
    }

    /// <summary>The other stream may run at another rate, but its clock ticks as the accelerometer's does.</summary>
    private static (ReadSettings Options, Unit? Tick) OnSameClock(TimeBase clock, ReadSettings options)
    {
        var tick = clock.Unit == Unit.Ticks ? new Unit("ticks", Quantity.Time, clock.SecondsPerUnit) : null;
        bool hasClock = clock.Unit is not null && clock.Unit != Unit.Samples;
        return (options with { Rate = hasClock ? null : options.Rate }, tick);
    }

    private static string? TimeOnly(string? columns) =>
        GivenColumns.Parse(columns).TryGetValue(Role.Time, out string? time) ? $"time={time}" : null;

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
            return TimeOnly(given);
        }

        return GivenColumns.Format(
        [
            (Role.Time, accelerometer[Role.Time]),
            .. Roles.Accelerometer.Select(role => (role, (int?)null)),
            .. Roles.Gyroscope.Zip(accelerometer.Accelerometer, (role, column) => (role, (int?)column)),
        ]);
    }
}
