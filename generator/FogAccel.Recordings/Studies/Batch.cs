using FogAccel.Model;
using FogAccel.Model.Threading;
using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Rows;
using FogAccel.Recordings.Tables;
using FogAccel.Study;

namespace FogAccel.Recordings.Studies;

/// <summary>What came of a file, or of one part of it: a result, a reason to pass it over, or an error.</summary>
internal sealed record Outcome<T>(
    string Path, T? Result = null, string? PassedOver = null, FogAccelException? Error = null)
    where T : class
{
    /// <summary>Goes with a result.</summary>
    public Lineage? Lineage { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>Reads any mix of files and folders in parallel, with outcomes and warnings in a stable order.</summary>
/// <param name="sampleRate">With no rate, each is read at its own.</param>
/// <param name="options">For all of them.</param>
/// <param name="take">Reads a recording to its end. It gives null if there was no sample.</param>
internal sealed class Batch<T>(double? sampleRate, ReadOptions options, Func<RecordingReader, T?> take)
    where T : class
{
    private const string Unused = "it is a list of episodes, which only its name or --events puts to use.";

    private readonly ReadOptions _options = options with { Shelf = new Shelf(), IsAmongOthers = true };

    /// <summary>A file that a recording makes use of has no outcome of its own.</summary>
    public List<Outcome<T>> Read(IEnumerable<string> paths, IProgress<double>? progress, CancellationToken cancellation)
    {
        Entry[] files = [.. paths.SelectMany(Entries)];
        var firsts = files.DistinctBy(file => file.RealPath, DataFiles.PathComparer)
            .ToDictionary(file => file.RealPath, DataFiles.PathComparer);
        Entry? LeadOf(Entry file) => File.Exists(file.Path)
            && firsts.GetValueOrDefault(DataFiles.RealPath(LeadPath(file.Path))) is { } found && found != file
            ? found
            : null;

        // A session's lesser files are read only if its first turns out to be no recording.
        var leads = firsts.Values.ToDictionary(file => file, LeadOf);
        Entry[] leading = [.. firsts.Values.Where(file => leads[file] is null)];
        AllCores.Map(leading, file => file.Outcomes = ReadFile(file, _options), progress, cancellation);
        foreach (var (file, lead) in leads.Where(each => each.Value is not null))
        {
            file.Outcomes = lead!.Outcomes.TrueForAll(outcome => outcome.PassedOver is not null)
                ? ReadFile(file, _options)
                : [new Outcome<T>(file.Path, PassedOver: $"{Path.GetFileName(lead.Path)} is read for this session.")];
        }

        // A list need not be named after its recording, if there is only one.
        if (File.Exists(options.Events)
            && files.Where(file => file.Outcomes.Exists(outcome => outcome.PassedOver is null)).ToArray() is [var lone]
            && lone.Outcomes.TrueForAll(outcome => outcome.Lineage?.List != options.Events))
        {
            lone.Outcomes = ReadFile(lone, _options with { IsAmongOthers = false });
        }

        var used = files.SelectMany(file => file.Outcomes).Select(outcome => outcome.Lineage).OfType<Lineage>()
            .SelectMany(lineage => lineage.Files.Skip(1).Append(lineage.List).Append(lineage.SubjectTable))
            .OfType<string>().Distinct().Select(DataFiles.RealPath).ToHashSet(DataFiles.PathComparer);

        // A file that was given without its session's first stands for the session.
        bool Stands(Entry file) => file.Outcomes.Exists(outcome => outcome.Lineage is { } own && own.Path != file.Path);
        return [.. files.Where(file => !used.Contains(file.RealPath) || Stands(file)).SelectMany(file =>
            firsts[file.RealPath] == file
                ? file.Outcomes
                : [new Outcome<T>(file.Path, PassedOver: "it is given twice.")])];
    }

    private static IEnumerable<Entry> Entries(string given) =>
        DataFiles.Below(StudyFile.IsOne(given) && File.Exists(given) ? DataFiles.Parent(given) : given)
            .Where(path => !StudyFile.IsOne(path) || !File.Exists(path))
            .Select(path => new Entry(path, isNamed: path == given));

    // The file that stands for a session: its first sensor's, and of that the accelerometer's.
    private string LeadPath(string path)
    {
        path = SensorFile.Of(path)?.Lead ?? path;
        return _options.Design is null
            ? path
            : new SensorPlan(path, StudyFile.Complete(_options, path)).Sensors[0].Path;
    }

    private List<Outcome<T>> ReadFile(Entry file, ReadOptions how)
    {
        // Not opened, because a named pipe looks empty too and would wait for ever.
        if (!file.IsNamed && new FileInfo(file.RealPath) is not { Exists: true, Length: > 0 })
        {
            return [new Outcome<T>(file.Path, PassedOver: "it is empty.")];
        }

        if (EpisodeSearch.IsSidecar(file.Path))
        {
            return [new Outcome<T>(file.Path, PassedOver: Unused)];
        }

        try
        {
            return ReadParts(file.Path, how);
        }
        catch (FogAccelException error)
        {
            return !file.IsNamed && error.InnerException is NoRecordingException cause
                ? [new Outcome<T>(file.Path, PassedOver: EpisodeList.IsOne(file.Path) ? Unused : cause.Message)]
                : [new Outcome<T>(file.Path, Error: error)];
        }
    }

    private List<Outcome<T>> ReadParts(string path, ReadOptions how)
    {
        var outcomes = new List<Outcome<T>>();
        var warnings = new List<string>();
        using var reader = RecordingReader.Open(path, sampleRate, how with { Warn = warnings.Add }, inParts: true);
        do
        {
            // A sensor that failed for one subject does not lose the table's others.
            if (take(reader) is { } result)
            {
                outcomes.Add(new(path, result) { Lineage = reader.Lineage, Warnings = [.. warnings.Distinct()] });
                warnings.Clear();
            }
            else
            {
                string subject = Cells.Show(reader.Lineage.OwnSubject);
                outcomes.Add(new(path, PassedOver: $"a part of subject {subject} has no row with every axis."));
            }
        }
        while (reader.NextPart());

        return outcomes.Exists(outcome => outcome.Result is not null) ? outcomes : throw SensorStream.NoValues(path);
    }

    private sealed class Entry(string path, bool isNamed)
    {
        public string Path => path;

        public bool IsNamed => isNamed;

        public string RealPath { get; } = DataFiles.RealPath(path);

        public List<Outcome<T>> Outcomes { get; set; } = [];
    }
}
