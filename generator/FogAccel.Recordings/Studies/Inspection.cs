using System.Numerics;
using FogAccel.Model;
using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Studies;

/// <summary>How one recording is understood. The public names are the keys of <c>inspect --json</c>.</summary>
internal sealed record Inspection(
    string Path, string Layout, string Subject, string Sensor, IReadOnlyList<string> Sensors,
    IReadOnlyDictionary<string, string> Columns, Inspection.ColumnUnits Units, double RateHz, long Samples,
    double Seconds, double MeanAccelerationG, Repairs Repairs, Inspection.LabelCounts Labels)
{
    /// <summary>The file, and any that is joined to it.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The device or app that wrote the file; null if that need not be known.</summary>
    public string? Export { get; init; }

    /// <summary>The name of the study that the recording belongs to.</summary>
    public string DataSet { get; init; } = "";

    public string? StudyFile { get; init; }

    /// <summary>The list of episodes that gave the labels.</summary>
    public string? Events { get; init; }

    /// <summary>Which rows made the episodes: the list's, or else the recording's own.</summary>
    public IReadOnlyList<EpisodeRows> EpisodeRows { get; init; } = [];

    /// <summary>The raters whose freezes were compared; empty if there is only one.</summary>
    public IReadOnlyList<string> Raters { get; init; } = [];

    public bool HasGravity { get; init; }

    /// <summary>Where the gravity that was added to the acceleration is stored; null if none was added.</summary>
    public string? GravityFrom { get; init; }

    /// <summary>The axes whose signs the layout changed, such as gz.</summary>
    public IReadOnlyList<string> ReversedAxes { get; init; } = [];

    /// <summary>The public data set whose authors are credited; null for anyone's own recording.</summary>
    public string? PublishedSet { get; init; }

    /// <summary>The value of <c>--columns</c> that confirms what was guessed; null if nothing was.</summary>
    internal string? GuessedColumns { get; private init; }

    /// <summary>The value of <c>--units</c> that confirms what was guessed; empty if nothing was.</summary>
    internal string GuessedUnits { get; private init; } = "";

    /// <summary>Reads a recording to its end, in constant memory. Null if it has no sample.</summary>
    /// <param name="reader">Opened at the file's own rate.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static Inspection? Of(RecordingReader reader, CancellationToken cancellation)
    {
        long[] samplesByLabel = new long[Enum.GetValues<Label>().Length];
        long episodes = 0;
        double summedAcceleration = 0;
        var previous = Label.Unknown;
        foreach (var (_, (sample, label, startsSegment)) in reader.Read(cancellation: cancellation))
        {
            samplesByLabel[(int)label]++;
            episodes += label == Label.Freeze && (previous != Label.Freeze || startsSegment) ? 1 : 0;
            summedAcceleration += new Vector3(sample.Ax, sample.Ay, sample.Az).Length();
            previous = label;
        }

        long samples = samplesByLabel.Sum();
        if (samples == 0)
        {
            return null;
        }

        var (sensor, identity) = (reader.Sensor, reader.Identity);
        double Seconds(Label label) => samplesByLabel[(int)label] / sensor.Rate;
        var labels = new LabelCounts(
            episodes, Seconds(Label.Freeze), Seconds(Label.NoFreeze), Seconds(Label.Unknown), reader.HasCoarseLabels,
            reader.IsQuietStanding);
        var columns = sensor.Columns.OrderBy(role => role.Key)
            .ToDictionary(role => role.Key.Name(), role => role.Value);
        var units = new ColumnUnits(sensor.AccelerationUnit?.Name, sensor.AngularRateUnit?.Name, sensor.TimeUnit);
        double meanG = Math.Round(summedAcceleration / samples * Sample.GPerCount, 3);
        EpisodeRows[] ownRows = sensor.Columns.TryGetValue(Role.Label, out string? column)
            ? [new(RowUse.Freeze, $"column {column}", [], samplesByLabel[(int)Label.Freeze], [])]
            : [];
        return new Inspection(
            sensor.Path, sensor.Layout.Name, identity.Subject, sensor.Name, sensor.OfferedSensors, columns, units,
            sensor.Rate, samples, samples / sensor.Rate, meanG, reader.Repairs, labels)
        {
            Files = identity.Files,
            Export = sensor.Device,
            DataSet = identity.StudyName,
            StudyFile = identity.Study?.Path,
            Events = identity.EpisodeFile,
            EpisodeRows = reader.Listed?.Rows ?? ownRows,
            Raters = reader.Listed?.Raters ?? [],
            HasGravity = sensor.HasGravity,
            GravityFrom = sensor.GravityFrom,
            ReversedAxes = [.. sensor.ReversedAxes.Select(Roles.Name)],
            PublishedSet = sensor.Layout.PublishedSet,
            GuessedColumns = sensor.GuessedColumns,
            GuessedUnits = string.Join(',', sensor.GuessedUnits.Select(unit => unit.Name)),
        };
    }

    internal sealed record ColumnUnits(string? Acceleration, string? AngularRate, string? Time);

    internal sealed record LabelCounts(
        long Episodes, double FreezeSeconds, double NoFreezeSeconds, double UnlabelledSeconds, bool Coarse,
        bool QuietStanding);
}
