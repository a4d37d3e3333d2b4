using System.Text.RegularExpressions;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Rows;
using FogAccel.Recordings.Tables;
using FogAccel.Study;

namespace FogAccel.Recordings.Studies;

/// <summary>Which files a recording comes from, whose it is, and which study it belongs to.</summary>
internal sealed partial record Lineage
{
    public Lineage(OpenSensors sensors, ReadOptions options)
    {
        var lead = sensors.First.Lead;
        (Path, Layout, HasAccelerometer) = (lead.Path, lead.Kind.Layout, lead.Acceleration is not null);
        Files = [.. sensors.Files];

        // An app gives each session a folder, and every session's files the same names.
        string? session = sensors.Session ?? SensorFile.Of(Path)?.Session;
        string stem = DataFiles.Stem(Path), home = DataFiles.Parent(Path);
        (session, Folder) = session == ""
            ? (System.IO.Path.GetFileName(home), DataFiles.Parent(home))
            : (session, home);
        Names = session is null ? [stem] : [stem, session];

        var published = PublishedName().Match(stem).Groups["subject"];
        var (listed, table) = Subjects.Find(this, options);
        string? known = listed ?? lead.Subject ?? (published.Success ? published.Value.ToUpperInvariant() : null);
        OwnSubject = known ?? (Files.Count > 1 || Folder != home || sensors.Session is not null ? Names[^1] : stem);
        Subject = Layout.IsPublished ? $"{Layout.Name}/{OwnSubject}" : OwnSubject;
        (IsSubjectKnown, SubjectTable) = (known is not null, table);

        Study = options.Study;

        // Where each subject has a folder, the study's is the one above.
        string studyFolder = DataFiles.Upwards(Folder).Take((Subjects.Depth(options.Subjects ?? "") ?? 0) + 1).Last();
        DataSet = Layout.IsPublished ? Layout.Name : options.Study?.Name ?? System.IO.Path.GetFileName(studyFolder);
        Form = Layout.IsPublished ? Layout.Name
            : Study?.Path ?? $"{lead.TimeBase.Rate:G2} Hz: {string.Join(',', lead.Table.Header)}";
    }

    public string Path { get; }

    /// <summary>That file, and any other that holds one of its sensors.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>What a list may call it: its file's name, and its session's.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The full path of the folder that it lies in, as a file or as a session's folder.</summary>
    public string Folder { get; }

    public Layout Layout { get; }

    public bool HasAccelerometer { get; }

    /// <summary>The subject as the study's own files call it.</summary>
    public string OwnSubject { get; }

    /// <summary>The subject as no other study's is called.</summary>
    public string Subject { get; init; }

    /// <summary>Else the file's name stands for a person.</summary>
    public bool IsSubjectKnown { get; }

    public string? SubjectTable { get; }

    public StudyFile? Study { get; }

    public string DataSet { get; }

    /// <summary>Alike for the files of one study, as far as anything tells.</summary>
    public string Form { get; }

    /// <summary>The list of episodes that labels it.</summary>
    public string? List { get; init; }

    /// <summary>Which of that list's recordings it is taken for.</summary>
    public string? ListPart { get; init; }

    /// <summary>Whether a cell names it, with or without folders and extension.</summary>
    public bool IsCalled(string cell)
    {
        string name = cell[(cell.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        return new[] { name, Extension().Replace(name, "") }.Any(each => Names.Any(own => Cells.AreSame(own, each)));
    }

    // The dot in visit_32.2 starts none.
    [GeneratedRegex(@"\.[A-Za-z][A-Za-z0-9]{0,3}(\.gz)?$")]
    private static partial Regex Extension();

    [GeneratedRegex(
        @"^((?<subject>S\d+)R\d+|(?<subject>SUB\d+)_|pt(?<subject>\d+)_visit|(?<subject>sub-[a-z0-9]+)_[a-z]+-|"
        + @"(?<subject>(Ga|Ju|Si)(Pt|Co)\d+)_\d+$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex PublishedName();
}
