using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>Writes the layout that <c>device monitor</c> records. Reading it gives back the very same counts.</summary>
internal sealed class MonitorWriter
{
    private readonly TextWriter _writer;

    /// <summary>Writes the header.</summary>
    public MonitorWriter(TextWriter writer)
    {
        _writer = writer;
        writer.WriteLine("time_s,ax_g,ay_g,az_g,gx_dps,gy_dps,gz_dps,score,fog,cue,label");
    }

    /// <summary>Writes evenly spaced samples as a whole file, with no decisions.</summary>
    public static void WriteFile(string path, IEnumerable<LabelledSample> samples, double sampleRate) =>
        AtomicFile.WriteText(path, text =>
        {
            var writer = new MonitorWriter(text);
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
        const double G = Sample.GPerCount, Dps = Sample.DegreesPerSecondPerCount;
        var (s, label, _) = labelled;
        bool? frozen = label == Label.Unknown ? null : label == Label.Freeze;
        _writer.WriteLine(string.Create(
            System.Globalization.CultureInfo.InvariantCulture,
            $"{time:F6},{s.Ax * G:F6},{s.Ay * G:F6},{s.Az * G:F6},{s.Gx * Dps:F2},{s.Gy * Dps:F2},{s.Gz * Dps:F2}," +
            $"{score:F6},{Flag(fog)},{Flag(cue)},{Flag(frozen)}"));
    }

    private static string Flag(bool? value) => value switch { true => "1", false => "0", null => "" };
}
