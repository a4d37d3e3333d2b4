using System.Text;
using System.Text.RegularExpressions;
using FogAccel.Model;
using FogAccel.Model.Files;

namespace FogAccel.Hdl.Project;

/// <summary>The list of the files that were generated into a folder, as <c>sha256sum -c</c> checks it.</summary>
internal static partial class FileRecord
{
    public static string Write(IEnumerable<KeyValuePair<string, string>> files) =>
        string.Concat(files.Select(file => $"{Hash(file.Value)}  {file.Key}\n"));

    /// <summary>Each file's hash by its name. A name has no folder in it, so it cannot lead out of this one.</summary>
    public static Dictionary<string, string> Read(string path)
    {
        var hashes = new Dictionary<string, string>();
        foreach (var (index, line) in TextFile.Read(path).Split('\n').Index().Where(line => line.Item != ""))
        {
            var entry = Entry().Match(line);
            hashes[entry.Groups["name"].Value] = entry.Success ? entry.Groups["hash"].Value
                : throw FogAccelException.BadInput(
                    $"{path}:{index + 1}: it is damaged: a line must be a SHA-256 and the name of a file in this "
                    + "folder. Restore the record or delete it.");
        }

        return hashes;
    }

    /// <summary>A file's hash. It ignores line ends, as a checkout may change them and that is no edit.</summary>
    public static string Hash(string text) => Sha256.Of(Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n")));

    [GeneratedRegex(@"\A(?<hash>[0-9a-f]{64}) [ *](?<name>[A-Za-z0-9_][A-Za-z0-9_.-]*)\z")]
    private static partial Regex Entry();
}
