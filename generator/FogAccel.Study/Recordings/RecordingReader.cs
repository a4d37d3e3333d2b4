using System.Globalization;
using System.Numerics;
using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>Streams one sensor of a file at a design's rate, in constant memory.</summary>
internal sealed class RecordingReader : IDisposable
{
    private readonly StreamReader _text;
    private readonly double _sampleRate;

    private RecordingReader(string path, double sampleRate, ReadOptions options)
    {
        (Path, _sampleRate) = (path, sampleRate);
        string first = File.ReadLines(path).FirstOrDefault() ?? "";
        Layout = first.StartsWith("Frame", StringComparison.Ordinal) ? "turning"
            : first.StartsWith("subject_ID", StringComparison.Ordinal) ? "stanford"
            : first.Split(' ').Length == 11 ? "daphnet"
            : throw FogAccelException.BadInput($"{path}: it is no recording.");
        string name = System.IO.Path.GetFileName(path);
        Subject = $"{Layout}/{name.Split('_', 'R')[0]}";
        Sensors = Layout switch { "daphnet" => ["ankle", "thigh", "trunk"], "turning" => ["ankle"], _ => ["ankle_r"] };
        Sensor = options.Sensor ?? Sensors[0];
        IsQuietStanding = Layout == "turning" && !first.Contains("Freezing", StringComparison.Ordinal);
        _text = new StreamReader(path);
    }

    public string Path { get; }

    public string Subject { get; }

    public string Layout { get; }

    public string Sensor { get; }

    public IReadOnlyList<string> Sensors { get; }

    public bool HasGyroscope => Layout != "daphnet";

    public bool IsQuietStanding { get; }

    /// <summary>Known once the samples have been read to the end.</summary>
    public bool HasCoarseLabels => Layout == "stanford";

    public static RecordingReader Open(string path, double sampleRate, ReadOptions? options = null) =>
        new(path, sampleRate, options ?? new ReadOptions());

    /// <summary>The samples, which can be gone through once.</summary>
    public IEnumerable<TimedSample> Read(IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        new Resampler(HasGyroscope ? 128 : 64, _sampleRate).Convert(Readings(progress, cancellation));

    public void Dispose() => _text.Dispose();

    private IEnumerable<Reading> Readings(IProgress<double>? progress, CancellationToken cancellation)
    {
        const float G = (float)(1 / Sample.GPerCount), Dps = (float)(1 / Sample.DegreesPerSecondPerCount);
        double first = double.NaN, last = 0;
        int at = 3 * Sensors.ToList().IndexOf(Sensor);
        if (HasGyroscope)
        {
            _text.ReadLine();
        }

        while (_text.ReadLine() is { } line)
        {
            cancellation.ThrowIfCancellationRequested();
            float[] v = [.. line.Split(' ', '\t', ',').Select(cell => float.Parse(cell, CultureInfo.InvariantCulture))];
            var label = IsQuietStanding ? Label.Unknown : (Label)(v[^1] + (HasGyroscope ? 1 : 0));
            var (time, a, g) = Layout switch
            {
                "daphnet" => (Math.Round(v[0] * 0.064) / 64, new Vector3(v[at + 2], v[at + 1], v[at + 3]) / 1000, Vector3.Zero),
                "turning" => ((double)v[1], new Vector3(v[4], v[3], v[2]), new Vector3(v[7], v[6], -v[5])),
                _ => ((double)v[1], new Vector3(-v[8], v[9], v[10]) / 9.80665f, new Vector3(v[11], v[12], v[13]) * 57.29578f),
            };
            first = double.IsNaN(first) ? time : first;
            yield return new Reading(time - first, a * G, g * Dps, label, time - first - last > 0.25);
            last = time - first;
        }

        progress?.Report(1);
    }
}
