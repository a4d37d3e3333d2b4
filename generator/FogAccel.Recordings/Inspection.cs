using FogAccel.Model;
using FogAccel.Study;

namespace FogAccel.Recordings;

/// <summary>How one file is understood. The names are the keys of <c>inspect --json</c>.</summary>
internal sealed record Inspection(
    string Path, string Layout, string Subject, string Sensor, IReadOnlyList<string> Sensors,
    IReadOnlyDictionary<string, string> Columns, Inspection.ColumnUnits Units, double RateHz, long Samples,
    double Seconds, double MeanAccelerationG, Repairs Repairs, Inspection.LabelCounts Labels)
{
    /// <summary>The file, and any that is joined to it.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public string? Export { get; init; }

    public string DataSet { get; init; } = "";

    public string? StudyFile { get; init; }

    /// <summary>The list of episodes that gave the labels.</summary>
    public string? Events { get; init; }

    public bool HasGravity { get; init; }

    internal ReadOptions Guesses { get; private init; } = new();

    public static Inspection Of(string path, ReadOptions options, CancellationToken cancellation)
    {
        using var reader = RecordingReader.Open(path, sampleRate: null, options);
        return Of(reader, cancellation)!;
    }

    /// <summary>Reads a recording at its own rate, in constant memory. Null if it has no sample.</summary>
    public static Inspection? Of(RecordingReader reader, CancellationToken cancellation)
    {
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
        return samples == 0 ? null : new Inspection(
            reader.Path, reader.Layout, reader.Lineage.Subject, reader.Sensor, reader.Sensors, reader.Columns,
            new ColumnUnits(acceleration, angularRate, time), reader.FileRate, samples, samples / reader.FileRate,
            Math.Round(gravity / samples * Sample.GPerCount, 3), reader.Repairs,
            new LabelCounts(
                episodes, Seconds(Label.Freeze), Seconds(Label.NoFreeze), Seconds(Label.Unknown),
                reader.HasCoarseLabels,
                reader.IsQuietStanding))
        {
            Files = reader.Lineage.Files,
            Export = reader.Export,
            DataSet = reader.Lineage.DataSet,
            StudyFile = reader.Lineage.Study?.Path,
            Events = reader.Lineage.List,
            HasGravity = reader.HasGravity,
            Guesses = reader.Guesses,
        };
    }

    internal sealed record ColumnUnits(string? Acceleration, string? AngularRate, string? Time);

    internal sealed record LabelCounts(
        long Episodes, double FreezeSeconds, double NoFreezeSeconds, double UnlabelledSeconds, bool Coarse,
        bool QuietStanding);
}
