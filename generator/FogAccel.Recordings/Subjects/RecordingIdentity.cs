using System.Text.RegularExpressions;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Samples;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Subjects;

/// <summary>Which files a recording comes from, whose it is, and which study it belongs to.</summary>
internal sealed partial record RecordingIdentity
{
    /// <param name="sensor">The sensor that gives the times and the labels.</param>
    /// <param name="files">Every file that is read, that sensor's first.</param>
    /// <param name="positionSession">The name that they share, where each is called after a position.</param>
    /// <param name="options">They give <c>--subjects</c> and the study file.</param>
    public RecordingIdentity(
        SensorDescription sensor, IEnumerable<string> files, string? positionSession, ReadSettings options)
    {
        Path = sensor.Path;
        Layout = sensor.Layout;
        Files = [.. files];
        Study = options.Study;

        string stem = DataFiles.Stem(Path);
        string parent = DataFiles.Parent(Path);
        string? session = positionSession ?? SensorFile.Of(Path)?.Session;
        Folder = parent;
        if (session == "")
        {
            // An app gives each session a folder, and every session's files the same names.
            session = System.IO.Path.GetFileName(parent);
            Folder = DataFiles.Parent(parent);
        }

        Names = session is null ? [stem] : [stem, session];

        (string? listed, SubjectTable) = SubjectLookup.Find(this, options);
        string? known = listed ?? sensor.Subject ?? SubjectInFileName(stem);
        bool isSession = Files.Count > 1 || Folder != parent || positionSession is not null;
        IsSubjectKnown = known is not null;
        OwnSubject = known ?? (isSession ? Names[^1] : stem);
        Subject = Layout.IsPublished ? $"{Layout.Name}/{OwnSubject}" : OwnSubject;

        // Where each subject has a folder, the study's is the one above.
        int depth = SubjectLookup.FolderDepth(options.Subjects) ?? 0;
        string studyFolder = DataFiles.Upwards(Folder).Take(depth + 1).Last();
        StudyName = Layout.IsPublished ? Layout.Name : Study?.Name ?? System.IO.Path.GetFileName(studyFolder);
        StudySignature = Layout.IsPublished
            ? Layout.Name
            : Study?.Path ?? $"{sensor.Rate:G2} Hz: {string.Join(',', sensor.Header)}";
    }

    /// <summary>The file that gives the times and the labels.</summary>
    public string Path { get; }

    /// <summary><see cref="Path"/>, and any other file that holds one of the recording's sensors.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>What a list may call the recording: its file's name and then, if it has one, its session's.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The full path of the folder that the recording lies in, as a file or as a session's folder.</summary>
    public string Folder { get; }

    public Layout Layout { get; }

    /// <summary>The subject as the study's own files name it, such as S02.</summary>
    public string OwnSubject { get; }

    /// <summary>The subject, with the data set's name in front if that is published, such as daphnet/S02.</summary>
    public string Subject { get; }

    /// <summary>False if nothing names the subject, so that the file's name has to stand for a person.</summary>
    public bool IsSubjectKnown { get; }

    /// <summary>The table in which the subject was looked up; null if there is none.</summary>
    public string? SubjectTable { get; }

    /// <summary>The study file that the recording falls under; null if there is none.</summary>
    public StudyFile? Study { get; }

    /// <summary>The name of the published data set, else of the study file's study, else of the folder.</summary>
    public string StudyName { get; }

    /// <summary>
    /// A text that the files of one study share: their published layout, their study file, or else their rate and
    /// header.
    /// </summary>
    public string StudySignature { get; }

    /// <summary>The list of episodes that labels the recording; null if there is none.</summary>
    public string? EpisodeFile { get; init; }

    /// <summary>Which of the recordings in that list this one is taken for; null if the list names none.</summary>
    public string? EpisodeListPart { get; init; }

    /// <summary>Whether a cell of a list names this recording, with or without folders and extension.</summary>
    public bool IsCalled(string cell)
    {
        string name = cell.Split('/', '\\')[^1];
        string withoutExtension = Extension().Replace(name, "");
        return Names.Any(own => Cells.AreSame(own, name) || Cells.AreSame(own, withoutExtension));
    }

    /// <summary>The subject in the file names of the public data sets and of BIDS; null in any other name.</summary>
    private static string? SubjectInFileName(string stem) =>
        PublishedName().Match(stem).Groups["subject"] is { Success: true } subject
            ? subject.Value.ToUpperInvariant()
            : null;

    // The dot in visit_32.2 starts no extension.
    [GeneratedRegex(@"\.[A-Za-z][A-Za-z0-9]{0,3}(\.gz)?$")]
    private static partial Regex Extension();

    [GeneratedRegex(
        @"^((?<subject>S\d+)R\d+|(?<subject>SUB\d+)_|pt(?<subject>\d+)_visit|(?<subject>sub-[a-z0-9]+)_[a-z]+-|"
        + @"(?<subject>(Ga|Ju|Si)(Pt|Co)\d+)_\d+$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex PublishedName();
}
