using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Cli;
using FogAccel.Hdl;
using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Registers;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Formats;
using FogAccel.Tests.Boards;
using FogAccel.Tests.Evaluating;
using FogAccel.Tools;

namespace FogAccel.Tests.Stored;

/// <summary>
/// What programs and hardware written against a release rely on. The files in released-1 and released-2 were taken
/// from those releases' own output. Things may be added to the product, and never to those files.
/// </summary>
public class ReleasedSurfaceTests
{
    private const string First = "released-1", Second = "released-2";

    // A compiled program looks for a type in the assembly that had it, so one that has moved must be forwarded.
    [Test]
    public void Each_public_type_is_found_through_the_assembly_that_released_it()
    {
        var types = Released(Second, "types.txt")
            .SelectMany(assembly => assembly.Value.Select(type => $"{type}, {assembly.Key}")).ToList();

        Assert.That(types, Does.Contain("FogAccel.Study.Recording, FogAccel.Study"));
        Assert.That(types.Where(name => Type.GetType(name) is not { IsPublic: true }), Is.Empty);
    }

    // One more input would float in a design that instantiates the module, so the ports must be the very same.
    [TestCase("wearable", "cmod-a7-35t")]
    [TestCase("mikos", "icebreaker")]
    [NeedsTools]
    public async Task The_ports_are_the_same(string preset, string board)
    {
        using var scratch = new Scratch();
        AtomicFile.WriteFolder(
            scratch.Folder, BoardProject.Generate(TrainedModel.Shipped(preset), BoardFile.Load(board)));

        var ports = await Ports.ReadAsync(scratch.Folder, "fog_core", "fog_node", "fog_top");

        var released = Released(First, "ports.txt");
        Assert.That(
            ports.Select(port => $"{port.Module} {port.Direction} {port.Bits} {port.Name}"),
            Is.EqualTo(released["any"].Concat(released[board])));
    }

    [Test]
    [NeedsTools]
    public async Task The_bus_wrappers_ports_are_the_same([Values] bool axi)
    {
        using var scratch = new Scratch();
        var bus = axi ? BusKind.Axi : BusKind.Wishbone;
        AtomicFile.WriteFolder(scratch.Folder, RtlGenerator.Generate(TrainedModel.Shipped("wearable"), bus));

        var ports = await Ports.ReadAsync(scratch.Folder, $"fog_{bus.Name()}");

        Assert.That(
            ports.Select(port => $"{port.Module} {port.Direction} {port.Bits} {port.Name}"),
            Is.EqualTo(Released(Second, "ports.txt")[bus.Name()]));
    }

    // Taking the address needs the driver to declare a name, and C refuses a second declaration of another type.
    [Test]
    [NeedsTools]
    public async Task The_driver_has_the_same_functions_and_its_registers_the_same_macros()
    {
        using var scratch = new Scratch();
        AtomicFile.WriteFolder(scratch.Folder, RtlGenerator.Generate(TrainedModel.Shipped("wearable"), BusKind.Axi));
        string[] declarations = Released(Second, "driver.txt")["wearable"];
        var names = declarations.Select(declaration => Regex.Match(declaration, @"\w+(?=[(;])").Value);
        var uses = names.Select(name => $"_Static_assert(sizeof &{name}, \"{name}\");");
        var claims = Released(Second, "macros.txt")["wearable"].Select(Asserted);
        scratch.Write("use.c", string.Join('\n', ["#include \"fog_driver.h\"", .. uses, .. declarations, .. claims]));

        Assert.That(await Toolbox.Compiler.RunAsync(scratch.Folder, ["-x", "c", "-fsyntax-only", "use.c"]), Is.Empty);
    }

    // The header, the decoder and the host all come from one register map.
    [Test]
    [NeedsTools]
    public async Task The_cores_registers_have_the_same_macros(
        [Values("wearable", "accel", "mikos", "baechlin")] string preset)
    {
        using var scratch = new Scratch();
        scratch.Write("fog_registers.h", RtlGenerator.Generate(TrainedModel.Shipped(preset))["fog_registers.h"]);
        string[] claims = [.. Released(First, "macros.txt")[preset].Select(Asserted)];
        scratch.Write("use.c", string.Join('\n', ["#include \"fog_registers.h\"", .. claims]));

        string said = await Toolbox.Compiler.RunAsync(scratch.Folder, ["-x", "c", "-fsyntax-only", "use.c"]);

        Assert.That(claims, Is.Not.Empty);
        Assert.That(said, Is.Empty);
    }

    [Test]
    public void The_nodes_registers_and_their_bits_are_where_they_were()
    {
        Register[] registers = [.. NodeRegisters.Fixed(Design.Load("wearable")), NodeRegisters.Description];

        // A register may gain bits, and the description may grow.
        var now = registers.SelectMany(each => each.Flags.Select(flag => $"{each.Name}.{flag.Name} [{flag.Range}]")
            .Append($"{each.Name} {each.Address:X4} {(each.Readable ? "R" : "")}{(each.Writable ? "W" : "")}"
                + (each.Flags.Count > 0 ? "" : $" {each.Width}")
                + (each.Count == 1 || each == NodeRegisters.Description ? "" : $" x{each.Count}")));

        Assert.That(now, Is.SupersetOf(Released(First, "registers.txt")["node"]));
    }

    // In flags.txt, ! marks a required flag, = one that takes a value, and after that come its choices.
    [Test]
    public void Each_command_takes_its_flags_and_requires_no_more([Values(First, Second)] string release)
    {
        foreach (var line in Released(release, "flags.txt"))
        {
            var command = Program.CreateRoot().Parse(line.Key).CommandResult.Command;
            string[] flags = line.Value.Single().Split(' ');
            var now = command.Options.SelectMany(option => Spellings(option).Concat(Choices(option)));
            var released = flags.Select(flag => flag.Replace("!", "").Split('=')).SelectMany(flag =>
                flag is [var name, var choices] ? choices.Split('|').Select(c => $"{name}={c}") : flag);

            Assert.That(command.FullName(), Is.EqualTo($"fogaccel {line.Key}"));
            Assert.That(now, Is.SupersetOf(released), line.Key);
            Assert.That(
                command.Options.Where(option => option.Required).Select(option => option.Name),
                Is.SubsetOf(flags.Where(flag => flag.Contains('!')).Select(flag => flag.Split('!')[0])),
                line.Key);
        }

        static IEnumerable<string> Spellings(Option option) =>
            option.Aliases.Append(option.Name).Select(name => option.ValueType == typeof(bool) ? name : $"{name}=");
        static IEnumerable<string> Choices(Option option) =>
            (option.HelpName ?? "").Split('|').Select(choice => $"{option.Name}={choice}");
    }

    // In json.txt each command line is followed by its exit code, and then by its keys. They run in order.
    [Test]
    [NeedsTools]
    public async Task Each_command_exits_as_it_did_and_prints_its_JSON_keys([Values(First, Second)] string release)
    {
        using var shop = new Workshop();
        using var powerCut = new CancellationTokenSource();
        shop.InstallIceStorm();
        shop.Install("openFPGALoader");
        foreach (var (seed, name) in "abc".Index())
        {
            shop.Scratch.WriteWalk($"data/{name}.csv", seconds: 80, seed);
        }

        MonitorWriter.WriteFile(shop.Scratch["calm.csv"], MadeUp.Doing(Label.NoFreeze).Samples, 50);
        var emulator = Task.FromResult<string>(null);
        var runs = new List<(string Line, Task<string> Json, string[] Keys)>();
        try
        {
            foreach (string block in File.ReadAllText(PathOf(release, "json.txt")).Split("$ ")[1..])
            {
                string[] parts = block.Split([" -> ", "\n"], 3, StringSplitOptions.None);
                string[] arguments = [.. parts[0].Split(' '), "--json"];
                if (arguments[0] == "emulate")
                {
                    emulator = Emulate(shop.Scratch, arguments, powerCut.Token);
                    while (!emulator.IsCompleted && !File.Exists(shop.Scratch["node"]))
                    {
                        await Task.Delay(50);
                    }

                    runs.Add((parts[0], emulator, Words(parts[2])));
                    continue;
                }

                bool needsStandIns = arguments[0] is "build" or "flash";
                var result = await (needsStandIns ? shop.Run(arguments) : shop.Scratch.Run(arguments));
                Assert.That($"{result.ExitCode}", Is.EqualTo(parts[1]), $"{parts[0]}: {result.StandardError}");
                runs.Add((parts[0], Task.FromResult(result.StandardOutput), Words(parts[2])));
            }
        }
        finally
        {
            await powerCut.CancelAsync();
            await emulator;
        }

        Assert.That(runs, Has.Count.GreaterThan(10));
        var lost = runs.SelectMany(run =>
            run.Keys.Except(Keys(JsonNode.Parse(run.Json.Result), "")).Select(key => $"{run.Line}: {key}"));
        Assert.That(lost, Is.Empty);
    }

    private static async Task<string> Emulate(Scratch scratch, string[] arguments, CancellationToken powerCut)
    {
        var printed = new StringBuilder();
        Task run = scratch.Command(arguments).WithStandardOutputPipe(CliWrap.PipeTarget.ToStringBuilder(printed))
            .ExecuteAsync(powerCut).Task;
        await run.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return printed.ToString();
    }

    private static IEnumerable<string> Keys(JsonNode node, string path) => node switch
    {
        JsonObject members =>
            from member in members
            let name = $"{path}.{member.Key}".TrimStart('.')
            from key in Keys(member.Value, name).Append(name)
            select key,
        JsonArray items => items.SelectMany(item => Keys(item, $"{path}[]")),
        _ => [],
    };

    private static string[] Words(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static string Asserted(string claim) => $"_Static_assert({claim}, \"{claim}\");";

    private static string PathOf(string release, string name) =>
        Path.Combine(Checkout.Root, "tests", "FogAccel.Tests", "Stored", release, name);

    // Each line is what it is about, a colon, and a fact. Asking for a topic that the file lacks is an error.
    private static Dictionary<string, string[]> Released(string release, string name) =>
        File.ReadLines(PathOf(release, name)).Select(line => line.Split(": ", 2))
            .GroupBy(line => line[0], line => line[1]).ToDictionary(topic => topic.Key, topic => topic.ToArray());
}
