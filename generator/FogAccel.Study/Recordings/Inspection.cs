using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>How one file is understood. The names are the keys of <c>inspect --json</c>.</summary>
internal sealed record Inspection(
    string Path, string Layout, string Subject, string Sensor, IReadOnlyList<string> Sensors,
    IReadOnlyDictionary<string, string> Columns, Inspection.ColumnUnits Units, double RateHz, long Samples,
    double Seconds, double MeanAccelerationG, Repairs Repairs, Inspection.LabelCounts Labels)
{
    /// <summary>Reads the whole file at its own rate, in constant memory.</summary>
    public static Inspection Of(string path, ReadOptions options, CancellationToken cancellation)
    {
        using var reader = RecordingReader.Open(path, sampleRate: null, options);
        long[] labelled = new long[Enum.GetValues<Label>().Length];
        long episodes = 0;
        double gravity = 0;
        var previous = Label.Unknown;
        foreach (var (_, (sample, label, startsSegment)) in reader.Read(cancellation: cancellation))
        {
            labelled[(int)label]++;
            episodes += label == Label.Freeze && (previous != Label.Freeze || startsSegment) ? 1 : 0;
            gravity += new System.Numerics.Vector3(sample.Ax, sample.Ay, sample.Az).Length();
            previous = label;
        }

        long samples = labelled.Sum();
        double Seconds(Label label) => labelled[(int)label] / reader.FileRate;
        var (acceleration, angularRate, time) = reader.Units;
        return new Inspection(
            path, reader.Layout, reader.Subject, reader.Sensor, reader.Sensors, reader.Columns,
            new ColumnUnits(acceleration, angularRate, time), reader.FileRate, samples, samples / reader.FileRate,
            Math.Round(gravity / samples * Sample.GPerCount, 3), reader.Repairs,
            new LabelCounts(
                episodes, Seconds(Label.Freeze), Seconds(Label.NoFreeze), Seconds(Label.Unknown),
                reader.HasCoarseLabels,
                reader.IsQuietStanding));
    }

    internal sealed record ColumnUnits(string Acceleration, string? AngularRate, string? Time);

    internal sealed record LabelCounts(
        long Episodes, double FreezeSeconds, double NoFreezeSeconds, double UnlabelledSeconds, bool Coarse,
        bool QuietStanding);
}
