using FogAccel.Model;
using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Samples;
using FogAccel.Recordings.Subjects;
using FogAccel.Recordings.Timing;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Studies;

/// <summary>
/// Streams a recording at a design's rate, with its subject and its labels, in constant memory. A table with several
/// subjects or trials is read part by part, each as a recording of its own.
/// </summary>
internal sealed class RecordingReader : IDisposable
{
    private readonly ReadSettings _options;
    private readonly double? _sampleRate;
    private readonly bool _inParts;
    private readonly Queue<string> _otherSubjectRows;
    private OpenSensors _sensors;
    private ListedEpisodes? _episodes;
    private CoarseLabelCheck _coarseLabels = new();

    private RecordingReader(OpenSensors sensors, double? sampleRate, ReadSettings options, bool inParts)
    {
        (_sensors, _sampleRate, _options, _inParts) = (sensors, sampleRate, options, inParts);
        _otherSubjectRows = new Queue<string>(First.OtherSubjectRows);
        if (!inParts && _otherSubjectRows.TryPeek(out string? rows))
        {
            throw FogAccelException.BadInput($"{Path}: it holds several subjects, and one recording is needed here. " +
                $"Choose one, as with --rows {Cells.Quoted(rows)}.");
        }

        (Identity, _episodes) = Identify();
    }

    /// <summary>The file that gives the times and the labels.</summary>
    public string Path => First.Path;

    /// <summary>Whose the current part is, and which files it comes from.</summary>
    public RecordingIdentity Identity { get; private set; }

    /// <summary>What a list says of the current part; null if it has no list.</summary>
    public ListedEpisodes? Listed => _episodes;

    /// <summary>How the first sensor is read.</summary>
    public SensorDescription Sensor => First.Description;

    /// <summary>The rate at which samples are given.</summary>
    public double SampleRate => _sampleRate ?? Sensor.Rate;

    /// <summary>
    /// Whether this is one of the quiet-standing files of the data set "turning". They have no labels, but a file
    /// without labels in which the leg moves has had them taken out.
    /// </summary>
    public bool IsQuietStanding =>
        Sensor.Layout == Layout.Turning && !Sensor.Columns.ContainsKey(Role.Label) && _episodes is null
        && Sensor.IsStill;

    /// <summary>Whether each 2 s block has one label. Known once the samples have been read to the end.</summary>
    public bool HasCoarseLabels => Sensor.Layout == Layout.Stanford && _episodes is null && _coarseLabels.AreCoarse;

    /// <summary>
    /// What was mended in the first sensor's rows. Complete once the samples have been read to the end.
    /// </summary>
    public Repairs Repairs => First.Repairs;

    /// <summary>What the wearer was doing. Complete once the samples have been read to the end.</summary>
    public Activities Activities { get; private set; } = new();

    private Sensor First => _sensors.First;

    /// <summary>Works out how to read a file from its first rows.</summary>
    /// <param name="path">A file, or the folder of one session's files.</param>
    /// <param name="sampleRate">The rate to give samples at; null for the file's own.</param>
    /// <param name="options">The flags, which go before those of a study file.</param>
    /// <param name="inParts">The caller goes on with <see cref="NextPart"/>. Else a second part is refused.</param>
    public static RecordingReader Open(
        string path, double? sampleRate, ReadSettings? options = null, bool inParts = false)
    {
        if (sampleRate is not (null or (>= 1 and <= Limits.HighestRate)))
        {
            throw new ArgumentOutOfRangeException(nameof(sampleRate), sampleRate, "No design has this rate.");
        }

        path = SensorFile.MainFileIn(path) ?? path;
        options = StudyFileReader.Complete(options ?? new ReadSettings(), path);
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

    /// <summary>The current part's samples, which can be gone through once.</summary>
    public IEnumerable<TimedSample> Read(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var rows = First.Read(needsLabels: _episodes is null, progress, cancellation);
        if (!_inParts)
        {
            rows = RequireOneRecording(rows);
        }

        if (_episodes is not null)
        {
            rows = EpisodeLabels.Apply(rows, _episodes, Sensor.Rate, Path);
        }

        var resampled = new Resampler(Sensor.Rate, SampleRate).Convert(NoteLabelsAndActivities(rows));
        return _sensors.JoinOthers(resampled.Select(TimedSample.From), SampleRate, cancellation);
    }

    /// <summary>
    /// After the samples have been read, moves to the next subject or trial. Returns false if there is none.
    /// </summary>
    public bool NextPart()
    {
        if (!_sensors.NextPart())
        {
            // Subjects whose rows take turns each need a pass of their own over the file.
            if (!_otherSubjectRows.TryDequeue(out string? rows))
            {
                return false;
            }

            var next = new OpenSensors(Path, _options with { Rows = $"{_options.Rows},{rows}" });
            _sensors.Dispose();
            _sensors = next;
        }

        (Identity, _episodes) = Identify();
        Activities = new Activities();
        _coarseLabels = new CoarseLabelCheck();
        return true;
    }

    public void Dispose() => _sensors.Dispose();

    /// <summary>Finds out whose the current part is, and its episodes if a list has them.</summary>
    private (RecordingIdentity, ListedEpisodes?) Identify()
    {
        var identity = new RecordingIdentity(Sensor, _sensors.Files, _sensors.Session, _options);
        if (EpisodeSearch.Find(identity, _options) is { } list)
        {
            var episodes = list.Episodes(identity, Sensor.StartTime, Sensor.Rate, _options);
            string? part = list.Owners.PartFor(identity);
            return (identity with { EpisodeFile = list.Path, EpisodeListPart = part }, episodes);
        }

        // Among many recordings, or under a study file's lists, one may well have none.
        if (!_inParts && _options.Events is { } events && events != _options.Study?.Flags.Events)
        {
            throw EpisodeSearch.NoMatch(events, identity, _options.Cache);
        }

        return (identity, null);
    }

    /// <summary>Passes the rows on, and at their end refuses a file that has none, or has a second part.</summary>
    private IEnumerable<Reading> RequireOneRecording(IEnumerable<Reading> rows)
    {
        bool any = false;
        foreach (var row in rows)
        {
            any = true;
            yield return row;
        }

        if (First.NextPartRefusal is { } refusal)
        {
            throw refusal;
        }

        if (!any)
        {
            throw SensorStream.NoValues(Path);
        }
    }

    private IEnumerable<Reading> NoteLabelsAndActivities(IEnumerable<Reading> rows)
    {
        double rate = Sensor.Rate;
        foreach (var row in rows)
        {
            _coarseLabels.Add(row, rate);
            Activities.Add(row.Time, row.Activity);
            yield return row;
        }
    }
}
