using FogAccel.Model;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Streams one sensor. That is a single <see cref="SensorStream"/>, or more if its gyroscope or its gravity keeps its
/// own rows, times or file.
/// </summary>
internal sealed class Sensor : IDisposable
{
    // It gives the times and the labels.
    private readonly SensorStream _main;
    private readonly SensorStream? _gyroscope;
    private readonly SensorStream? _gravity;

    private Sensor(string path, ReadSettings options)
    {
        _main = SensorStream.Open(path, options);
        try
        {
            bool lacksGyroscope = _main.HasAccelerometer && !_main.HasGyroscope;
            _gyroscope = lacksGyroscope ? StreamSearch.OpenGyroscope(_main, options) : null;
            _gravity = _main.SizeWithoutGravity is null ? null : StreamSearch.OpenGravity(_main, options);
        }
        catch
        {
            Dispose();
            throw;
        }

        Description = Describe();
        WarnOfGravity();
    }

    /// <summary>What is known of the current part from its first rows.</summary>
    public SensorDescription Description { get; private set; }

    /// <summary>The file that gives the times and the labels.</summary>
    public string Path => _main.Path;

    /// <summary>That file, and those that are read with it.</summary>
    public IEnumerable<string> Files => [Path, .. Others.Select(other => other.Path), .. _main.Sidecars];

    /// <inheritdoc cref="SensorStream.Repairs"/>
    public Repairs Repairs => _main.Repairs;

    /// <inheritdoc cref="SensorStream.NextPartRefusal"/>
    public FogAccelException? NextPartRefusal => _main.NextPartRefusal;

    /// <inheritdoc cref="SensorStream.OtherSubjectRows"/>
    public IReadOnlyList<string> OtherSubjectRows => _main.OtherSubjectRows;

    /// <inheritdoc cref="SensorStream.Subject"/>
    public string? Subject => _main.Subject;

    private IEnumerable<SensorStream> Others => new[] { _gyroscope, _gravity }.OfType<SensorStream>();

    public static Sensor Open(string path, ReadSettings options)
    {
        try
        {
            return new Sensor(path, options);
        }
        catch (FogAccelException refusal) when (Hint.Of(refusal).Length > 0)
        {
            throw HintTrial.Complete(refusal, path, options, flags => new Sensor(path, flags));
        }
    }

    /// <summary>The current part's rows at the file's own rate, with short gaps bridged.</summary>
    public IEnumerable<Reading> Read(bool needsLabels, IProgress<double>? progress, CancellationToken cancellation)
    {
        var rows = _main.Read(needsLabels, progress, cancellation);
        foreach (var other in Others)
        {
            rows = Joined(rows, other, needsLabels, cancellation);
        }

        return _main.FillGaps(rows);
    }

    /// <summary>The seconds from this sensor's first row to another's.</summary>
    public double SecondsTo(Sensor other) => _main.SecondsTo(other._main);

    /// <summary>
    /// After a subject's or trial's part has been read, moves to the next. Returns false if there is none.
    /// </summary>
    public bool NextPart()
    {
        bool hasNext = _main.NextPart();
        foreach (var other in Others)
        {
            if (other.NextPart() != hasNext || other.Subject != _main.Subject)
            {
                throw PartsDiffer(Path, other.Path);
            }
        }

        Description = hasNext ? Describe() : Description;
        return hasNext;
    }

    /// <summary>The refusal of two files that are read side by side, and do not change parts together.</summary>
    public static FogAccelException PartsDiffer(string path, string other) => FogAccelException.BadInput(
        $"{path} and {other} do not hold the same subjects and trials in the same order.");

    public void Warn(string message) => _main.Warn(message);

    public void Dispose()
    {
        _main.Dispose();
        _gyroscope?.Dispose();
        _gravity?.Dispose();
    }

    private SensorDescription Describe()
    {
        var own = _gyroscope is null ? _main.Describe() : _main.Describe().WithGyroscope(_gyroscope.Describe());
        if (_gravity is null)
        {
            return own;
        }

        string source = _gravity.Path == Path ? "its own rows" : System.IO.Path.GetFileName(_gravity.Path);
        return own with { HasGravity = true, GravityFrom = source };
    }

    private void WarnOfGravity()
    {
        if (Description.GravityFrom is { } source)
        {
            Warn($"its acceleration is stored apart from gravity, which is added back from {source}.");
        }
        else if (_main.SizeWithoutGravity is { } g)
        {
            Warn($"the acceleration is without gravity: in {Description.AccelerationUnit?.Name} it usually reads " +
                $"{g:G2} g. The node's sensor feels gravity, so a model will not carry over between them. " +
                "Export it with gravity if you can.");
        }
    }

    private IEnumerable<Reading> Joined(
        IEnumerable<Reading> rows, SensorStream other, bool needsLabels, CancellationToken cancellation)
    {
        double lag = _main.SecondsTo(other);
        bool isGravity = other == _gravity;

        // A faster stream is filtered down. Two clocks of one nominal rate differ a little, which needs no filter.
        double rate = other.Rate < 1.02 * _main.Rate ? other.Rate : _main.Rate;
        var readings = other.FillGaps(other.Read(needsLabels, progress: null, cancellation));
        var join = new StreamJoin(new Resampler(other.Rate, rate).Convert(readings), 1 / rate, lag, isGravity);
        foreach (var reading in join.Join(rows))
        {
            yield return reading;
        }

        if (!join.Overlaps)
        {
            throw FogAccelException.BadInput(
                $"{Path} and {other.Path} do not overlap in time: the {(isGravity ? "gravity" : "gyroscope")} starts " +
                $"{Math.Abs(lag):N1} s {(lag < 0 ? "earlier" : "later")}. Rename one if they are of different walks" +
                (isGravity ? "." : ", or give --columns gx=none."));
        }
    }
}
