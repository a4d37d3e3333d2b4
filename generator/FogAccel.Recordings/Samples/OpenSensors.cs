using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// All the sensors that a design reads, open side by side. The first gives the times and the labels, and the others are
/// joined to it.
/// </summary>
internal sealed class OpenSensors : IDisposable
{
    private readonly List<Sensor> _sensors = [];
    private readonly SensorPlan _plan;

    /// <param name="path">Any one of a session's files.</param>
    /// <param name="options">Without a design among them, one sensor is opened.</param>
    public OpenSensors(string path, ReadSettings options)
    {
        _plan = new SensorPlan(path, options);
        if (_plan.Sensors.Count > 1)
        {
            // Sensors in one file have the same things to say about it.
            options = options with { Warn = WithoutRepeats(options.Warn) };
        }

        try
        {
            foreach (var wanted in _plan.Sensors)
            {
                _sensors.Add(Open(wanted, options));
                if (options.Design is { } design)
                {
                    CheckLastOpened(wanted, design);
                }
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The sensor that gives the times and the labels.</summary>
    public Sensor First => _sensors[0];

    /// <summary>The name that the sensors' files share, where each is called after a position; else null.</summary>
    public string? Session => _plan.Session;

    public IEnumerable<string> Files => _sensors.SelectMany(sensor => sensor.Files).Distinct();

    /// <summary>
    /// Adds the other sensors' words to the first one's samples, and leaves out those for which any has none.
    /// </summary>
    public IEnumerable<TimedSample> JoinOthers(
        IEnumerable<TimedSample> samples, double rate, CancellationToken cancellation)
    {
        foreach (var other in _sensors.Skip(1))
        {
            var readings = other.Read(needsLabels: false, progress: null, cancellation);
            var resampled = new Resampler(other.Description.Rate, rate).Convert(readings);
            samples = new SensorJoin(First, other, rate).Join(samples, resampled.Select(TimedSample.From));
        }

        return samples;
    }

    /// <summary>Moves every sensor to the next subject or trial. Returns false if there is none.</summary>
    public bool NextPart()
    {
        bool hasNext = First.NextPart();
        foreach (var other in _sensors.Skip(1))
        {
            if (other.NextPart() != hasNext || (other.Subject is not null && other.Subject != First.Subject))
            {
                throw Sensor.PartsDiffer(First.Path, other.Path);
            }
        }

        return hasNext;
    }

    public void Dispose() => _sensors.ForEach(sensor => sensor.Dispose());

    private static Action<string> WithoutRepeats(Action<string>? warn)
    {
        var said = new HashSet<string>();
        return warning =>
        {
            if (said.Add(warning))
            {
                warn?.Invoke(warning);
            }
        };
    }

    private Sensor Open(WantedSensor wanted, ReadSettings options)
    {
        // Axes that --columns names are the first sensor's, in its own file and in those that are like it.
        bool isInsoles = wanted.Position == SensorNames.Insoles;
        if (_sensors.Count > 0 && (wanted.Path == First.Path || isInsoles))
        {
            options = options with { Columns = GivenColumns.Without(options.Columns, Roles.Axes) };
        }

        // If --sensor chose the position, the plain refusal is right. If the design did, the refusal must say so.
        bool isDesignsChoice = wanted.Position is not null
            && (wanted.IsNamedByFile || wanted.Position != options.Sensor);
        try
        {
            return Sensor.Open(wanted.Path, options with { Sensor = wanted.Position });
        }
        catch (FogAccelException error) when (error.InnerException is NoSuchSensorException offered
            && isDesignsChoice && options.Design is not null)
        {
            // A file that is called after the position need not repeat it in its columns.
            if (wanted.IsNamedByFile && !isInsoles)
            {
                return Sensor.Open(wanted.Path, options with { Sensor = null });
            }

            string lacked = isInsoles ? SensorNames.Insoles : $"sensor at {wanted.Position}";
            string has = _plan.Session is null ? offered.Message : string.Join(", ", _plan.PositionsOfFiles);
            throw FogAccelException.BadInput(
                $"{wanted.Path}: it has no {lacked}, which design {options.Design.Name} reads. It has {has}.", offered);
        }
    }

    /// <summary>Refuses the sensor that was just opened if it is not what the design needs in its place.</summary>
    private void CheckLastOpened(WantedSensor wanted, Design design)
    {
        string path = wanted.Path;
        var sensor = _sensors[^1].Description;
        int perFoot = sensor.ForcesPerFoot;
        if (wanted.Position == SensorNames.Insoles && design.SensorSet.Insoles is { Count: var placed })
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
        else if (_sensors.SkipLast(1).Any(other => other.Path == path && other.Description.Name == sensor.Name))
        {
            throw FogAccelException.BadInput($"{path}: two of design {design.Name}'s sensors both pick its "
                + $"{sensor.Name}. It has {string.Join(", ", sensor.OfferedSensors)}.");
        }
        else if (_sensors.Count > 1)
        {
            var site = design.SensorSet.Inertial[_sensors.Count - 1];
            design.RequireSensors(path, sensor.HasGyroscope, sensor.HasAccelerometer, site);
        }
    }
}
