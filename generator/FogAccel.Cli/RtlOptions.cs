using System.CommandLine;
using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Project;
using FogAccel.Model;
using FogAccel.Model.Settings;
using FogAccel.Sim.Building;

namespace FogAccel.Cli;

/// <summary>The options that say what form generated Verilog takes, and how its folder is written and read.</summary>
internal static class RtlOptions
{
    public static Option<string> PrefixName { get; } = new("--prefix")
    {
        Description = "In place of fog, in the names of modules, files, macros and the FuseSoC core.",
        HelpName = "NAME",
    };

    public static Option<bool> Force { get; } =
        new("--force") { Description = "Overwrite or remove generated files that have been edited." };

    public static Option<BusKind> Bus(string description) => CommandFactory.Choice("--bus", description, BusKind.None);

    /// <summary>As <see cref="DesignOptions.ReadModel"/>, but by default the model of a folder's Verilog.</summary>
    public static TrainedModel ReadModel(ParseResult parsed, string? folder)
    {
        string? builtIn = folder is null ? null : RtlSource.ModelPath(folder);
        var model = DesignOptions.ReadModel(parsed, builtIn);
        return File.Exists(builtIn)
            && model.Design.DifferencesFrom(TrainedModel.Load(builtIn).Design, Reach.Hardware).ToList()
                is [var (key, asked, made), ..]
            ? throw FogAccelException.BadInput(
                $"{folder}: it was generated from another design: {key} is {made} there, and {asked} here.")
            : model;
    }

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
