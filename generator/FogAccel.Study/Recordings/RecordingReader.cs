using System.Numerics;
using FogAccel.Model;
using MathNet.Numerics.Statistics;

namespace FogAccel.Study;

/// <summary>Streams one sensor of a file at a design's rate, in constant memory.</summary>
internal sealed class RecordingReader : IDisposable
{
    private const int RowsPerReport = 4096;

    // Quiet standing sways by a few mg; a step shakes the shank by hundreds.
    private const double StandingSwayInG = 0.05;

    private readonly Table _table;
    private readonly Layout _layout;
    private readonly ColumnMap _columns;
    private readonly RowParser _parser;
    private readonly TimeBase _timeBase;
    private readonly Action<string>? _warn;
    private readonly List<Reading> _head = [];
    private readonly Unit _acceleration;
    private readonly Unit? _angularRate;
    private readonly List<Episode>? _episodes;
    private readonly BlockLabels _blocks = new();

    private RecordingReader(Table table, double? sampleRate, ReadOptions options)
    {
        (_table, _warn) = (table, options.Warn);
        var given = new GivenUnits(options.Units);
        (_layout, _columns) = Study.Layout.Recognise(table, options, given, Warn);
        EpisodeFile = EpisodeList.Find(Path, options.Events);
        _episodes = EpisodeFile is null ? null : EpisodeList.Read(EpisodeFile);
        bool fromOne = given.LabelsCountFromOne ?? _layout == Study.Layout.Daphnet;
        _parser = new RowParser(table, _columns, fromOne, isListed: _episodes is not null);
        while (_head.Count < table.Head.Count && _parser.Next() is { } row)
        {
            _head.Add(row);
        }

        var units = new UnitChoice(table, _columns, _layout, given, Warn);
        var times = _columns[Role.Time] is null ? null : _head.ConvertAll(row => row.Time);
        var timeUnit = _parser.HasTimestamps ? Unit.Seconds : units.Time();
        _timeBase = TimeBase.Find(Path, times, timeUnit, options.Rate, _layout, Warn);
        _acceleration = units.Acceleration();
        _angularRate = ColumnMap.Gyroscope.Any(role => _columns[role] is not null) ? units.AngularRate() : null;
        SampleRate = sampleRate ?? FileRate;
        Subject = _layout.Subject(Path, _parser.Subject);
        foreach (string doubt in Doubts.About(table, _layout, _columns, options))
        {
            Warn(doubt);
        }
    }

    public string Path => _table.Path;

    public string Subject { get; }

    /// <summary>The list that the labels come from, if they do.</summary>
    public string? EpisodeFile { get; }

    public string DataSetName => _layout.Rate is not null ? _layout.Name
        : System.IO.Path.GetFileName(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))) ?? "";

    /// <summary>Alike for the files of one device.</summary>
    public string Form => $"{FileRate:G2} Hz: {string.Join(',', _table.Header)}";

    /// <summary>Complete once the samples have been read to the end.</summary>
    public Activities Activities { get; } = new();

    public string Layout => _layout.Name;

    public string Sensor => _columns.Sensor;

    public IReadOnlyList<string> Sensors => _columns.Sensors;

    public double FileRate => _timeBase.Rate;

    public double SampleRate { get; }

    public bool HasGyroscope => _angularRate is not null;

    /// <summary>turning's files without labels, unless the leg moves: then the labels were taken out.</summary>
    public bool IsQuietStanding => _layout == Study.Layout.Turning && _columns[Role.Label] is null
        && _episodes is null
        && _head.Select(row => row.Acceleration.Length() * _acceleration.Size).StandardDeviation() < StandingSwayInG;

    /// <summary>Known once the samples have been read to the end.</summary>
    public bool HasCoarseLabels => _layout == Study.Layout.Stanford && _episodes is null && _blocks.AreCoarse;

    /// <summary>Complete once the samples have been read to the end.</summary>
    public Repairs Repairs { get; } = new();

    /// <summary>The columns of each role that has any.</summary>
    public Dictionary<string, string> Columns => Enum.GetValues<Role>()
        .Where(role => _columns[role] is not null)
        .ToDictionary(role => role.Name(), role => string.Join(" + ", _columns.All(role).Select(_table.Describe)));

    public (string Acceleration, string? AngularRate, string? Time) Units =>
        (_acceleration.Name, _angularRate?.Name, _parser.HasTimestamps ? "clock time" : _timeBase.Unit?.Name);

    /// <summary>Works out how to read a file from its first rows. With no rate, it is read at its own.</summary>
    public static RecordingReader Open(string path, double? sampleRate, ReadOptions? options = null)
    {
        if (sampleRate is not (null or (>= 1 and <= Limits.HighestRate)))
        {
            throw new ArgumentOutOfRangeException(nameof(sampleRate), sampleRate, "No design has this rate.");
        }

        var table = Table.Open(path);
        try
        {
            return new RecordingReader(table, sampleRate, options ?? new ReadOptions());
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    /// <summary>The samples, which can be gone through once.</summary>
    public IEnumerable<TimedSample> Read(
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var even = new RowClock(_timeBase, Repairs).Align(InCounts(progress, cancellation));
        var whole = new GapFiller(FileRate, Repairs).Fill(even);
        var labelled = _episodes is null ? whole : EpisodeLabels.Apply(whole, _episodes, FileRate, Path);
        return new Resampler(FileRate, SampleRate).Convert(Watched(labelled));
    }

    public void Dispose() => _table.Dispose();

    private void Warn(string message) => _warn?.Invoke($"{Path}: {message}");

    private IEnumerable<Reading> InCounts(IProgress<double>? progress, CancellationToken cancellation)
    {
        var (a, g) = _layout.Signs(Sensor);
        a *= (float)(_acceleration.Size / Sample.GPerCount);
        g *= (float)((_angularRate?.Size ?? 0) / Sample.DegreesPerSecondPerCount);
        for (long index = 0; (index < _head.Count ? _head[(int)index] : _parser.Next()) is { } row; index++)
        {
            if (index % RowsPerReport == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report(_table.Progress);
            }

            var (acceleration, angularRate) = (Clip(row.Acceleration * a), Clip(row.AngularRate * g));
            yield return row with { Acceleration = acceleration, AngularRate = angularRate };
        }

        progress?.Report(1);
    }

    private Vector3 Clip(Vector3 counts) => new(Clip(counts.X), Clip(counts.Y), Clip(counts.Z));

    private float Clip(float counts)
    {
        Repairs.ClippedValues += counts is > short.MaxValue + 0.5f or < short.MinValue - 0.5f ? 1 : 0;
        return Math.Clamp(counts, short.MinValue, short.MaxValue);
    }

    private IEnumerable<Reading> Watched(IEnumerable<Reading> readings)
    {
        bool any = false;
        foreach (var reading in readings)
        {
            any = true;
            _blocks.Add(reading, FileRate);
            Activities.Add(reading.Time, reading.Activity);
            yield return reading;
        }

        if (!any)
        {
            throw FogAccelException.BadInput($"{Path}: no row has a value for every axis.");
        }

        if (Repairs.ToString() is { Length: > 0 } repairs)
        {
            Warn($"{repairs}.");
        }
    }
}
