using FogAccel.Model;
using FogAccel.Model.Threading;
using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Samples;
using FogAccel.Recordings.Subjects;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Studies;

/// <summary>What came of reading a file, or one part of it. Just one of the last three is set.</summary>
/// <param name="Path">The file.</param>
/// <param name="Result">What was made of the recording.</param>
/// <param name="PassedOver">Why the file was left out, as a sentence.</param>
/// <param name="Error">The refusal of a damaged file, or of one that was named and is no recording.</param>
internal sealed record ReadOutcome<T>(
    string Path, T? Result = null, string? PassedOver = null, FogAccelException? Error = null)
    where T : class
{
    /// <summary>Whose the recording is; null without a result.</summary>
    public RecordingIdentity? Identity { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>Reads any mix of files and folders in parallel, with outcomes and warnings in a stable order.</summary>
/// <param name="sampleRate">The rate to read at; null for each file's own.</param>
/// <param name="options">The flags, which hold for every file.</param>
/// <param name="consume">Reads one recording to its end, and returns a result, or null if it had no sample.</param>
internal sealed class BatchReader<T>(double? sampleRate, ReadSettings options, Func<RecordingReader, T?> consume)
    where T : class
{
    private const string UnusedList = "it is a list of episodes, which only its name or --events puts to use.";

    private readonly ReadSettings _options = options with { IsAmongOthers = true };

    /// <summary>
    /// The outcome of each file. One that only serves another, as a gyroscope's or a list does, has none.
    /// </summary>
    public List<ReadOutcome<T>> Read(
        IEnumerable<string> paths, IProgress<double>? progress, CancellationToken cancellation)
    {
        Entry[] files = [.. paths.SelectMany(Entries)];
        var unique = files.DistinctBy(file => file.RealPath, DataFiles.PathComparer)
            .ToDictionary(file => file.RealPath, DataFiles.PathComparer);
        ReadSessions(unique, progress, cancellation);
        OfferListToOnlyRecording(files);

        var serving = files.SelectMany(file => file.Outcomes).SelectMany(ServingFiles).Distinct()
            .Select(DataFiles.RealPath).ToHashSet(DataFiles.PathComparer);
        return [.. files
            .Where(file => !serving.Contains(file.RealPath) || StandsForSession(file))
            .SelectMany(file => unique[file.RealPath] == file ? file.Outcomes : PassOver(file, "it is given twice."))];
    }

    // Naming a study file means its folder. Study files themselves are no recordings.
    private static IEnumerable<Entry> Entries(string given)
    {
        static bool IsStudyFile(string path) => StudyFile.IsOne(path) && File.Exists(path);

        return DataFiles.Below(IsStudyFile(given) ? DataFiles.Parent(given) : given)
            .Where(path => !IsStudyFile(path))
            .Select(path => new Entry(path, isNamed: path == given));
    }

    private static List<ReadOutcome<T>> PassOver(Entry file, string reason) => [new(file.Path, PassedOver: reason)];

    /// <summary>The files beside its own that a recording was read with.</summary>
    private static IEnumerable<string> ServingFiles(ReadOutcome<T> outcome) => outcome.Identity is { } identity
        ? identity.Files.Skip(1).Append(identity.EpisodeFile).Append(identity.SubjectTable).OfType<string>()
        : [];

    /// <summary>Whether a file was given without its session's main file, and so led to that being read.</summary>
    private static bool StandsForSession(Entry file) =>
        file.Outcomes.Exists(outcome => outcome.Identity is { } identity && identity.Path != file.Path);

    /// <summary>Reads each session by its main file. Its other files are read only if that is no recording.</summary>
    private void ReadSessions(
        Dictionary<string, Entry> byRealPath, IProgress<double>? progress, CancellationToken cancellation)
    {
        Entry MainOf(Entry file) => File.Exists(file.Path)
            ? byRealPath.GetValueOrDefault(DataFiles.RealPath(MainPath(file.Path)), file)
            : file;

        var sessions = byRealPath.Values.Select(file => (File: file, Main: MainOf(file))).ToList();
        Entry[] mains = [.. sessions.Where(each => each.File == each.Main).Select(each => each.File)];
        AllCores.Map(mains, file => file.Outcomes = ReadFile(file, _options), progress, cancellation);
        foreach (var (file, main) in sessions.Where(each => each.File != each.Main))
        {
            file.Outcomes = main.IsPassedOver
                ? ReadFile(file, _options)
                : PassOver(file, $"{Path.GetFileName(main.Path)} is read for this session.");
        }
    }

    /// <summary>
    /// If there turns out to be one recording, it takes the list of <c>--events</c> whatever that is called.
    /// </summary>
    private void OfferListToOnlyRecording(Entry[] files)
    {
        var recordings = Array.FindAll(files, file => !file.IsPassedOver);
        if (File.Exists(_options.Events) && recordings is [var only]
            && only.Outcomes.TrueForAll(outcome => outcome.Identity?.EpisodeFile != _options.Events))
        {
            only.Outcomes = ReadFile(only, _options with { IsAmongOthers = false });
        }
    }

    /// <summary>The main file of a file's session: its first sensor's, and of that the accelerometer's.</summary>
    private string MainPath(string path)
    {
        path = SensorFile.Of(path)?.MainFile ?? path;
        return _options.Design is null
            ? path
            : new SensorPlan(path, StudyFileReader.Complete(_options, path)).Sensors[0].Path;
    }

    private List<ReadOutcome<T>> ReadFile(Entry file, ReadSettings settings)
    {
        // Not opened, because a named pipe looks empty too and would wait for ever.
        if (!file.IsNamed && new FileInfo(file.RealPath) is not { Exists: true, Length: > 0 })
        {
            return PassOver(file, "it is empty.");
        }

        if (EpisodeSearch.IsSidecar(file.Path))
        {
            return PassOver(file, UnusedList);
        }

        if (BidsName.IsChannels(file.Path))
        {
            return PassOver(file, "it lists the channels of a BIDS recording.");
        }

        try
        {
            return ReadParts(file.Path, settings);
        }
        catch (FogAccelException error) when (!file.IsNamed && error.InnerException is NoRecordingException cause)
        {
            return PassOver(file, EpisodeList.IsOne(file.Path) ? UnusedList : cause.Message);
        }
        catch (FogAccelException error)
        {
            return [new(file.Path, Error: error)];
        }
    }

    private List<ReadOutcome<T>> ReadParts(string path, ReadSettings settings)
    {
        var outcomes = new List<ReadOutcome<T>>();
        var warnings = new List<string>();
        using var reader = RecordingReader.Open(path, sampleRate, settings with { Warn = warnings.Add }, inParts: true);
        do
        {
            // A sensor that failed for one subject does not lose the table's others.
            if (consume(reader) is { } result)
            {
                outcomes.Add(new(path, result) { Identity = reader.Identity, Warnings = [.. warnings.Distinct()] });
                warnings.Clear();
            }
            else
            {
                string subject = Cells.Show(reader.Identity.OwnSubject);
                outcomes.Add(new(path, PassedOver: $"a part of subject {subject} has no row with every axis."));
            }
        }
        while (reader.NextPart());

        return outcomes.Exists(outcome => outcome.Result is not null) ? outcomes : throw SensorStream.NoValues(path);
    }

    private sealed class Entry(string path, bool isNamed)
    {
        public string Path => path;

        /// <summary>The user named this very file, rather than a folder above it.</summary>
        public bool IsNamed => isNamed;

        public string RealPath { get; } = DataFiles.RealPath(path);

        public List<ReadOutcome<T>> Outcomes { get; set; } = [];

        public bool IsPassedOver => Outcomes.TrueForAll(outcome => outcome.PassedOver is not null);
    }
}
