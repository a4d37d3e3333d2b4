using FogAccel.Model;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Streams one sensor. That is a single <see cref="SensorStream"/>, or two if its gyroscope keeps its own rows, times
/// or file.
/// </summary>
internal sealed class Sensor : IDisposable
{
    // It gives the times and the labels.
    private readonly SensorStream _main;
    private readonly SensorStream? _gyroscope;

    private Sensor(SensorStream main, SensorStream? gyroscope)
    {
        (_main, _gyroscope) = (main, gyroscope);
        Description = Describe();
    }

    /// <summary>What is known of the current part from its first rows.</summary>
    public SensorDescription Description { get; private set; }

    /// <summary>The file that gives the times and the labels.</summary>
    public string Path => _main.Path;

    /// <summary>That file, and the gyroscope's if it is read apart.</summary>
    public IEnumerable<string> Files => _gyroscope is null ? [Path] : [Path, _gyroscope.Path];

    /// <inheritdoc cref="SensorStream.Repairs"/>
    public Repairs Repairs => _main.Repairs;

    /// <inheritdoc cref="SensorStream.NextPartRefusal"/>
    public FogAccelException? NextPartRefusal => _main.NextPartRefusal;

    /// <inheritdoc cref="SensorStream.OtherSubjectRows"/>
    public IReadOnlyList<string> OtherSubjectRows => _main.OtherSubjectRows;

    /// <inheritdoc cref="SensorStream.Subject"/>
    public string? Subject => _main.Subject;

    public static Sensor Open(string path, ReadSettings options)
    {
        var main = SensorStream.Open(path, options);
        try
        {
            bool lacksGyroscope = main.HasAccelerometer && !main.HasGyroscope;
            return new Sensor(main, lacksGyroscope ? GyroscopeSearch.Open(main, options) : null);
        }
        catch
        {
            main.Dispose();
            throw;
        }
    }

    /// <summary>The current part's rows at the file's own rate, with short gaps bridged.</summary>
    public IEnumerable<Reading> Read(bool needsLabels, IProgress<double>? progress, CancellationToken cancellation)
    {
        var rows = _main.Read(needsLabels, progress, cancellation);
        return _main.FillGaps(_gyroscope is null ? rows : Joined(rows, _gyroscope, needsLabels, cancellation));
    }

    /// <summary>The seconds from this sensor's first row to another's.</summary>
    public double SecondsTo(Sensor other) => _main.SecondsTo(other._main);

    /// <summary>
    /// After a subject's or trial's part has been read, moves to the next. Returns false if there is none.
    /// </summary>
    public bool NextPart()
    {
        bool hasNext = _main.NextPart();
        if (_gyroscope is not null && (_gyroscope.NextPart() != hasNext || _gyroscope.Subject != _main.Subject))
        {
            throw PartsDiffer(Path, _gyroscope.Path);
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
    }

    private SensorDescription Describe() =>
        _gyroscope is null ? _main.Describe() : _main.Describe().WithGyroscope(_gyroscope.Describe());

    private IEnumerable<Reading> Joined(
        IEnumerable<Reading> rows, SensorStream gyroscope, bool needsLabels, CancellationToken cancellation)
    {
        double lag = _main.SecondsTo(gyroscope);

        // A faster gyroscope is filtered down. Two clocks of one nominal rate differ a little, which needs no filter.
        double rate = gyroscope.Rate < 1.02 * _main.Rate ? gyroscope.Rate : _main.Rate;
        var angularRates = gyroscope.FillGaps(gyroscope.Read(needsLabels, progress: null, cancellation));
        var join = new GyroscopeJoin(new Resampler(gyroscope.Rate, rate).Convert(angularRates), 1 / rate, lag);
        foreach (var reading in join.Join(rows))
        {
            yield return reading;
        }

        if (!join.Overlaps)
        {
            throw FogAccelException.BadInput(
                $"{Path} and {gyroscope.Path} do not overlap in time: the gyroscope starts {Math.Abs(lag):N1} s " +
                $"{(lag < 0 ? "earlier" : "later")}. " +
                "Rename one if they are of different walks, or give --columns gx=none.");
        }
    }
}
