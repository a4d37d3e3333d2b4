using FogAccel.Model;
using FogAccel.Model.Files;

namespace FogAccel.Hdl.Project;

/// <summary>What generating into a folder does with a file there that someone has edited or added.</summary>
internal enum HandEdits
{
    /// <summary>The run is refused, and nothing is written.</summary>
    Refuse,

    /// <summary>The file is overwritten, but never removed.</summary>
    Overwrite,

    /// <summary>The file is overwritten or removed, as any other is.</summary>
    Discard,
}

/// <summary>What generating into a folder did.</summary>
/// <param name="Written">The files' names, the record's last.</param>
/// <param name="Removed">The files that the last run wrote and this one did not.</param>
/// <param name="Backup">An archive of the replaced files, if there was no record to tell an edit by.</param>
internal sealed record Regeneration(IReadOnlyList<string> Written, IReadOnlyList<string> Removed, string? Backup);

/// <summary>A folder that is generated into again and again, and that may also hold the user's own files.</summary>
/// <param name="Location">The folder.</param>
/// <param name="Record">The name of its <see cref="FileRecord"/>. Each command keeps its own.</param>
internal sealed record GeneratedFolder(string Location, string Record = GeneratedFolder.RtlRecord)
{
    public const string RtlRecord = "fogaccel.sha256";

    public HandEdits Edits { get; init; } = HandEdits.Refuse;

    /// <summary>Called with each path that is about to be written or removed. It may refuse one by throwing.</summary>
    public Action<string> Guard { get; init; } = _ => { };

    /// <summary>The given files, followed by the <see cref="FileRecord"/> that lists them.</summary>
    public static OrderedDictionary<string, string> WithRecord(
        IEnumerable<KeyValuePair<string, string>> files, string record = RtlRecord)
    {
        var all = new OrderedDictionary<string, string>(files.Where(file => file.Key != record));
        all[record] = FileRecord.Write(all);
        return all;
    }

    /// <summary>Writes the files, all or none, and then removes those that only the last run wrote.</summary>
    public Regeneration Write(IReadOnlyDictionary<string, string> files) => Plan(files)();

    /// <summary>Makes every check that <see cref="Write"/> does, and returns the function that writes.</summary>
    public Func<Regeneration> Plan(IReadOnlyDictionary<string, string> files)
    {
        var fresh = WithRecord(files, Record);
        var unrecorded = Record == RtlRecord && !File.Exists(PathOf(Record))
            ? new UnrecordedFolder(Location, fresh.Keys)
            : null;
        var hashes = unrecorded is null ? ReadRecord() : [];
        var last = unrecorded?.Generated ?? [.. hashes.Keys];

        bool Changes(string name) => File.Exists(PathOf(name)) && name != Record
            && (!fresh.TryGetValue(name, out string? text) || HashOf(name) != FileRecord.Hash(text));
        bool Edited(string name) =>
            !last.Contains(name) || (unrecorded?.LooksEdited(name) ?? HashOf(name) != hashes[name]);

        var changing = fresh.Keys.Union(last).Where(Changes).ToList();
        var edited = changing.Where(Edited).ToList();
        var stale = changing.Except(fresh.Keys).Except(Edits == HandEdits.Overwrite ? edited : []).ToList();
        foreach (string name in fresh.Keys.Concat(stale))
        {
            Guard(PathOf(name));
        }

        if (Edits == HandEdits.Refuse && edited.Count > 0)
        {
            var causes = edited.Select(name =>
                $"\n  {name}: {(last.Contains(name) ? "it has been edited" : "the last run did not write it")}");
            throw FogAccelException.BadInput(
                $"{Location}: nothing was written, as these files would be lost:{string.Concat(causes)}"
                + "\nMove them away, or add --force.");
        }

        return () =>
        {
            string? backup = Edits == HandEdits.Refuse ? unrecorded?.BackUp(changing) : null;
            AtomicFile.WriteFolder(Location, fresh);

            // Where case does not tell names apart, a stale name may be that of a file just written.
            var present = Directory.GetFiles(Location).Select(Path.GetFileName).ToHashSet();
            var removed = stale.Where(name => present.Contains(name)
                && fresh.Keys.Where(key => key.Equals(name, StringComparison.OrdinalIgnoreCase)).All(present.Contains))
                .ToList();
            removed.ForEach(Remove);
            return new Regeneration([.. fresh.Keys], removed, backup);
        };
    }

    private Dictionary<string, string> ReadRecord()
    {
        try
        {
            return File.Exists(PathOf(Record)) ? FileRecord.Read(PathOf(Record)) : [];
        }
        catch (FogAccelException) when (Edits != HandEdits.Refuse)
        {
            // A damaged record vouches for nothing, so nothing is removed.
            return [];
        }
    }

    // A link goes, and what it leads to stays.
    private void Remove(string name)
    {
        try
        {
            File.Delete(PathOf(name));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FogAccelException.BadInput($"{PathOf(name)}: cannot remove this stale file: {error.Message}", error);
        }
    }

    private string HashOf(string name)
    {
        using var reader = new StreamReader(TextFile.Open(PathOf(name)));
        return FileRecord.Hash(reader.ReadToEnd());
    }

    private string PathOf(string name) => Path.Combine(Location, name);
}
