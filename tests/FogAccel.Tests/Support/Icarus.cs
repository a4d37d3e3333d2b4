using CliWrap;
using CliWrap.Buffered;

namespace FogAccel.Tests.Support;

internal static class Icarus
{
    /// <summary>Compiles in a folder, which must go without a word, and runs from there.</summary>
    public static async Task<BufferedCommandResult> RunAsync(string folder, params string[] sources)
    {
        Task<BufferedCommandResult> Run(string tool, string[] arguments) => Scratch.Run(CliWrap.Cli.Wrap(tool)
            .WithArguments(arguments).WithWorkingDirectory(folder).WithValidation(CommandResultValidation.None));

        var compiled = await Run("iverilog", ["-g2005", "-Wall", "-o", "icarus.out", .. sources]);
        Assert.That(compiled.StandardError, Is.Empty);
        return await Run("vvp", ["icarus.out"]);
    }

    /// <summary>The outputs of a folder's module that are ever X or Z in the clocks after one of reset.</summary>
    public static async Task<string[]> UnknownOutputsAsync(Scratch scratch, string module)
    {
        var ports = await Ports.ReadAsync(scratch.Folder, module);
        static string Net(Port port) => port switch
        {
            { Name: "clk_i" or "aclk" } => "clk",
            { Name: "rst_i" } => "rst",
            { Name: "aresetn" } => "!rst",
            _ => port.Direction == "input" ? $"{port.Bits}'d0" : "",
        };

        var checks = ports.Where(port => port.Direction == "output")
            .Select(port => $"if (^u.{port.Name} === 1'bx) $display(\"{port.Name}\");");
        scratch.Write("idle.v", $"""
            module idle;
              reg clk = 0, rst = 1;
              {module} u ({string.Join(", ", ports.Select(port => $".{port.Name}({Net(port)})"))});
              initial repeat (20) begin
                #1 clk = 1;
                #1 clk = 0;
                rst = 0;
                {string.Join(' ', checks)}
                if ($time == 40) $display("done");
              end
            endmodule
            """);
        var result = await RunAsync(scratch.Folder, "-s", "idle", "-f", "files.f", "idle.v");
        string[] lines = result.StandardOutput.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.That(checks, Is.Not.Empty);
        Assert.That(lines.LastOrDefault(), Is.EqualTo("done"), result.StandardError);
        return [.. lines[..^1].Distinct()];
    }
}
