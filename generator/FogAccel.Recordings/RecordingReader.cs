using FogAccel.Model;
using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Rows;
using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Timing;
using FogAccel.Study;

namespace FogAccel.Recordings;

/// <summary>Streams a recording at a design's rate, with its subject and its labels, in constant memory.</summary>
internal sealed class RecordingReader : IDisposable
{
    private readonly ReadOptions _options;
    private readonly double? _sampleRate;
    private readonly bool _inParts;
    private readonly Queue<string> _mixedSubjects;
    private OpenSensors _sensors;
    private List<Episode>? _episodes;
    private BlockLabels _blocks = new();

    private RecordingReader(OpenSensors sensors, double? sampleRate, ReadOptions options, bool inParts)
    {
        (_sensors, _sampleRate, _options, _inParts) = (sensors, sampleRate, options, inParts);
        _mixedSubjects = new Queue<string>(Lead.MixedSubjects);
        if (!inParts && _mixedSubjects.TryPeek(out string? rows))
        {
            throw FogAccelException.BadInput($"{Path}: it holds several subjects, and one recording is needed here. " +
                $"Choose one, as with --rows {Cells.Quoted(rows)}.");
        }

        Lineage = Identify();
    }

    public string Path => Lead.Path;

    public Lineage Lineage { get; private set; }

    public string Layout => Lead.Kind.Layout.Name;

    /// <summary>The device or app that wrote it, if that had to be known.</summary>
    public string? Export => Lead.Kind.Export?.Name;

    public string Sensor => _sensors.First.Name;

    public IReadOnlyList<string> Sensors => _sensors.First.Offered;

    public double FileRate => Lead.TimeBase.Rate;

    public double SampleRate => _sampleRate ?? FileRate;

    public bool HasAccelerometer => _sensors.First.HasAccelerometer;

    public bool HasGravity => HasAccelerometer && !Lead.Units.LacksGravity;

    public bool HasGyroscope => _sensors.First.HasGyroscope;

    /// <summary>turning's files without labels, unless the leg moves: then the labels were taken out.</summary>
    public bool IsQuietStanding => Lead.Kind.Layout == Layouts.Layout.Turning && Lead.Kind.Columns[Role.Label] is null
        && _episodes is null && Lead.IsStill;

    /// <summary>Known once the samples have been read to the end.</summary>
    public bool HasCoarseLabels =>
        Lead.Kind.Layout == Layouts.Layout.Stanford && _episodes is null && _blocks.AreCoarse;

    /// <summary>Complete once the samples have been read to the end.</summary>
    public Repairs Repairs => Lead.Repairs;

    /// <summary>Complete once the samples have been read to the end.</summary>
    public Activities Activities { get; private set; } = new();

    /// <summary>The columns of each role that has any.</summary>
    public Dictionary<string, string> Columns => Enum.GetValues<Role>()
        .Select(role => (Role: role, In: ColumnMap.GyroscopeRoles.Contains(role) ? Turning : Lead))
        .Where(each => each.In.Kind.Columns[each.Role] is not null)
        .ToDictionary(
            each => each.Role.Name(),
            each => string.Join(" + ", each.In.Kind.Columns.All(each.Role).Select(each.In.Table.Describe)));

    public (string? Acceleration, string? AngularRate, string? Time) Units =>
        (Lead.Acceleration?.Name, Turning.AngularRate?.Name, Lead.TimeUnit);

    /// <summary>The flags that would confirm what had to be guessed.</summary>
    public ReadOptions Guesses => new()
    {
        Columns = Lead.Kind.GuessedColumns,
        Units = string.Join(',', Lead.Units.Guessed.Union(Turning.Units.Guessed)
            .Concat(Lead.TimeBase is { IsGuessed: true, Unit: { } unit } ? [unit] : [])
            .Select(each => each.Name)),
    };

    private SensorStream Lead => _sensors.First.Lead;

    private SensorStream Turning => _sensors.First.Gyroscope ?? Lead;

    /// <summary>Works out how to read a file from its first rows.</summary>
    /// <param name="path">A file, or the folder of one session's files.</param>
    /// <param name="sampleRate">With no rate, it is read at its own.</param>
    /// <param name="options">They go before those of a study file.</param>
    /// <param name="inParts">The caller goes on with <see cref="NextPart"/>. Else a second part is refused.</param>
    public static RecordingReader Open(
        string path, double? sampleRate, ReadOptions? options = null, bool inParts = false)
    {
        if (sampleRate is not (null or (>= 1 and <= Limits.HighestRate)))
        {
            throw new ArgumentOutOfRangeException(nameof(sampleRate), sampleRate, "No design has this rate.");
        }

        path = SensorFile.LeadIn(path) ?? path;
        options = StudyFile.Complete(options ?? new ReadOptions(), path);
        var sensors = new OpenSensors(path, options);
        try
        {
            return new RecordingReader(sensors, sampleRate, options, inParts);
        }
        catch
        {
            sensors.Dispose();
            throw;
        }
    }

    /// <summary>The samples, which can be gone through once.</summary>
    public IEnumerable<TimedSample> Read(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var whole = Required(_sensors.First.Read(needsLabels: _episodes is null, progress, cancellation));
        var labelled = _episodes is null ? whole : EpisodeLabels.Apply(whole, _episodes, FileRate, Path);
        var resampled = new Resampler(FileRate, SampleRate).Convert(Watched(labelled));
        return _sensors.Join(resampled.Select(reading => reading.Rounded()), SampleRate, cancellation);
    }

    /// <summary>After the samples have been read: moves to the table's next subject or trial, if it has one.</summary>
    public bool NextPart()
    {
        if (!_sensors.NextPart())
        {
            if (!_mixedSubjects.TryDequeue(out string? rows))
            {
                return false;
            }

            var next = new OpenSensors(Path, _options with { Rows = $"{_options.Rows},{rows}" });
            _sensors.Dispose();
            _sensors = next;
        }

        (Lineage, Activities, _blocks) = (Identify(), new Activities(), new BlockLabels());
        return true;
    }

    public void Dispose() => _sensors.Dispose();

    private Lineage Identify()
    {
        var lineage = new Lineage(_sensors, _options);
        if (EpisodeSearch.Find(lineage, _options) is { } list)
        {
            _episodes = list.Episodes(lineage, Lead.WallStart, FileRate, _options);
            return lineage with { List = list.Path, ListPart = list.PartFor(lineage) };
        }

        _episodes = null;
        return _inParts || _options.Events is not { } events || events == _options.Study?.Options.Events
            ? lineage
            : throw EpisodeSearch.NoMatch(events, lineage);
    }

    /// <summary>Whoever reads a single recording needs one, and no more.</summary>
    private IEnumerable<Reading> Required(IEnumerable<Reading> readings)
    {
        bool any = false;
        foreach (var reading in readings)
        {
            any = true;
            yield return reading;
        }

        if (!_inParts && Lead.Boundary is { } another)
        {
            throw another;
        }

        if (!any && !_inParts)
        {
            throw SensorStream.NoValues(Path);
        }
    }

    private IEnumerable<Reading> Watched(IEnumerable<Reading> readings)
    {
        foreach (var reading in readings)
        {
            _blocks.Add(reading, FileRate);
            Activities.Add(reading.Time, Lead.ActivityOf(reading));
            yield return reading;
        }
    }
}
