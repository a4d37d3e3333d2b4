using System.Text.RegularExpressions;

namespace FogAccel.Tests.Recordings;

/// <summary>
/// Which of the reader's top folders use which. It goes by the source, because the compiled assembly keeps no trace of
/// a constant's use.
/// </summary>
internal sealed class FolderGraph
{
    private const string Root = "(root)";

    /// <param name="sources">The text of each file, by its path within the project.</param>
    public FolderGraph(Dictionary<string, string> sources)
    {
        var code = sources.GroupBy(file => FolderOf(file.Key), file => Regex.Replace(file.Value, @"(?m)^\s*//.*", ""))
            .ToDictionary(folder => folder.Key, folder => string.Join('\n', folder));
        var mentions = code.ToDictionary(folder => folder.Key, folder => Mention(folder.Key, folder.Value));
        foreach (var (folder, text) in code)
        {
            Uses[folder] = [.. code.Keys.Where(other => other != folder && mentions[other].IsMatch(text))];
        }
    }

    public SortedDictionary<string, string[]> Uses { get; } = new(StringComparer.Ordinal);

    public static FolderGraph Read(string project) => new(
        Directory.EnumerateFiles(project, "*.cs", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(project, file), File.ReadAllText));

    /// <summary>A circle of folders, as in "A > B > A"; null if there is none.</summary>
    public string? FindCircle()
    {
        var cleared = new HashSet<string>();
        return Uses.Keys.Select(folder => FindCircle([], folder, cleared)).FirstOrDefault(found => found is not null);
    }

    private static string FolderOf(string path) => path.Split('/', '\\') is [var folder, _, ..] ? folder : Root;

    /// <summary>Matches each way in which code can reach the types that a folder declares.</summary>
    private static Regex Mention(string folder, string code)
    {
        const string Declaration = @"(?m)^(?:public|internal)[a-z ]* (?:class|struct|record|enum|interface) (\w+)";
        string types = string.Join('|', Regex.Matches(code, Declaration).Select(match => match.Groups[1].Value));

        // The root namespace encloses all others, so its types need neither a using nor a qualifier.
        if (folder == Root)
        {
            return new Regex($@"\b({types})\b");
        }

        // The public types keep the namespace in which they were released.
        string space = folder == "Public" ? "Study" : $@"Recordings\.{folder}";
        string last = folder == "Public" ? "Study" : folder;
        return new Regex($@"\bFogAccel\.{space}\b|(?<![\w.])(Recordings\.)?{last}(\.\w+)*?\.({types})\b");
    }

    private string? FindCircle(string[] trail, string folder, HashSet<string> cleared)
    {
        if (trail.Contains(folder))
        {
            return string.Join(" > ", trail.SkipWhile(each => each != folder).Append(folder));
        }

        // A folder that was seen before, and is not on the trail, leads to no circle.
        return cleared.Add(folder)
            ? Uses[folder].Select(next => FindCircle([.. trail, folder], next, cleared))
                .FirstOrDefault(found => found is not null)
            : null;
    }
}
