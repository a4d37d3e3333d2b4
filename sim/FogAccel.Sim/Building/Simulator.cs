using FogAccel.Board;
using FogAccel.Model;

namespace FogAccel.Sim;

/// <summary>A simulation program to be built. Its C++ includes <c>Vtop.h</c>, whatever the top module is.</summary>
/// <param name="Top">The top module.</param>
/// <param name="Files">Verilog (.v, .sv) and C++ (.cpp, .h) by plain file name.</param>
internal sealed record Simulator(string Top, IReadOnlyList<KeyValuePair<string, string>> Files)
{
    private static readonly string[] CommonFlags = ["-std=c++17", "-pthread", "-w"];

    /// <summary>Whether the program can write a waveform; its C++ sees that as <c>VM_TRACE</c>.</summary>
    public bool Trace { get; init; }

    /// <summary>The compiler's optimisation flag. Short runs finish sooner with less.</summary>
    public string Optimisation { get; init; } = "-O2";

    public IReadOnlyList<string> VerilatorFlags { get; init; } = [];

    /// <summary>A file of the harness folder, which travels inside this assembly.</summary>
    public static KeyValuePair<string, string> Harness(string name) =>
        new(name, Resources.Read(typeof(Simulator).Assembly, $"Harness/{name}"));

    /// <summary>The path of the program, from the cache if the same was built before.</summary>
    /// <remarks>The compiler is called directly, as Verilator's makefiles refuse paths with spaces.</remarks>
    public async Task<string> BuildAsync(CancellationToken cancellation)
    {
        var verilator = await Toolbox.Verilator.RequireAsync(cancellation);
        var compiler = await Toolbox.Compiler.RequireAsync(cancellation);
        string[] tools = [$"{verilator}", $"{compiler}"];

        // Whatever has no reset starts random, so that a missing reset shows.
        string[] flags =
        [
            "--cc", "--top-module", Top, "--prefix", "Vtop", "--Mdir", "model",
            "-O3", "--x-initial", "unique", "--no-timing",
            "-Wno-fatal", "-Wno-lint", "-Wno-style", .. Trace ? ["--trace"] : Array.Empty<string>(), .. VerilatorFlags,
        ];
        string name = OperatingSystem.IsWindows() ? "simulation.exe" : "simulation";
        string[] ingredients =
            [.. tools, .. flags, Optimisation, .. Files.SelectMany(file => new[] { file.Key, file.Value })];
        return await CacheFolder.GetOrBuildAsync(name, ingredients, async folder =>
        {
            foreach (var (file, text) in Files)
            {
                await File.WriteAllTextAsync(Path.Combine(folder, file), text, cancellation);
            }

            Task<string> Verilate(params string[] arguments) =>
                Toolbox.Verilator.RunAsync(folder, arguments, cancellation: cancellation);

            await Verilate([.. flags, .. Named(".v"), .. Named(".sv")]);
            string headers = Path.Combine((await Verilate("--getenv", "VERILATOR_ROOT")).Trim(), "include");
            string[] includes = ["-isystem", headers, "-isystem", Path.Combine(headers, "vltstd")];
            var generated = Directory.GetFiles(Path.Combine(folder, "model"), "*.cpp").Select(Path.GetFileName).Order();

            var runtime = BuildRuntimeAsync(tools, includes, cancellation);
            string[] options = [.. includes, "-Imodel", Optimisation, $"-DVM_TRACE={(Trace ? 1 : 0)}"];
            var model = CompileAsync(folder, "all", [.. generated!, .. Named(".cpp")], options, cancellation);
            await Task.WhenAll(runtime, model);
            string[] link = [.. CommonFlags, "all.o", await runtime, "-o", name];
            await Toolbox.Compiler.RunAsync(folder, link, cancellation: cancellation);
        });
    }

    // One translation unit reads Verilator's large headers once.
    private static async Task CompileAsync(
        string folder, string name, string[] sources, string[] options, CancellationToken cancellation)
    {
        var lines = sources.Select(source => $"#include \"{source}\"");
        await File.WriteAllLinesAsync(Path.Combine(folder, $"{name}.cpp"), lines, cancellation);
        string[] arguments = [.. CommonFlags, .. options, "-c", $"{name}.cpp"];
        await Toolbox.Compiler.RunAsync(folder, arguments, cancellation: cancellation);
    }

    // Verilator's own library takes longer to compile than a core does, and is the same for all of them.
    private Task<string> BuildRuntimeAsync(string[] tools, string[] includes, CancellationToken cancellation)
    {
        string[] sources =
            ["verilated.cpp", "verilated_threads.cpp", .. Trace ? ["verilated_vcd_c.cpp"] : Array.Empty<string>()];
        string[] options = [.. includes, "-O2"];
        return CacheFolder.GetOrBuildAsync("runtime.o", [.. tools, .. sources, .. options], folder =>
            CompileAsync(folder, "runtime", sources, options, cancellation));
    }

    private IEnumerable<string> Named(string extension) =>
        Files.Select(file => file.Key).Where(name => Path.GetExtension(name) == extension);
}
