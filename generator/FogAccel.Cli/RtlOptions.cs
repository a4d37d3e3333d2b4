using System.CommandLine;
using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Project;
using FogAccel.Model;
using FogAccel.Model.Settings;
using FogAccel.Sim.Building;

namespace FogAccel.Cli;

/// <summary>
/// The options of commands that write or read a folder of generated Verilog: --prefix, --bus and --force.
/// </summary>
internal static class RtlOptions
{
    public static Option<string> PrefixName { get; } = new("--prefix")
    {
        Description = "Replaces fog in the names of modules, files, macros and the FuseSoC core.",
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
        if (!File.Exists(builtIn))
        {
            return model;
        }

        var differences = model.Design.DifferencesFrom(TrainedModel.Load(builtIn).Design, Reach.Hardware).ToList();
        if (differences is [var (key, asked, made), ..])
        {
            throw FogAccelException.BadInput(
                $"{folder}: it was generated from another design: {key} is {made} there, and {asked} here.");
        }

        return model;
    }

    public static Prefix ReadPrefix(ParseResult parsed) =>
        parsed.GetValue(PrefixName) is { } text ? Prefix.Parse(text) : Prefix.Default;

    /// <summary>
    /// An output folder that refuses to overwrite the command's inputs or, without --force, the user's edits.
    /// </summary>
    public static GeneratedFolder Folder(ParseResult parsed, string location) => new(location)
    {
        Edits = parsed.GetValue(Force) ? HandEdits.Discard : HandEdits.Refuse,
        Guard = path => DataOptions.RefuseOverwrite(path, DesignOptions.Inputs(parsed)),
    };

    public static void WarnOfBackup(Regeneration regeneration)
    {
        if (regeneration.Backup is { } backup)
        {
            Output.Warn("the folder has no record of what was generated, so edits could not be recognised. "
                + $"The replaced files are kept in {backup}.");
        }
    }
}
