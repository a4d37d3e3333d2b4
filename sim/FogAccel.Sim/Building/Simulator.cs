using System.Text;
using FogAccel.Model.Files;
using FogAccel.Sim.Reports;
using FogAccel.Tools;

namespace FogAccel.Sim.Building;

/// <summary>A simulation program to be built. Its C++ includes <c>Vtop.h</c>, whatever the top module is.</summary>
/// <param name="Top">The top module.</param>
/// <param name="Files">Verilog (.v, .sv) and C++ (.cpp, .h) by plain file name.</param>
internal sealed record Simulator(string Top, IReadOnlyList<KeyValuePair<string, string>> Files)
{
    /// <summary>Whether the program can write a waveform; its C++ sees that as <c>VM_TRACE</c>.</summary>
    public bool Trace { get; init; }

    /// <summary>Whether it notes the lines that it reaches; see <see cref="CoverageCollector"/>.</summary>
    public bool Coverage { get; init; }

    /// <summary>The compiler's optimisation flag. Short runs finish sooner with less.</summary>
    public string Optimisation { get; init; } = "-O2";

    public IReadOnlyList<string> VerilatorFlags { get; init; } = [];

    /// <summary>A file of the harness folder, which travels inside this assembly.</summary>
    public static KeyValuePair<string, string> Harness(string name) =>
        new(name, Resources.Read(typeof(Simulator).Assembly, $"Harness/{name}"));

    /// <summary>Finds the tools that build a simulation, and gives their paths and versions.</summary>
    public static async Task<string[]> FindToolsAsync(CancellationToken cancellation)
    {
        var statuses = await Task.WhenAll(
            Toolbox.Verilator.RequireAsync(cancellation), Toolbox.Compiler.RequireAsync(cancellation));
        return [.. statuses.Select(status => $"{status}")];
    }

    /// <summary>The path of the program, from the cache if the same was built before.</summary>
    public async Task<string> BuildAsync(CancellationToken cancellation) =>
        await BuildAsync(await FindToolsAsync(cancellation), cancellation);

    /// <summary>The same, with tools that <see cref="FindToolsAsync"/> has already found.</summary>
    /// <remarks>The compiler is called directly, as Verilator's makefiles refuse paths with spaces.</remarks>
    public async Task<string> BuildAsync(string[] tools, CancellationToken cancellation)
    {
        // Whatever has no reset starts random, and a word past a memory's end reads so, to let a fault show.
        string[] flags =
        [
            "--cc", "--top-module", Top, "--prefix", "Vtop", "--Mdir", "model",
            "-O3", "--x-initial", "unique", "--x-assign", "unique", "--no-timing",
            "-Wno-fatal", "-Wno-lint", "-Wno-style",
            .. If(Trace, "--trace"), .. If(Coverage, "--coverage-line"), .. VerilatorFlags,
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

            var library = await VerilatorLibrary.FindAsync(tools, folder, cancellation);
            await Toolbox.Verilator.RunAsync(
                folder, [.. flags, .. Named(".v"), .. Named(".sv")], cancellation: cancellation);
            string[] generated = [.. Directory.GetFiles(Path.Combine(folder, "model"), "*.cpp").Order()];
            if (Coverage)
            {
                Array.ForEach(Directory.GetFiles(Path.Combine(folder, "model")), MarkInPlaceOfCounting);
            }

            var runtime = Task.WhenAll(library.Objects(Trace));
            string[] sources = [.. generated.Select(path => Path.GetFileName(path)), .. Named(".cpp")];
            string[] options = ["-Imodel", $"-DVM_COVERAGE={(Coverage ? 1 : 0)}"];
            await Task.WhenAll(runtime, library.CompileAsync(folder, sources, Optimisation, Trace, options));
            string[] link = ["-pthread", VerilatorLibrary.Object, .. await runtime, "-o", name];
            await Toolbox.Compiler.RunAsync(folder, link, cancellation: cancellation);
        }, cancellation);
    }

    private static string[] If(bool wanted, string flag) => wanted ? [flag] : [];

    // Verilator counts with atomic additions, which would take several times as long as the simulation itself.
    // Plain marks in a static array cost about a tenth of it.
    private static void MarkInPlaceOfCounting(string source) => File.WriteAllText(
        source,
        new StringBuilder(File.ReadAllText(source))
            .Replace("std::atomic<uint32_t> __Vcoverage[", "static inline uint32_t __Vcoverage[")
            .Replace("std::atomic<uint32_t>* countp", "uint32_t* countp")
            .Replace("].fetch_add(1, std::memory_order_relaxed)", "] = 1").ToString());

    private IEnumerable<string> Named(string extension) =>
        Files.Select(file => file.Key).Where(name => Path.GetExtension(name) == extension);
}
