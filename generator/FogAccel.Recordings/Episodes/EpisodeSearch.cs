using System.Text.RegularExpressions;
using FogAccel.Model;
using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Tables;
using FogAccel.Study;

namespace FogAccel.Recordings.Episodes;

/// <summary>Finds a recording's list of episodes: among those that <c>--events</c> gives, or beside it.</summary>
internal static partial class EpisodeSearch
{
    private const string SidecarEnd = "_events.tsv";

    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".eaf", ".csv.gz", ".tsv.gz"];

    public static bool IsSidecar(string path) => path.EndsWith(SidecarEnd, StringComparison.OrdinalIgnoreCase);

    public static bool IsNamedAsList(string path) => Suffix().IsMatch(DataFiles.Stem(path));

    public static string Sidecar(string recording, string name) =>
        Path.Combine(Path.GetDirectoryName(recording) ?? "", name + SidecarEnd);

    public static EpisodeList? Find(Lineage recording, ReadOptions options)
    {
        string[] names =
            [.. recording.Names.SelectMany(name => new[] { name, Modality().Replace(name, "") }).Distinct()];
        var given = options.Events is not { } events ? null
            : Directory.Exists(events) ? InFolder(events, recording, names, options.Shelf!)
            : InFile(events, recording, names, options);
        return given ?? names.Select(name => Sidecar(recording.Path, name)).Where(File.Exists)
            .Select(path => Own(path, recording, options.Shelf!)).FirstOrDefault();
    }

    public static FogAccelException NoMatch(string events, Lineage recording) => FogAccelException.BadInput(
        $"{events}: it matches no recording. The list of {recording.Path} is called " +
        $"{recording.Names[^1]}{SidecarEnd}, or has {recording.Names[^1]} in a column file or Id.");

    private static EpisodeList? InFile(string path, Lineage recording, string[] names, ReadOptions options)
    {
        if (IsNamedFor(path, names))
        {
            return Own(path, recording, options.Shelf!);
        }

        var list = options.Shelf!.Get(path, EpisodeList.Read);
        if (list.PartFor(recording) is not null)
        {
            return list;
        }

        bool isGivenForIt = !options.IsAmongOthers && path != options.Study?.Options.Events
            && list is { IsOfOne: true, NamesFiles: false };
        if (isGivenForIt && (IsSidecar(path) || list.NamesRecordings))
        {
            options.Warn?.Invoke($"{recording.Path}: it is labelled from {path}, which names another recording.");
        }

        return isGivenForIt ? list : null;
    }

    /// <summary>A list that is named after a recording must have rows for it.</summary>
    private static EpisodeList Own(string path, Lineage recording, Shelf shelf) =>
        shelf.Get(path, EpisodeList.Read) is var list && (list.IsOfOne || list.PartFor(recording) is not null)
            ? list
            : throw FogAccelException.BadInput($"{path}: its rows are of several recordings or subjects, and none is " +
                $"called {recording.Names[^1]} or {Cells.Show(recording.OwnSubject)}.");

    private static EpisodeList? InFolder(string folder, Lineage recording, string[] names, Shelf shelf)
    {
        string[] files = shelf.Get(folder, path => DataFiles.Below(path)
            .Where(file => Extensions.Contains(DataFiles.Extension(file), StringComparer.OrdinalIgnoreCase)).ToArray());

        // The folder may hold the recordings too, so a file must be named as a list or look like one.
        bool IsList(string file) => IsNamedAsList(file) || shelf.Get(file, EpisodeList.MayBeOne);
        var own = files.Where(file => IsNamedFor(file, names) && IsList(file))
            .GroupBy(file => (!DataFiles.SharesFolder(file, recording.Folder), !IsSidecar(file)))
            .MinBy(best => best.Key)?.Select(file => Own(file, recording, shelf));
        EpisodeList[] lists = [.. own ?? files.Where(file => shelf.Get(file, EpisodeList.MayBeOne))
            .Select(file => shelf.Get(file, EpisodeList.Read))
            .Where(list => list.PartFor(recording) is not null)
            .GroupBy(list => !IsNamedAsList(list.Path))
            .MinBy(best => best.Key)?.AsEnumerable() ?? []];
        return lists is [var one, var other, ..]
            ? throw FogAccelException.BadInput(
                $"{one.Path} and {other.Path} both list the episodes of {recording.Path}. Give --events just one.")
            : lists.FirstOrDefault();
    }

    private static bool IsNamedFor(string list, string[] names) =>
        new[] { DataFiles.Stem(list), Suffix().Replace(DataFiles.Stem(list), "") }
            .Intersect(names, StringComparer.OrdinalIgnoreCase).Any();

    [GeneratedRegex(@"((^|[_\-. ])(events?|episodes|annotations?|labels|elan|freezes))+$", RegexOptions.IgnoreCase)]
    private static partial Regex Suffix();

    // BIDS ends a recording's name with its kind, and its list's with "events" in place of that.
    [GeneratedRegex("(_(tracksys|recording)-[A-Za-z0-9]+)?_(motion|physio)$")]
    private static partial Regex Modality();
}
