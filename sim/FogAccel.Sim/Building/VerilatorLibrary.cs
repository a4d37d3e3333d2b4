using FogAccel.Tools;

namespace FogAccel.Sim.Building;

/// <summary>
/// Compiles C++ against Verilator's library. Its headers and sources take longer to compile than a core does and are
/// the same for every design, so both are compiled once and cached.
/// </summary>
internal sealed class VerilatorLibrary(string[] tools, string headers, CancellationToken cancellation)
{
    /// <summary>What <see cref="CompileAsync"/> leaves in its folder.</summary>
    public const string Object = "all.o";

    private const string Prelude = """
        #include <deque>
        #include "verilated.h"
        #include "verilated_cov.h"
        #include "verilated_dpi.h"

        """;

    // Half of a model's code runs once, to fill memories and settle the logic. Verilator marks that code as cold.
    // Leaving it unoptimised saves two fifths of the time to compile.
    private const string UnoptimisedStart = """
        #include "verilated.h"
        #undef VL_ATTR_COLD
        #define VL_ATTR_COLD __attribute__((cold, optimize("O0")))
        """;

    /// <summary>Asks Verilator where its library is.</summary>
    /// <param name="tools">The versions of Verilator and the compiler.</param>
    /// <param name="folder">Any folder that exists.</param>
    /// <param name="cancellation">Ends this, and every later compilation.</param>
    public static async Task<VerilatorLibrary> FindAsync(string[] tools, string folder, CancellationToken cancellation)
    {
        string root = await Toolbox.Verilator.RunAsync(
            folder, ["--getenv", "VERILATOR_ROOT"], cancellation: cancellation);
        return new VerilatorLibrary(tools, Path.Combine(root.Trim(), "include"), cancellation);
    }

    /// <summary>The object files that a simulation is linked with.</summary>
    public IEnumerable<Task<string>> Objects(bool trace)
    {
        yield return ObjectOf("verilated.cpp", "verilated_threads.cpp", "verilated_cov.cpp");
        if (trace)
        {
            yield return ObjectOf("verilated_vcd_c.cpp");
        }
    }

    /// <summary>Compiles a model and its harness, which are files in the folder, to <see cref="Object"/>.</summary>
    public Task CompileAsync(string folder, string[] sources, string optimisation, bool trace, string[] options) =>
        CompileUnitAsync(folder, [UnoptimisedStart, .. sources.Select(Include)], optimisation, trace, options);

    private static string Include(string source) => $"#include \"{source}\"";

    // A tracing build is rare, so it reads the headers as text and gets no precompiled copy of its own.
    private async Task CompileUnitAsync(
        string folder, string[] lines, string optimisation, bool trace, string[] options)
    {
        string[] flags = Flags(optimisation, trace);
        string[] prelude = trace ? [] : ["-include", await PrecompileAsync(flags)];
        await File.WriteAllLinesAsync(Path.Combine(folder, "all.cpp"), lines, cancellation);
        await RunCompilerAsync(folder, [.. flags, .. prelude, .. options, "-c", "all.cpp", "-o", Object]);
    }

    private string[] Flags(string optimisation, bool trace) =>
    [
        "-std=c++17", "-pthread", "-w", optimisation, $"-DVM_TRACE={(trace ? 1 : 0)}",
        "-isystem", headers, "-isystem", Path.Combine(headers, "vltstd"),
    ];

    private Task<string> ObjectOf(params string[] sources) => CachedAsync(
        Object, sources, folder => CompileUnitAsync(folder, [.. sources.Select(Include)], "-O2", trace: false, []));

    // The compiler looks for a precompiled NAME at NAME.gch. The same ingredients give both files the same hash.
    private async Task<string> PrecompileAsync(string[] flags)
    {
        string[] ingredients = [Prelude, .. flags];
        string header = await CachedAsync("prelude.h", ingredients, folder =>
            File.WriteAllTextAsync(Path.Combine(folder, "prelude.h"), Prelude, cancellation));
        await CachedAsync("prelude.h.gch", ingredients, folder =>
            RunCompilerAsync(folder, [.. flags, "-x", "c++-header", header, "-o", "prelude.h.gch"]));
        return header;
    }

    private Task<string> CachedAsync(string name, string[] ingredients, Func<string, Task> build) =>
        CacheFolder.GetOrBuildAsync(name, [.. tools, headers, .. ingredients], build, cancellation);

    private Task<string> RunCompilerAsync(string folder, string[] arguments) =>
        Toolbox.Compiler.RunAsync(folder, arguments, cancellation: cancellation);
}
