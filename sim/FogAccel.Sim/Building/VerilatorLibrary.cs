using System.Collections.Concurrent;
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

    private static readonly ConcurrentDictionary<string, SemaphoreSlim> Turns = new();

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

    /// <summary>Compiles the sources as one unit. A tracing build is rare, so it reads the headers as text.</summary>
    public async Task CompileAsync(string folder, string[] sources, string optimisation, bool trace, string[] options)
    {
        string[] flags = Flags(optimisation, trace);
        string[] prelude = trace ? [] : ["-include", await PrecompileAsync(flags)];
        var lines = sources.Select(source => $"#include \"{source}\"");
        await File.WriteAllLinesAsync(Path.Combine(folder, "all.cpp"), lines, cancellation);
        await RunCompilerAsync(folder, [.. flags, .. prelude, .. options, "-c", "all.cpp", "-o", Object]);
    }

    private string[] Flags(string optimisation, bool trace) =>
    [
        "-std=c++17", "-pthread", "-w", optimisation, $"-DVM_TRACE={(trace ? 1 : 0)}",
        "-isystem", headers, "-isystem", Path.Combine(headers, "vltstd"),
    ];

    private Task<string> ObjectOf(params string[] sources) =>
        CachedAsync(Object, sources, folder => CompileAsync(folder, sources, "-O2", trace: false, []));

    // Equal ingredients give the two files equal names but for .gch, which is where the compiler looks.
    private async Task<string> PrecompileAsync(string[] flags)
    {
        string[] ingredients = [Prelude, .. flags];
        string header = await CachedAsync("prelude.h", ingredients, folder =>
            File.WriteAllTextAsync(Path.Combine(folder, "prelude.h"), Prelude, cancellation));
        await CachedAsync("prelude.h.gch", ingredients, folder =>
            RunCompilerAsync(folder, [.. flags, "-x", "c++-header", header, "-o", "prelude.h.gch"]));
        return header;
    }

    // Of several builds that need the same file, one makes it and the others wait.
    private async Task<string> CachedAsync(string name, string[] ingredients, Func<string, Task> build)
    {
        var turn = Turns.GetOrAdd(string.Join(' ', [name, .. ingredients]), _ => new SemaphoreSlim(1));
        await turn.WaitAsync(cancellation);
        try
        {
            return await CacheFolder.GetOrBuildAsync(name, [.. tools, headers, .. ingredients], build);
        }
        finally
        {
            turn.Release();
        }
    }

    private Task<string> RunCompilerAsync(string folder, string[] arguments) =>
        Toolbox.Compiler.RunAsync(folder, arguments, cancellation: cancellation);
}
