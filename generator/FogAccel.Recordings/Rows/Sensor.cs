using FogAccel.Model;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Timing;
using FogAccel.Study;

namespace FogAccel.Recordings.Rows;

/// <summary>One sensor's accelerometer and gyroscope, which may keep their own rows, times or files.</summary>
internal sealed class Sensor : IDisposable
{
    private Sensor(SensorStream lead, SensorStream? gyroscope) => (Lead, Gyroscope) = (lead, gyroscope);

    /// <summary>The stream that gives the times and the labels.</summary>
    public SensorStream Lead { get; }

    /// <summary>The stream that is joined to it, if the angular rate is elsewhere.</summary>
    public SensorStream? Gyroscope { get; }

    public string Name => Lead.Kind.Devices.Sensor ?? Lead.Kind.Columns.Sensor;

    /// <summary>Every sensor of its file.</summary>
    public IReadOnlyList<string> Offered => Lead.Kind.Devices.Sensors ?? Lead.Kind.Columns.Sensors;

    public bool HasAccelerometer => Lead.Acceleration is not null;

    public bool HasGyroscope => (Gyroscope ?? Lead).AngularRate is not null;

    public IEnumerable<string> Files => new[] { Lead.Path, Gyroscope?.Path }.OfType<string>();

    public static Sensor Open(string path, ReadOptions options)
    {
        var lead = SensorStream.Open(path, options);
        try
        {
            bool lacksOne = lead is { Acceleration: not null, AngularRate: null };
            return new Sensor(lead, lacksOne ? FindGyroscope(lead, options) : null);
        }
        catch
        {
            lead.Dispose();
            throw;
        }
    }

    /// <summary>The part's rows at the lead's rate, with short gaps bridged.</summary>
    public IEnumerable<Reading> Read(bool needsLabels, IProgress<double>? progress, CancellationToken cancellation)
    {
        var rows = Lead.Read(needsLabels, progress, cancellation);
        return Whole(Lead, Gyroscope is null ? rows : Joined(rows, Gyroscope, needsLabels, cancellation));
    }

    public bool NextPart()
    {
        bool goesOn = Lead.NextPart();
        return Gyroscope is null || (Gyroscope.NextPart() == goesOn && Gyroscope.Subject == Lead.Subject)
            ? goesOn
            : throw FogAccelException.BadInput(
                $"{Lead.Path} and {Gyroscope.Path} do not hold the same subjects and trials in the same order.");
    }

    public void Dispose()
    {
        Lead.Dispose();
        Gyroscope?.Dispose();
    }

    private static SensorStream? FindGyroscope(SensorStream lead, ReadOptions options)
    {
        var (columns, clock) = (lead.Kind.Columns, lead.TimeBase);
        if (columns.IsGiven(Role.Gx) && columns.GyroscopeApart is null)
        {
            return null;
        }

        // The gyroscope may run at another rate, but its clock ticks as the accelerometer's does.
        var tick = clock.Unit == Unit.Ticks ? new Unit("ticks", Quantity.Time, clock.SecondsPerUnit) : null;
        bool hasClock = clock.Unit is not null && clock.Unit != Unit.Samples;
        string? time = GivenColumns.Parse(options.Columns).GetValueOrDefault(Role.Time);
        var own = options with { Rate = hasClock ? null : options.Rate };
        if (columns.GyroscopeApart is { } apart)
        {
            return SensorStream.Open(lead.Path, own with { Columns = apart }, tick);
        }

        if (lead.Kind.Devices.GyroscopeRows is { } rows)
        {
            return SensorStream.Open(lead.Path, own with { Rows = $"{options.Rows},{rows}" }, tick);
        }

        if (SensorFile.Of(lead.Path)?.Gyroscope is not { } file)
        {
            return null;
        }

        try
        {
            // Columns that were named for the accelerometer's file stand for the same in its twin.
            string? twin = columns.IsGiven(Role.Ax)
                ? GivenColumns.Spell([
                    (Role.Time, columns[Role.Time]), .. ColumnMap.AccelerometerRoles.Select(role => (role, (int?)null)),
                    .. ColumnMap.GyroscopeRoles.Zip(columns.Accelerometer, (role, column) => (role, (int?)column)),
                ])
                : time is null ? null : $"time={time}";
            var gyroscope = SensorStream.Open(file, own with { Columns = twin }, tick);
            if (gyroscope is { Acceleration: null })
            {
                return gyroscope;
            }

            gyroscope.Dispose();
        }
        catch (FogAccelException error) when (error.InnerException is NoRecordingException cause)
        {
            lead.Warn($"it is read without {file}: {cause.Message}");
        }

        return null;
    }

    private static IEnumerable<Reading> Whole(SensorStream stream, IEnumerable<Reading> rows)
    {
        bool any = false;
        foreach (var reading in new GapFiller(stream.TimeBase.Rate, stream.Repairs).Fill(rows))
        {
            any = true;
            yield return reading;
        }

        string part = stream.Boundary is null ? "" : $"up to line {stream.Table.Line - 1}, ";
        if (any && stream.Repairs.ToString() is { Length: > 0 } repairs)
        {
            stream.Warn($"{part}{repairs}.");
        }

        if (stream.Repairs.DisputedRows > 0 && stream.Kind.Columns[Role.Counter] is { } counter)
        {
            stream.Warn(
                $"column {stream.Table.Describe(counter)} skips {stream.Repairs.DisputedRows:N0} rows, but the time " +
                $"does not, and is believed. To go by the count, give " +
                $"--columns time={counter + 1} --rate {stream.TimeBase.Rate}.");
        }
    }

    private IEnumerable<Reading> Joined(
        IEnumerable<Reading> rows, SensorStream gyroscope, bool needsLabels, CancellationToken cancellation)
    {
        double lag = Lead.LagOf(gyroscope);
        double rate = Math.Min(Lead.TimeBase.Rate, gyroscope.TimeBase.Rate);

        // Two clocks of one nominal rate differ a little, which is no reason to filter.
        rate = gyroscope.TimeBase.Rate < 1.02 * rate ? gyroscope.TimeBase.Rate : rate;
        var turns = Whole(gyroscope, gyroscope.Read(needsLabels, null, cancellation));
        var join = new GyroscopeJoin(new Resampler(gyroscope.TimeBase.Rate, rate).Convert(turns), 1 / rate, lag);
        foreach (var reading in join.Join(rows))
        {
            yield return reading;
        }

        if (!join.Overlaps)
        {
            throw FogAccelException.BadInput(
                $"{Lead.Path} and {gyroscope.Path} do not overlap in time: the gyroscope starts {Math.Abs(lag):N1} s " +
                $"{(lag < 0 ? "earlier" : "later")}. " +
                "Rename one if they are of different walks, or give --columns gx=none.");
        }
    }
}
