using System.Text.RegularExpressions;
using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Subjects;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>Finds a recording's list of episodes: among those that <c>--events</c> gives, or beside it.</summary>
internal static partial class EpisodeSearch
{
    private const string SidecarEnd = "_events.tsv";

    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".eaf", ".csv.gz", ".tsv.gz"];

    /// <summary>
    /// Whether a file is named as BIDS names the list beside a recording, which is used without a flag.
    /// </summary>
    public static bool IsSidecar(string path) => path.EndsWith(SidecarEnd, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a file's name ends in a word such as events or annotations.</summary>
    public static bool IsNamedAsList(string path) => ListSuffix().IsMatch(DataFiles.Stem(path));

    /// <summary>The path that the list beside a recording would have, if the recording goes by this name.</summary>
    public static string Sidecar(string recording, string name) =>
        Path.Combine(Path.GetDirectoryName(recording) ?? "", name + SidecarEnd);

    /// <summary>The list that labels a recording; null if there is none.</summary>
    public static EpisodeList? Find(RecordingIdentity recording, ReadSettings options)
    {
        string[] names =
            [.. recording.Names.SelectMany(name => new[] { name, BidsSuffix().Replace(name, "") }).Distinct()];
        EpisodeList? given = null;
        if (options.Events is { } events)
        {
            given = Directory.Exists(events)
                ? InFolder(events, recording, names, options.Cache)
                : InFile(events, recording, names, options);
        }

        string? sidecar = BidsName.Sidecars(recording.Path, "events.tsv")
            .Concat(names.Select(name => Sidecar(recording.Path, name)))
            .FirstOrDefault(File.Exists);
        return given ?? (sidecar is null ? null : ReadOwn(sidecar, recording, options.Cache));
    }

    /// <summary>The refusal of an <c>--events</c> that has no list for a recording.</summary>
    public static FogAccelException NoMatch(string events, RecordingIdentity recording, FileCache cache)
    {
        string name = recording.Names[^1];
        var owners = File.Exists(events) ? cache.Get(events, EpisodeList.Read).Owners : null;
        string advice = owners is { NamesRecordings: true }
            ? WhoseRows(owners, recording)
            : $"The list of {recording.Path} is called {name}{SidecarEnd}, or has {name} in a column file or Id.";
        return FogAccelException.BadInput($"{events}: it matches no recording. {advice}");
    }

    private static string WhoseRows(ListOwners owners, RecordingIdentity recording)
    {
        string[] names = [.. owners.Names.Select(name => Cells.Show(name))];
        string more = names.Length > ListQuestions.Listed ? " and more" : "";
        return $"Its rows are of {string.Join(", ", names.Take(ListQuestions.Listed))}{more}. On those of " +
            $"{recording.Path}, write {recording.Names[^1]} in place of that name, or give the recording that name.";
    }

    private static EpisodeList? InFile(string path, RecordingIdentity recording, string[] names, ReadSettings options)
    {
        if (IsNamedFor(path, names))
        {
            return ReadOwn(path, recording, options.Cache!);
        }

        var list = options.Cache!.Get(path, EpisodeList.Read);
        if (list.Owners.PartFor(recording) is not null)
        {
            return list;
        }

        // One list that was given with one recording is meant for it, whatever they are called.
        bool isGivenForIt = !options.IsAmongOthers && path != options.Study?.Flags.Events
            && list.Owners is { IsOfOneRecording: true, NamesFiles: false };
        if (isGivenForIt && (IsSidecar(path) || list.UsesFileNames))
        {
            options.Warn?.Invoke($"{recording.Path}: it is labelled from {path}, which names another recording.");
        }

        return isGivenForIt ? list : null;
    }

    /// <summary>Reads a list that is named after a recording, and so must have rows for it.</summary>
    private static EpisodeList ReadOwn(string path, RecordingIdentity recording, FileCache cache)
    {
        var list = cache.Get(path, EpisodeList.Read);
        return list.Owners.IsOfOneRecording || list.Owners.PartFor(recording) is not null
            ? list
            : throw FogAccelException.BadInput($"{path}: its rows are of several recordings or subjects, and none is " +
                $"called {recording.Names[^1]} or {Cells.Show(recording.OwnSubject)}. " +
                WhoseRows(list.Owners, recording));
    }

    /// <summary>The list in a folder that is named after the recording, or else the one that has rows for it.</summary>
    private static EpisodeList? InFolder(string folder, RecordingIdentity recording, string[] names, FileCache cache)
    {
        string[] files = cache.Get(folder, path => DataFiles.Below(path)
            .Where(file => Extensions.Contains(DataFiles.Extension(file), StringComparer.OrdinalIgnoreCase)).ToArray());
        bool LooksLikeList(string file) => cache.Get(file, EpisodeList.MayBeOne);

        // The folder may hold the recordings too, so a file must be named as a list or look like one.
        string[] named = [.. files.Where(file => IsNamedFor(file, names))
            .Where(file => IsNamedAsList(file) || LooksLikeList(file))];
        named = Prefer(named, file => DataFiles.SharesFolder(file, recording.Folder));
        named = Prefer(named, IsSidecar);
        var lists = Array.ConvertAll(named, file => ReadOwn(file, recording, cache));
        if (lists.Length == 0)
        {
            lists = [.. files.Where(LooksLikeList).Select(file => cache.Get(file, EpisodeList.Read))
                .Where(list => list.Owners.PartFor(recording) is not null)];
            lists = Prefer(lists, list => IsNamedAsList(list.Path));
        }

        return lists is [var one, var other, ..]
            ? throw FogAccelException.BadInput(
                $"{one.Path} and {other.Path} both list the episodes of {recording.Path}. Give --events just one.")
            : lists.FirstOrDefault();
    }

    /// <summary>The items that are preferred, or all of them if none is.</summary>
    private static T[] Prefer<T>(T[] items, Predicate<T> isPreferred) =>
        Array.Exists(items, isPreferred) ? Array.FindAll(items, isPreferred) : items;

    private static bool IsNamedFor(string list, string[] names) =>
        new[] { DataFiles.Stem(list), ListSuffix().Replace(DataFiles.Stem(list), "") }
            .Intersect(names, StringComparer.OrdinalIgnoreCase).Any();

    [GeneratedRegex(@"((^|[_\-. ])(events?|episodes|annotations?|labels|elan|freezes))+$", RegexOptions.IgnoreCase)]
    private static partial Regex ListSuffix();

    // BIDS ends a recording's name with its kind, and its list's with "events" in place of that.
    [GeneratedRegex("(_(tracksys|recording)-[A-Za-z0-9]+)?_(motion|physio)$")]
    private static partial Regex BidsSuffix();
}
