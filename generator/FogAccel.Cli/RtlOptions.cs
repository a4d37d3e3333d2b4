using System.CommandLine;
using FogAccel.Hdl;

namespace FogAccel.Cli;

/// <summary>The options that say what form generated Verilog takes, and how it is written into a folder.</summary>
internal static class RtlOptions
{
    public static Option<string> PrefixName { get; } = new("--prefix")
    {
        Description = "In place of fog, in the names of modules, files, macros and the FuseSoC core.",
        HelpName = "NAME",
    };

    public static Option<bool> Force { get; } =
        new("--force") { Description = "Overwrite or remove generated files that have been edited." };

    public static Prefix ReadPrefix(ParseResult parsed) =>
        parsed.GetValue(PrefixName) is { } text ? Prefix.Parse(text) : Prefix.Default;

    /// <summary>A folder in which neither an input nor, without <see cref="Force"/>, an edit is lost.</summary>
    public static GeneratedFolder Folder(ParseResult parsed, string location) => new(location)
    {
        Edits = parsed.GetValue(Force) ? HandEdits.Discard : HandEdits.Refuse,
        Guard = path => DataOptions.RefuseOverwrite(path, DesignOptions.Inputs(parsed)),
    };

    public static void WarnOfBackup(Regeneration regeneration)
    {
        if (regeneration.Backup is { } backup)
        {
            Output.Warn($"the folder had no record to tell an edit by, so the files replaced are kept in {backup}.");
        }
    }
}
