using System.Text.RegularExpressions;
using CliWrap;
using FogAccel.Hdl.Bus;
using FogAccel.Model.Files;
using FogAccel.Sim.Building;
using FogAccel.Study;
using FogAccel.Tools;

namespace FogAccel.Tests.Proofs;

/// <summary>One of the wrappers in tests/formal around a design's generated Verilog, checked by Yosys and z3.</summary>
/// <param name="Wrapper">The wrapper's module and file.</param>
/// <param name="Design">The design whose Verilog it wraps.</param>
/// <param name="Depth">The clocks that the induction looks back over.</param>
/// <param name="Free">Modules whose outputs may be anything at all, which only makes a proof stronger.</param>
internal sealed partial record Proof(string Wrapper, Design Design, int Depth, params string[] Free)
{
    private const int SearchDepth = 64;

    /// <summary>Macros that the wrapper reads.</summary>
    public Dictionary<string, long> Defines { get; init; } = [];

    /// <summary>The bus wrapper that is generated with the design.</summary>
    public BusKind Bus { get; init; }

    /// <summary>Without their initial contents the memories may hold any model, and Yosys reads them sooner.</summary>
    public static Dictionary<string, string> Verilog(Design design, BusKind bus = BusKind.None) =>
        RtlSource.Generate(Trainer.DefaultModel(design, _ => { }), bus)
            .ToDictionary(file => file.Key, file => Contents().Replace(file.Value, ""));

    public static Dictionary<string, string> Broken(
        Design design, string module, string original, string broken, BusKind bus = BusKind.None)
    {
        var files = Verilog(design, bus);
        Assert.That(files[$"{module}.v"], Does.Contain(original));
        files[$"{module}.v"] = files[$"{module}.v"].Replace(original, broken);
        return files;
    }

    public static Task RunYosys(Scratch scratch, Dictionary<string, string> files, string script)
    {
        AtomicFile.WriteFolder(scratch.Folder, files);
        scratch.Write("proof.ys", $"read_verilog -defer {string.Join(' ', files.Keys)}\n{script}\n");
        return Toolbox.Yosys.RunAsync(scratch.Folder, ["-q", "-s", "proof.ys"]);
    }

    /// <summary>Holds for the first clocks after a reset, and by induction for ever.</summary>
    public async Task AssertHolds()
    {
        using var scratch = new Scratch();
        await Prepare(scratch, Verilog(Design, Bus));
        Assert.That(await Solve(scratch, "-t", $"{Depth + 1}"), Does.Contain("Status: PASSED"));
        Assert.That(await Solve(scratch, "-i", "-t", $"{Depth}"), Does.Contain("Temporal induction successful"));
    }

    /// <summary>
    /// With one module broken, a run from reset violates the named assertion, checked with no other's help.
    /// </summary>
    public async Task AssertCatches(string assertion, string module, string original, string broken)
    {
        using var scratch = new Scratch();
        await Prepare(scratch, Broken(Design, module, original, broken, Bus), $"delete t:$assert c:{assertion} %d");
        Assert.That(
            await Solve(scratch, "-t", $"{SearchDepth}"), Does.Contain($"Assert failed in {Wrapper}: {assertion}"));
    }

    private static async Task<string> Solve(Scratch scratch, params string[] arguments)
    {
        var result = await Scratch.Run(CliWrap.Cli.Wrap("yosys-smtbmc")
            .WithArguments(["-s", "z3", "--unroll", "--noprogress", "--presat", .. arguments, "proof.smt2"])
            .WithWorkingDirectory(scratch.Folder).WithValidation(CommandResultValidation.None));
        return result.StandardOutput + result.StandardError;
    }

    private async Task Prepare(Scratch scratch, Dictionary<string, string> files, string selection = "")
    {
        File.Copy(Path.Combine(Checkout.Root, "tests", "formal", $"{Wrapper}.sv"), scratch["wrapper.sv"]);
        string macros = string.Join(' ', Defines.Select(macro => $"-D{macro.Key}={macro.Value}"));
        await RunYosys(scratch, files, $"""
            read_verilog -formal -sv {macros} wrapper.sv
            hierarchy -check -top {Wrapper}
            proc
            {string.Join('\n', Free.Select(module => $"cutpoint *{module}*"))}
            flatten
            # A probe that names no signal must be an error, not a free input.
            select -assert-none a:hierconn
            {selection}
            # Without an assertion, any design would pass.
            select -assert-min 1 t:$assert
            setundef -undriven -anyseq
            opt -keepdc -fast
            memory_collect
            dffunmap
            write_smt2 proof.smt2
            """);
    }

    [GeneratedRegex(@"^  initial begin\n.*?^  end\n", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Contents();
}
