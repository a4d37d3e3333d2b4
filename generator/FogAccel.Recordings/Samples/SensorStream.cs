using FogAccel.Model;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Timing;
using FogAccel.Recordings.Values;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Streams the rows of one table that share a sensor and a clock, in counts and evenly spaced. Opening it settles the
/// columns, the units and the rate. A table with several subjects or trials is read part by part.
/// </summary>
internal sealed class SensorStream : IDisposable
{
    private const int RowsPerReport = 4096;

    // Quiet standing sways by a few mg; a step shakes the shank by hundreds.
    private const double StandingSwayInG = 0.05;

    private readonly Table _table;
    private readonly RecognisedTable _recognised;
    private readonly ReadSettings _options;
    private readonly LabelColumns _labels;
    private readonly UnitChoice _units;
    private readonly Unit? _timeUnit;
    private readonly HashSet<string> _warnings = [];

    // The current part's first rows, which were parsed ahead to settle its rate.
    private readonly List<Reading> _head = [];
    private RowParser _parser;
    private Unit? _accelerationUnit;
    private Unit? _angularRateUnit;

    private SensorStream(Table table, ReadSettings options, Unit? timeUnit)
    {
        (_table, _options, _timeUnit) = (table, options, timeUnit);
        _recognised = new RecognisedTable(table, options, Warn);
        InsoleColumns.RequireNewtons(table, Columns);
        OtherSubjectRows = MixedSubjects.Separate(table, Columns);
        _labels = new LabelColumns(table, Columns, new LabelWords(options.Labels), _recognised.LabelsCountFromOne);
        _parser = BeginPart(continues: false);
        _units = new UnitChoice(_recognised, Warn);
        ChooseUnitsAndRate();
        foreach (string warning in LayoutWarnings.About(_recognised))
        {
            Warn(warning);
        }
    }

    public string Path => _table.Path;

    public ColumnMap Columns => _recognised.Columns;

    /// <summary>The value of <c>--rows</c> that reads the gyroscope, where it has rows of its own; else null.</summary>
    public string? GyroscopeRows => _recognised.GyroscopeRows;

    /// <summary>The same for gravity.</summary>
    public string? GravityRows => _recognised.GravityRows;

    /// <summary>The other files that describe the table's columns.</summary>
    public IReadOnlyList<string> Sidecars => _table.Sidecars;

    /// <summary>If the acceleration has no gravity, its usual size in g; else null.</summary>
    public double? SizeWithoutGravity => _units.LacksGravity ? _units.UsualG : null;

    /// <summary>
    /// Where subjects' rows take turns: a value of <c>--rows</c> for each subject after the one that is read.
    /// </summary>
    public IReadOnlyList<string> OtherSubjectRows { get; }

    public TimeBase TimeBase { get; private set; } = null!;

    /// <summary>The current part's rows a second.</summary>
    public double Rate => TimeBase.Rate;

    public bool HasAccelerometer => _accelerationUnit is not null;

    public bool HasGyroscope => _angularRateUnit is not null;

    /// <summary>What was mended in the current part. Complete once that has been read to its end.</summary>
    public Repairs Repairs { get; private set; } = new();

    /// <summary>The subject that the current part's rows name; null if none does.</summary>
    public string? Subject => _parser.Subject;

    /// <summary>
    /// Null until the reading meets another part. Then it is the refusal for callers that need a single recording.
    /// </summary>
    public FogAccelException? NextPartRefusal => _parser.NextPartRefusal;

    /// <summary>Works out how to read a file from its first rows.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">What the user has said about it.</param>
    /// <param name="timeUnit">The unit of its time column, where another stream has settled that.</param>
    public static SensorStream Open(string path, ReadSettings options, Unit? timeUnit = null)
    {
        var table = Table.Open(path, options.NumericFormats);
        try
        {
            return new SensorStream(table, options, timeUnit);
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    /// <summary>The refusal of a file that has the columns of a sensor, but no sample.</summary>
    public static FogAccelException NoValues(string path) =>
        FogAccelException.BadInput($"{path}: no row has a value for every axis.");

    /// <summary>What is known of the current part from its first rows.</summary>
    public SensorDescription Describe() => new()
    {
        Path = Path,
        Layout = _recognised.Layout,
        Device = _table.Device ?? _recognised.Export?.Name,
        Header = _table.Header,
        Name = _recognised.Sensor.Name,
        OfferedSensors = _recognised.Sensor.Offered,
        Subject = Subject,
        Rate = Rate,
        StartTime = StartTime(),
        Columns = Enum.GetValues<Role>().Where(role => Columns[role] is not null)
            .ToDictionary(role => role, role => string.Join(" + ", Columns.All(role).Select(_table.Describe))),
        AccelerationUnit = _accelerationUnit,
        AngularRateUnit = _angularRateUnit,
        TimeUnit = _parser.HasTimestamps ? "clock time" : TimeBase.Unit?.Name,
        HasGravity = HasAccelerometer && !_units.LacksGravity,
        GravityFrom = _recognised.StoredGravity is { } gravity
            ? $"columns {string.Join(", ", gravity.Axes.Select(column => column + 1))}"
            : null,
        ReversedAxes =
            [.. _recognised.Layout.ReversedAxes(Columns.Sensor.Name).Where(axis => Columns[axis] is not null)],
        IsStill = _head.Select(SizeInG).StandardDeviation() < StandingSwayInG,
        ForcesPerFoot = Columns.Forces.Length / 2,
        GuessedColumns = _recognised.GuessedColumns,
        GuessedUnits = TimeBase is { IsGuessed: true, Unit: { } time } ? [.. _units.Guessed, time] : _units.Guessed,
    };

    /// <summary>
    /// The current part's rows, with NaN where a value or a row is missing. They can be gone through once.
    /// </summary>
    public IEnumerable<Reading> Read(bool needsLabels, IProgress<double>? progress, CancellationToken cancellation) =>
        new RowClock(TimeBase, Repairs).Align(InCounts(needsLabels, progress, cancellation));

    /// <summary>Bridges the short gaps in what <see cref="Read"/> gave, and warns of all repairs at the end.</summary>
    public IEnumerable<Reading> FillGaps(IEnumerable<Reading> rows)
    {
        bool any = false;
        foreach (var reading in new GapFiller(Rate, Repairs).Fill(rows))
        {
            any = true;
            yield return reading;
        }

        string part = NextPartRefusal is null ? "" : $"up to {_table.LineWord} {_table.Line - 1}, ";
        if (any && Repairs.ToString() is { Length: > 0 } repairs)
        {
            Warn($"{part}{repairs}.");
        }

        if (Repairs.DisputedRows > 0 && Columns[Role.Counter] is { } counter)
        {
            Warn($"column {_table.Describe(counter)} skips {Repairs.DisputedRows:N0} rows, but the time does not, " +
                $"and is believed. To go by the count, give --columns time={counter + 1} --rate {Rate}.");
        }
    }

    /// <summary>The seconds from this stream's first row to another stream's.</summary>
    public double SecondsTo(SensorStream other)
    {
        bool shareClock = TimeBase.Unit is not null && other.TimeBase.Unit is not null;
        if (other.Path != Path && !shareClock)
        {
            Warn($"it shares no time column with {other.Path}, so they are taken to start together.");
        }

        if (StartTime() is { } start && other.StartTime() is { } otherStart)
        {
            return otherStart.Since(start);
        }

        return shareClock ? other.StartSeconds() - StartSeconds() : 0;
    }

    /// <summary>After a part has been read to its end, moves to the next. Returns false if there is none.</summary>
    public bool NextPart()
    {
        if (NextPartRefusal is null)
        {
            return false;
        }

        _parser = BeginPart(continues: true);
        Repairs = new Repairs();
        TimeBase = _head.Count > 1 ? ChooseRate() : TimeBase;
        return true;
    }

    /// <summary>Warns under the file's name. What holds for several parts is said once.</summary>
    public void Warn(string message)
    {
        if (_warnings.Add(message))
        {
            _options.Warn?.Invoke($"{Path}: {message}");
        }
    }

    public void Dispose() => _table.Dispose();

    private RowParser BeginPart(bool continues)
    {
        var parser = new RowParser(_table, Columns, _recognised.StoredGravity, _labels, continues);
        _head.Clear();
        while (_head.Count < _table.HeadCount && parser.Next() is { } row)
        {
            _head.Add(row);
        }

        return _head.Count > 0 ? parser : throw NoValues(Path);
    }

    // All that is missing is asked for in one message.
    private void ChooseUnitsAndRate()
    {
        var refusals = new RefusalList(Path);
        refusals.Try(() => _accelerationUnit = Columns.Accelerometer.Length > 0 ? _units.Acceleration() : null);
        refusals.Try(() => _angularRateUnit = Columns.Gyroscope.Length > 0 ? _units.AngularRate() : null);
        refusals.Try(() => TimeBase = ChooseRate());
        if (refusals.IsEmpty)
        {
            return;
        }

        if (_options.Events is null)
        {
            refusals.Try(_labels.RefuseBadLabel);
        }

        if (_recognised.LayoutDoubt is { } doubt)
        {
            refusals.Add(FogAccelException.BadInput(doubt));
        }

        throw refusals.Combined(mayPassOver: Columns.Accelerometer.Length == 0);
    }

    private TimeBase ChooseRate()
    {
        var measurement = Columns.Accelerometer.Length > 0 ? Measurement.Acceleration : Measurement.AngularRate;
        var choice = new RateChoice(Path, Warn)
        {
            Unit = _parser.HasTimestamps ? Unit.Seconds : _parser.CellUnit ?? _timeUnit ?? _units.Time(),
            UsualUnit = _units.UsualTime,
            GivenRate = _options.Rate,
            StatedRate = _table.StatedRate(Columns.FirstSensorColumn, measurement),
            PublishedRate = _recognised.Layout.Rate,
            FindUnnamedTime = () => ColumnAdvice.UnnamedTime(_table, Columns),
        };
        return choice.Choose(_head, hasTime: Columns[Role.Time] is not null);
    }

    private double SizeInG(Reading row) => row.Acceleration.Length() * _accelerationUnit?.Size ?? 0;

    /// <summary>The time of the part's first row in seconds, by the file's own clock; 0 without one.</summary>
    private double StartSeconds()
    {
        int timed = _head.FindIndex(row => double.IsFinite(row.Time));
        return timed < 0 ? 0 : _head[timed].Time * TimeBase.SecondsPerUnit - timed / Rate;
    }

    /// <summary>
    /// The time of day of the part's first row, by the time column or any other that tells it; or null.
    /// </summary>
    private ClockTime? StartTime()
    {
        ClockTime? In(int column, Unit? unit) => _parser.FirstRow.ElementAtOrDefault(column) is { } cell
            ? TimestampReader.Parse(cell) ?? ClockTime.FromUnixTime(_table.Numbers.ReadOrNaN(cell) * (unit?.Size ?? 0))
            : null;

        var own = Columns[Role.Time] is { } time ? In(time, TimeBase.Unit) : null;
        return own ?? Columns.Names.Index()
            .Where(name => name.Item.Role == Role.Time)
            .Select(name => In(name.Index, Unit.Find(name.Item.UnitText ?? "", Quantity.Time)))
            .FirstOrDefault(start => start is not null);
    }

    private IEnumerable<Reading> InCounts(bool needsLabels, IProgress<double>? progress, CancellationToken cancellation)
    {
        var scale = new CountScale(_accelerationUnit, _angularRateUnit, _recognised.Signs, Repairs);
        for (long index = 0; Row(index) is { } row; index++)
        {
            if (index % RowsPerReport == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report(_table.Progress);
            }

            if (needsLabels)
            {
                _labels.RefuseBadLabel();
            }

            yield return scale.Apply(row);
        }

        if (needsLabels)
        {
            _labels.RefuseRivals(TimeBase.Rate);
        }

        foreach (string warning in _table.Warnings)
        {
            Warn(warning);
        }

        progress?.Report(1);
    }

    private Reading? Row(long index) => index < _head.Count ? _head[(int)index] : _parser.Next();
}
