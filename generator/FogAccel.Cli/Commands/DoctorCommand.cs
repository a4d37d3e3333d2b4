using System.CommandLine;
using FogAccel.Model;
using FogAccel.Tools;

namespace FogAccel.Cli.Commands;

/// <summary><c>fogaccel doctor</c>: reports which outside tools are installed, and how to get the others.</summary>
internal static class DoctorCommand
{
    public static Command Create()
    {
        var command = CommandFactory.Create(
            "doctor",
            "Find the outside tools, check their versions, and say how to install them.",
            "fogaccel doctor",
            Output.JsonOption);
        command.SetAction(async (parsed, cancellation) =>
        {
            var tools = await Task.WhenAll(Toolbox.All.Select(tool => tool.InspectAsync(cancellation)));
            bool ok = tools.All(found => found.Ok || Toolbox.Essential.All(tool => tool.Name != found.Name));
            Output.Result(parsed, new { Ok = ok, Cache = CacheFolder.Root, Tools = tools }, () =>
            {
                Output.Table(
                    ["Tool", "Version", "Needed for"],
                    tools.Select(tool =>
                        new[] { tool.Name, tool.Version ?? (tool.Ok ? "found" : "missing"), tool.Purpose }));
                foreach (var tool in tools.Where(tool => !tool.Ok))
                {
                    Console.WriteLine(tool.Problem);
                }

                Console.WriteLine($"Builds are cached in {CacheFolder.Root}, which is safe to delete.");
            });
            return ok ? 0 : (int)FailureKind.ToolMissing;
        });
        return command;
    }
}
