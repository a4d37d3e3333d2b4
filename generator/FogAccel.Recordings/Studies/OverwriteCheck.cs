using FogAccel.Model;
using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;

namespace FogAccel.Recordings.Studies;

/// <summary>Keeps a command from writing its output over the recordings that it reads.</summary>
internal static class OverwriteCheck
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt", ".xlsx", ".eaf"];

    /// <summary>
    /// Whether writing the output would replace the input, a file read with it, or a recording in it.
    /// </summary>
    public static bool WouldReplace(string output, string input)
    {
        string target = DataFiles.RealPath(output);
        bool IsTarget(string file) => DataFiles.PathComparer.Equals(DataFiles.RealPath(file), target);

        if (Directory.Exists(input))
        {
            // A model or report from an earlier run may lie among the recordings, and may be written again.
            return File.Exists(target) && DataFiles.Below(input).Any(IsTarget) && MayBeRecording(target);
        }

        return IsTarget(input) || (File.Exists(input) && Companions(input).Any(IsTarget));
    }

    /// <summary>The files beside a recording that are read with it.</summary>
    private static IEnumerable<string> Companions(string recording)
    {
        string?[] paths =
        [
            SensorFile.Of(recording)?.GyroscopeFile,
            SensorFile.Of(recording)?.GravityFile,
            .. BidsName.Sidecars(recording, "channels.tsv"),
            .. BidsName.Sidecars(recording, "motion.json"),
            .. BidsName.Sidecars(recording, "events.tsv"),
            EpisodeSearch.Sidecar(recording, DataFiles.Stem(recording)),
            Path.Combine(DataFiles.Parent(recording), StudyFile.FileName),
        ];
        return paths.OfType<string>().Where(File.Exists);
    }

    private static bool MayBeRecording(string path)
    {
        try
        {
            using var reader = RecordingReader.Open(path, sampleRate: null);
            return true;
        }
        catch (FogAccelException error)
        {
            // With --columns, any table can be one.
            string extension = DataFiles.Extension(path);
            bool isTable = TableExtensions.Contains(extension, StringComparer.OrdinalIgnoreCase)
                || extension.EndsWith("gz", StringComparison.OrdinalIgnoreCase);
            return error.InnerException is not NoRecordingException || isTable || StudyFile.IsOne(path);
        }
    }
}
