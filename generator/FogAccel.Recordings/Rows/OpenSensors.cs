using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Timing;
using FogAccel.Study;

namespace FogAccel.Recordings.Rows;

/// <summary>All the sensors that a design reads, open side by side.</summary>
internal sealed class OpenSensors : IDisposable
{
    private readonly List<Sensor> _sensors = [];
    private readonly ReadOptions _options;

    /// <param name="path">Any one of a session's files.</param>
    /// <param name="options">Without a design, one sensor is read.</param>
    public OpenSensors(string path, ReadOptions options)
    {
        var plan = new SensorPlan(path, options);
        var heard = new HashSet<string>();
        (_options, Session) = (options, plan.Session);

        // Sensors in one file have the same things to say about it.
        options = options with { Warn = warning => (heard.Add(warning) ? _options.Warn : null)?.Invoke(warning) };
        try
        {
            foreach (var wanted in plan.Sensors)
            {
                _sensors.Add(Open(wanted, plan, plan.Sensors.Count > 1 ? options : _options));
                Check(wanted);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>It gives the times and the labels.</summary>
    public Sensor First => _sensors[0];

    public string? Session { get; }

    public IEnumerable<string> Files => _sensors.SelectMany(sensor => sensor.Files).Distinct();

    /// <summary>Gives the first sensor's samples the others' words, where all have some.</summary>
    public IEnumerable<TimedSample> Join(IEnumerable<TimedSample> first, double rate, CancellationToken cancellation) =>
        _sensors.Skip(1).Aggregate(first, (joined, other) =>
        {
            var readings = other.Read(needsLabels: false, null, cancellation);
            var samples = new Resampler(other.Lead.TimeBase.Rate, rate).Convert(readings);
            return new SensorJoin(First, other, rate).Join(joined, samples.Select(reading => reading.Rounded()));
        });

    public bool NextPart()
    {
        bool goesOn = First.NextPart();
        var astray = _sensors.Skip(1).FirstOrDefault(other =>
            other.NextPart() != goesOn || (other.Lead.Subject is { } subject && subject != First.Lead.Subject));
        return astray is null ? goesOn : throw FogAccelException.BadInput(
            $"{First.Lead.Path} and {astray.Lead.Path} do not hold the same subjects and trials in the same order.");
    }

    public void Dispose() => _sensors.ForEach(sensor => sensor.Dispose());

    private Sensor Open(WantedSensor wanted, SensorPlan plan, ReadOptions options)
    {
        // Axes that --columns names are the first sensor's, in its own file and in those that are like it.
        if (_sensors.Count > 0 && (wanted.Path == First.Lead.Path || wanted.Position == InsoleColumns.Sensor))
        {
            var axes = ColumnMap.AccelerometerRoles.Concat(ColumnMap.GyroscopeRoles);
            options = options with { Columns = GivenColumns.Without(options.Columns, axes) };
        }

        try
        {
            return Sensor.Open(wanted.Path, options with { Sensor = wanted.Position });
        }
        catch (FogAccelException error) when (error.InnerException is NoSuchSensorException offered
            && options.Design is { } design && wanted.Position is { } position
            && (wanted.IsNamedByFile || position != options.Sensor))
        {
            if (wanted.IsNamedByFile && position != InsoleColumns.Sensor)
            {
                return Sensor.Open(wanted.Path, options with { Sensor = null });
            }

            string lacked = position == InsoleColumns.Sensor ? position : $"sensor at {position}";
            string has = plan.Session is null ? offered.Message : string.Join(", ", plan.Elsewhere);
            throw FogAccelException.BadInput(
                $"{wanted.Path}: it has no {lacked}, which design {design.Name} reads. It has {has}.", offered);
        }
    }

    private void Check(WantedSensor wanted)
    {
        if (_options.Design is not { } design)
        {
            return;
        }

        var (sensor, path) = (_sensors[^1], wanted.Path);
        int perFoot = sensor.Lead.Kind.Columns.Forces.Length / 2;
        if (wanted.Position == InsoleColumns.Sensor && design.SensorSet.Insoles is { Count: var placed })
        {
            if (perFoot != placed)
            {
                throw FogAccelException.BadInput(
                    $"{path}: it has {perFoot} force sensors under each foot, and design {design.Name} has {placed}.");
            }
        }
        else if (perFoot > 0)
        {
            throw NoRecordingException.For(
                path, $"it has only insoles, and design {design.Name} reads an inertial sensor.");
        }
        else if (_sensors.SkipLast(1).Any(other => other.Lead.Path == path && other.Name == sensor.Name))
        {
            throw FogAccelException.BadInput($"{path}: two of design {design.Name}'s sensors both pick its "
                + $"{sensor.Name}. It has {string.Join(", ", sensor.Offered)}.");
        }
        else if (_sensors.Count > 1)
        {
            var site = design.SensorSet.Inertial[_sensors.Count - 1];
            design.RequireSensors(path, sensor.HasGyroscope, sensor.HasAccelerometer, site);
        }
    }
}
