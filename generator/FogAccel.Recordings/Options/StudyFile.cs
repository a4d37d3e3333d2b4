namespace FogAccel.Recordings.Options;

/// <summary>A file of flags that hold for the recordings in its folder and below.</summary>
/// <param name="Path">The file.</param>
/// <param name="Name">The study's name, which is its folder's unless the file gives one.</param>
/// <param name="Flags">The flags that it sets, with full paths.</param>
internal sealed record StudyFile(string Path, string Name, ReadSettings Flags)
{
    public const string FileName = "fogaccel-study.toml";

    public static bool IsOne(string path) => System.IO.Path.GetFileName(path) == FileName;
}
