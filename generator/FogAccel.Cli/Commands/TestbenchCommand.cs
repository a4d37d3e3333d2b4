using System.CommandLine;
using FogAccel.Hdl;
using FogAccel.Hdl.Project;
using FogAccel.Sim.Building;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel testbench</c>: writes a self-checking Verilog testbench of the core, for any simulator.
/// </summary>
internal static class TestbenchCommand
{
    private const string OwnRtl = "rtl";

    // Enough for a freeze to begin and end. Other simulators are a hundred times slower than Verilator.
    private const int SyntheticSeconds = 22;

    private static readonly Option<string> Out =
        CommandFactory.Out("DIR", "The folder to write into, and to run from.");

    private static readonly Option<string> Rtl = new("--rtl")
    {
        Description = "The folder of Verilog to test. Default: the --out folder if `generate` wrote it; "
            + $"otherwise the Verilog is generated into its subfolder {OwnRtl}.",
        HelpName = "DIR",
    };

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "testbench",
            "Write a self-checking Verilog testbench of the core, for any simulator. "
                + "Without DATA, it uses a synthetic walk.",
            "fogaccel testbench walk.csv --rtl ip --samples 500 --out tb",
            [
                DataOptions.OptionalData, Out, Rtl, StimulusOptions.Learn, StimulusOptions.Limit, RtlOptions.Force,
                .. DesignOptions.ForModel, DesignOptions.Seed, .. DataOptions.All, Output.JsonOption,
            ]);
        command.SetBlockingAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed, CancellationToken cancellation)
    {
        string folder = parsed.GetRequiredValue(Out);
        string? rtl = parsed.GetValue(Rtl)
            ?? (File.Exists(Path.Combine(folder, RtlGenerator.FileList)) ? folder : null);
        var prefix = rtl is null ? Prefix.Default : RtlSource.PrefixOf(rtl);
        var model = RtlOptions.ReadModel(parsed, rtl);
        var (samples, mode) = StimulusOptions.Read(parsed, model.Design, () => model, cancellation, SyntheticSeconds);
        var bench = new Testbench(model, samples, mode);

        var generated = rtl is null ? RtlGenerator.Generate(model) : null;
        var sources = generated is null
            ? RtlSource.Paths(rtl!).Select(path => Path.GetRelativePath(folder, path))
            : RtlGenerator.Modules(generated).Select(file => Path.Combine(OwnRtl, file.Key));

        // Neither folder is written unless both may be.
        var writeBench = (RtlOptions.Folder(parsed, folder) with { Record = Testbench.Record })
            .Plan(bench.Files(prefix, sources));
        if (generated is not null)
        {
            RtlOptions.WarnOfBackup(RtlOptions.Folder(parsed, Path.Combine(folder, OwnRtl)).Write(generated));
        }

        var (done, top) = (writeBench(), prefix.On(Testbench.Top));
        var result = new
        {
            Design = model.Design.Name,
            Folder = folder,
            Files = done.Written,
            Samples = samples.Count,
            bench.Steps,
        };
        Output.Result(parsed, result, () => Console.WriteLine(
            $"Wrote {top}.v to {folder}, with {samples.Count:N0} samples and {bench.Steps:N0} gradient steps. "
            + $"From there:\n  iverilog -g2005 -o tb -f {top}.f && vvp tb"));
    }
}
