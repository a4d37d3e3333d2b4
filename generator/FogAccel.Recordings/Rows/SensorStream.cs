using System.Numerics;
using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Timing;
using FogAccel.Study;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Rows;

/// <summary>
/// The rows of one table that share a sensor and a clock, in counts and evenly spaced. A table with several subjects
/// or trials is read part by part.
/// </summary>
internal sealed class SensorStream : IDisposable
{
    private const int RowsPerReport = 4096;

    // Quiet standing sways by a few mg; a step shakes the shank by hundreds.
    private const double StandingSwayInG = 0.05;

    private readonly ReadOptions _options;
    private readonly RowLabels _labels;
    private readonly Unit? _tick;
    private readonly List<Reading> _head = [];
    private readonly HashSet<string> _warnings = [];
    private RowParser _parser;

    private SensorStream(Table table, ReadOptions options, Unit? tick)
    {
        (Table, _options, _tick) = (table, options, tick);
        var given = new GivenUnits(options.Units);
        Kind = new Recognition(table, options, given, Warn);
        var columns = Kind.Columns;
        InsoleColumns.RequireNewtons(table, columns);
        MixedSubjects = SeparateSubjects(table, columns);
        bool fromOne = given.LabelsCountFromOne ?? Kind.Layout == Layout.Daphnet;
        _labels = new RowLabels(table, columns, new LabelWords(options.Labels), fromOne);
        _parser = Begin(continues: false);

        // All that is missing is asked for at once.
        var needs = new Needs(Path);
        Units = new UnitChoice(table, Kind, given, Warn);
        Acceleration = columns.Accelerometer.Length > 0 ? needs.Try(Units.Acceleration) : null;
        AngularRate = columns.Gyroscope.Length > 0 ? needs.Try(Units.AngularRate) : null;
        TimeBase = needs.Try(Settle)!;
        needs.RefuseAny(options.Events is null ? _labels.RefuseFault : null, columns.Accelerometer.Length == 0);
        Doubts.About(table, Kind.Layout, columns).ToList().ForEach(Warn);
    }

    public Table Table { get; }

    public string Path => Table.Path;

    public Recognition Kind { get; }

    public UnitChoice Units { get; }

    public Unit? Acceleration { get; }

    public Unit? AngularRate { get; }

    /// <summary>As in <c>--rows</c>, for each subject after the first, where their rows take turns.</summary>
    public IReadOnlyList<string> MixedSubjects { get; }

    public TimeBase TimeBase { get; private set; }

    /// <summary>Complete once the part has been read to its end.</summary>
    public Repairs Repairs { get; private set; } = new();

    public string? Subject => _parser.Subject;

    public string? TimeUnit => _parser.HasTimestamps ? "clock time" : TimeBase.Unit?.Name;

    /// <summary>Once the part has been read, if another follows: the refusal for those who can take only one.</summary>
    public FogAccelException? Boundary => _parser.Boundary;

    public bool IsStill =>
        _head.Select(row => row.Acceleration.Length() * Acceleration?.Size ?? 0).StandardDeviation() < StandingSwayInG;

    /// <summary>The time of the part's first row in seconds, by the file's own clock; 0 without one.</summary>
    public double Start => _head.FindIndex(row => double.IsFinite(row.Time)) is >= 0 and var at
        ? _head[at].Time * TimeBase.SecondsPerUnit - at / TimeBase.Rate
        : 0;

    /// <summary>The same by the clock on the wall, if any column tells it.</summary>
    public Moment? WallStart
    {
        get
        {
            var names = Kind.Columns.Names;
            Moment? Of(int column, Unit? unit) => _parser.FirstRow.ElementAtOrDefault(column) is { } cell
                ? TimestampReader.Parse(cell) ?? Moment.OfEpoch(Table.Numbers.ReadOrNaN(cell) * unit?.Size ?? 0)
                : null;
            return (Kind.Columns[Role.Time] is { } time ? Of(time, TimeBase.Unit) : null) ?? names.Index()
                .Where(name => name.Item.Role == Role.Time)
                .Select(name => Of(name.Index, Unit.Find(name.Item.Unit ?? "", Quantity.Time)))
                .FirstOrDefault(moment => moment is not null);
        }
    }

    /// <summary>Works out how to read a file from its first rows.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The options.</param>
    /// <param name="tick">The unit of its time, where another stream has settled that.</param>
    public static SensorStream Open(string path, ReadOptions options, Unit? tick = null)
    {
        var table = Table.Open(path);
        try
        {
            return new SensorStream(table, options, tick);
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    public static FogAccelException NoValues(string path) =>
        FogAccelException.BadInput($"{path}: no row has a value for every axis.");

    /// <summary>The part's rows, with NaN where a value or a row is missing. They can be gone through once.</summary>
    public IEnumerable<Reading> Read(bool needsLabels, IProgress<double>? progress, CancellationToken cancellation) =>
        new RowClock(TimeBase, Repairs).Align(InCounts(needsLabels, progress, cancellation));

    public string? ActivityOf(in Reading reading) => _parser.ActivityOf(reading);

    /// <summary>Seconds from this stream's first row to another's.</summary>
    public double LagOf(SensorStream other)
    {
        bool shareClock = TimeBase.Unit is not null && other.TimeBase.Unit is not null;
        if (other.Path != Path && !shareClock)
        {
            Warn($"it shares no time column with {other.Path}, so they are taken to start together.");
        }

        return (WallStart, other.WallStart) is ({ } first, { } second) ? second.Since(first)
            : shareClock ? other.Start - Start
            : 0;
    }

    /// <summary>After a part has been read: moves to the next, if there is one.</summary>
    public bool NextPart()
    {
        if (Boundary is null)
        {
            return false;
        }

        (_parser, Repairs) = (Begin(continues: true), new Repairs());
        TimeBase = _head.Count > 1 ? Settle() : TimeBase;
        return true;
    }

    /// <summary>What holds for every part is said once.</summary>
    public void Warn(string message)
    {
        if (_warnings.Add(message))
        {
            _options.Warn?.Invoke($"{Path}: {message}");
        }
    }

    public void Dispose() => Table.Dispose();

    private static string[] SeparateSubjects(Table table, ColumnMap columns)
    {
        const int MostSubjects = 1000;
        if (columns[Role.Subject] is not { } column || table.Restlessness(column) == 0)
        {
            return [];
        }

        string[] cells = [.. table.HeadCells(column).Where(cell => !Cells.IsMissing(cell))
            .Select(cell => Cells.Identity(cell).ToUpperInvariant())];
        if (cells.Zip(cells.Skip(1)).Count(pair => pair.First != pair.Second) <= 3 * cells.Distinct().Count())
        {
            return [];
        }

        var subjects = table.Survey(column, MostSubjects);
        table.Keep(column, subjects[0]);
        return [.. subjects.Skip(1).Select(subject => $"{column + 1}={subject}")];
    }

    private RowParser Begin(bool continues)
    {
        var parser = new RowParser(Table, Kind.Columns, _labels, continues);
        _head.Clear();
        while (_head.Count < Table.Head.Count && parser.Next() is { } row)
        {
            _head.Add(row);
        }

        return _head.Count > 0 ? parser : throw NoValues(Path);
    }

    private TimeBase Settle() => new TimeEvidence(Path, Warn)
    {
        Unit = _parser.HasTimestamps ? Unit.Seconds : _tick ?? Units.Time(),
        UsualUnit = Units.UsualTime,
        GivenRate = _options.Rate,
        StatedRate = Table.Heading.Rate(
            Kind.Columns.Lead, Kind.Columns.Accelerometer.Length > 0 ? Measure.Acceleration : Measure.AngularRate),
        PublishedRate = Kind.Layout.Rate,
    }.Settle(_head, hasTime: Kind.Columns[Role.Time] is not null);

    private IEnumerable<Reading> InCounts(bool needsLabels, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (a, g) = Kind.Layout.Signs(Kind.Columns.Sensor);
        a *= (float)((Acceleration?.Size ?? 0) / Sample.GPerCount);
        g *= (float)((AngularRate?.Size ?? 0) / Sample.DegreesPerSecondPerCount);
        for (long index = 0; (index < _head.Count ? _head[(int)index] : _parser.Next()) is { } row; index++)
        {
            if (index % RowsPerReport == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report(Table.Progress);
            }

            if (needsLabels)
            {
                _labels.RefuseFault();
            }

            var (acceleration, angularRate) = (Clip(row.Acceleration * a), Clip(row.AngularRate * g));
            float[]? forces = row.Forces is null ? null : Array.ConvertAll(row.Forces, ForceInCounts);
            yield return row with { Acceleration = acceleration, AngularRate = angularRate, Forces = forces };
        }

        progress?.Report(1);
    }

    private float ForceInCounts(float newtons) => Clip(newtons / (float)InsoleSettings.NewtonsPerCount);

    private Vector3 Clip(Vector3 counts) => new(Clip(counts.X), Clip(counts.Y), Clip(counts.Z));

    private float Clip(float counts)
    {
        Repairs.ClippedValues += counts is > short.MaxValue + 0.5f or < short.MinValue - 0.5f ? 1 : 0;
        return Math.Clamp(counts, short.MinValue, short.MaxValue);
    }
}
