using FogAccel.Model.Files;
using FogAccel.Sim.Building;

namespace FogAccel.Tests.Support;

/// <summary>
/// Many mutants in one simulation, as compiling takes far longer than most of them live. Each faulty expression
/// becomes <c>(chosen == N ? bad : good)</c>, and the name under which the program is started chooses.
/// </summary>
internal sealed class MutantSchema(IReadOnlyList<Mutant> mutants) : IDisposable
{
    private const string Chooser = """
        package mutant;
          int chosen = $c32("atoi(program_invocation_short_name)");
        endpackage

        """;

    private readonly TempFolder _links = new();

    /// <summary>The simulation with no fault chosen.</summary>
    public string Sound => _links["0"];

    /// <summary>The simulation that has this fault, and no other.</summary>
    public string With(Mutant mutant) => _links[$"{mutants.Index().First(each => each.Item == mutant).Index + 1}"];

    public async Task BuildAsync(Simulator simulator)
    {
        var woven = simulator.Files.Select(file => KeyValuePair.Create(file.Key, Weave(file.Key, file.Value)));
        string program = await (simulator with { Files = [new("mutant.v", Chooser), .. woven] }).BuildAsync(default);
        for (int number = 0; number <= mutants.Count; number++)
        {
            File.CreateSymbolicLink(_links[$"{number}"], program);
        }
    }

    public void Dispose() => _links.Dispose();

    // Expressions nest or lie apart, so each needs only text before and after it. The outer one opens first.
    private string Weave(string file, string text)
    {
        var insertions = mutants.Index().Where(each => each.Item.File == file).SelectMany(each => new[]
        {
            (At: each.Item.Start, Order: -each.Item.End,
                Text: $"(mutant::chosen == {each.Index + 1} ? ({each.Item.Bad}) : "),
            (At: each.Item.End, Order: int.MinValue, Text: ")"),
        });
        return insertions.OrderByDescending(each => (each.At, each.Order))
            .Aggregate(text, (woven, each) => woven.Insert(each.At, each.Text));
    }
}
