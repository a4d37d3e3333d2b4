using System.Globalization;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;

namespace FogAccel.Recordings.Formats;

/// <summary>Writes the layout that <c>device monitor</c> records. Reading it gives back the very same counts.</summary>
internal sealed class MonitorWriter
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly TextWriter _writer;

    /// <summary>Writes the header. Several sensors' columns are called after their positions.</summary>
    public MonitorWriter(TextWriter writer, SensorSet? sensorSet = null)
    {
        _writer = writer;
        var names = (sensorSet ?? SensorSet.OneSensor).WordNames;
        var axes = names.Select((name, word) => $"{name}_{(IsGyro(word) ? "dps" : "g")}");
        writer.WriteLine($"time_s,{string.Join(',', axes)},score,fog,cue,label");
    }

    /// <summary>Writes evenly spaced samples as a whole file, with no decisions.</summary>
    public static void WriteFile(
        string path, IEnumerable<LabelledSample> samples, double sampleRate, SensorSet? sensorSet = null) =>
        AtomicFile.WriteText(path, text =>
        {
            var writer = new MonitorWriter(text, sensorSet);
            long tick = 0;
            foreach (var sample in samples)
            {
                // A pause is how the file tells of a new segment.
                tick += sample.StartsSegment && tick > 0 ? (long)sampleRate : 0;
                writer.Write(tick++ / sampleRate, sample);
            }
        });

    /// <summary>Writes one row. What is not given stays empty.</summary>
    public void Write(double time, LabelledSample labelled, double? score = null, bool? fog = null, bool? cue = null)
    {
        bool? frozen = labelled.Label == Label.Unknown ? null : labelled.Label == Label.Freeze;
        var axes = labelled.Words.Select((count, word) => IsGyro(word)
            ? (count * Sample.DegreesPerSecondPerCount).ToString("F2", Invariant)
            : (count * Sample.GPerCount).ToString("F6", Invariant));
        _writer.WriteLine(string.Create(
            Invariant, $"{time:F6},{string.Join(',', axes)},{score:F6},{Flag(fog)},{Flag(cue)},{Flag(frozen)}"));
    }

    private static bool IsGyro(int word) => ((Signal)(word % SensorSet.Axes)).IsGyro();

    private static string Flag(bool? value) => value switch { true => "1", false => "0", null => "" };
}
