using CliWrap;
using CliWrap.Buffered;
using FogAccel.Hdl;
using FogAccel.Model.Files;

namespace FogAccel.Tests.Support;

internal static class Linters
{
    /// <summary>All that Verilator and Icarus have to say about a model's Verilog.</summary>
    public static async Task<string> RunAsync(TrainedModel model)
    {
        using var folder = new TempFolder("fog lint ");
        RtlGenerator.Write(model, folder.FullName);
        return await RunAsync(folder.FullName, "-f files.f");
    }

    /// <summary>All that Verilator and Icarus have to say about these sources, in a folder.</summary>
    public static async Task<string> RunAsync(
        string folder, string sources, string verilatorFlags = "", string icarusFlags = "")
    {
        async Task<string> Run(string tool, string arguments)
        {
            var result = await CliWrap.Cli.Wrap(tool).WithArguments(arguments).WithWorkingDirectory(folder)
                .WithValidation(CommandResultValidation.None).ExecuteBufferedAsync();
            return result.StandardError + (result.IsSuccess ? "" : $"{tool} failed");
        }

        return await Run("verilator", $"--lint-only -Wall {verilatorFlags} {sources}")
            + await Run("iverilog", $"-g2005 -Wall -o lint.out {icarusFlags} {sources}");
    }
}
