using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>Lists of episodes in the BIDS form: <c>onset</c> and <c>duration</c> in seconds.</summary>
internal static class EpisodeList
{
    private const string Suffix = "_events.tsv";

    public static bool IsOne(string path) => path.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase);

    /// <summary>The list of a recording: the one that <c>--events</c> gives, else the one beside it.</summary>
    public static string? Find(string recording, string? given)
    {
        string name = Path.GetFileNameWithoutExtension(recording) + Suffix;
        bool IsNamed(string list) => Path.GetFileName(list).Equals(name, StringComparison.OrdinalIgnoreCase);
        string beside = Path.Combine(Path.GetDirectoryName(recording) ?? "", name);
        string? found = given is null ? null
            : Directory.Exists(given) ? DataFiles.Below(given).FirstOrDefault(IsNamed)
            : !File.Exists(given) ? throw FogAccelException.BadInput($"--events {given}: there is no such file.")
            : IsNamed(given) || !IsOne(given) ? given : null;
        return found ?? (File.Exists(beside) ? beside : null);
    }

    public static List<Episode> Read(string path)
    {
        using var file = TextFile.Open(path);
        using var rows = new TextRows(path, file);
        var numbers = new NumberReader([]);
        string[] header = rows.MoveNext()
            ? [.. Enumerable.Range(0, rows.Count).Select(column => rows[column].ToString().ToLowerInvariant())]
            : [];
        double Cell(string name) => header.IndexOf(name) is >= 0 and var column && column < rows.Count
            && numbers.TryRead(rows[column], out double value)
                ? value
                : throw FogAccelException.BadInput($"{path}, line {rows.Line}: it has no {name} in seconds.");

        var episodes = new List<Episode>();
        while (rows.MoveNext())
        {
            if (rows.Count > 1)
            {
                var episode = new Episode(Cell("onset"), Cell("onset") + Cell("duration"), $"{path}, line {rows.Line}");
                episodes.Add(episode.End >= episode.Start
                    ? episode
                    : throw FogAccelException.BadInput($"{episode.Place}: the episode ends before it starts."));
            }
        }

        return episodes;
    }
}
