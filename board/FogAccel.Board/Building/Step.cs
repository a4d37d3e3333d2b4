using FogAccel.Model;
using FogAccel.Tools;

namespace FogAccel.Board.Building;

/// <summary>
/// One step of an FPGA flow: a tool to run in the project's folder, and the files that it must write there.
/// </summary>
internal sealed record Step(Tool Tool, IReadOnlyList<string> Arguments, params string[] Products)
{
    public string LogIn(string folder) => Path.Combine(folder, $"{Tool.Name}.log");

    /// <summary>Returns what the tool printed.</summary>
    public async Task<string> RunAsync(string folder, CancellationToken cancellation)
    {
        // An earlier build's files are deleted, so that they cannot be mistaken for this one's.
        foreach (string path in Products.Select(product => Path.Combine(folder, product)).Append(LogIn(folder)))
        {
            File.Delete(path);
        }

        string output = await Tool.RunAsync(folder, Arguments, LogIn(folder), cancellation);
        bool Written(string name) => new FileInfo(Path.Combine(folder, name)) is { Exists: true, Length: > 0 };
        return Products.FirstOrDefault(product => !Written(product)) is { } missing
            ? throw FogAccelException.CheckFailed(
                $"{Tool.Name} ended without writing {missing}. Its log is {LogIn(folder)}")
            : output;
    }
}
