using System.Text.RegularExpressions;
using FogAccel.Hdl.Core;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Building;

namespace FogAccel.Bench.Mutants;

/// <summary>
/// Seeds one-operator faults in the core and the node, and counts those that <c>verify</c> catches.
/// FOGACCEL_MUTANTS=PATTERN takes, in place of the draw, every fault whose "design module: text" matches.
/// </summary>
internal static class MutantBench
{
    private const int Drawn = 200;

    // Designs for the modules that those presets lack. A small CNN has the modules of oday, and is far quicker.
    private static readonly (TrainedModel Model, string Modules)[] Parts =
    [
        (TrainedModel.Shipped("pardoel"), "^fog_tree"),
        (Study.Trainer.OnSyntheticWalk(RandomCnns.Small), "^fog_cnn"),
        (Study.Trainer.OnSyntheticWalk(TestDesigns.Catalogue(log: false)),
            "^fog_(feature_|averages|normaliser|long_div|swing|haar)"),
        (Study.Trainer.OnSyntheticWalk(TestDesigns.EverySensor), "^fog_(insoles|foot|pressure)"),
        (Study.Trainer.OnSyntheticWalk(TestDesigns.TwoAnkles), "^fog_(lsm9ds1|feeder)"),
        (Study.Trainer.OnSyntheticWalk(TestDesigns.TinyWearer), "^fog_(press|button|drift|save_budget)"),
    ];

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var wholes = VerifyBench.Presets.Select(preset => (TrainedModel.Shipped(preset), ""));
        foreach (var (model, modules) in wholes.Concat(Parts))
        {
            string preset = model.Design.Name;
            var verilog = RtlSource.Generate(model);
            var all = MutantFinder.In(verilog).FindAll(mutant => Regex.IsMatch(mutant.File, modules));
            var mutants = Choose(preset, all);
            if (mutants.Count == 0)
            {
                continue;
            }

            var core = CoreModules.Render(model).Select(file => file.Key).ToHashSet();
            List<Mutant> Of(bool inCore) => [.. mutants.Where(mutant => core.Contains(mutant.File) == inCore)];
            var inCore = await new CoreMutantRun(model, verilog).RunAsync(Of(inCore: true));

            // Surviving the node takes long, so a fault that has its reason counts as missed without a run.
            var excused = Of(inCore: false).FindAll(mutant => Equivalent.ReasonFor(mutant, model.Design) is not null);
            var inNode = await new NodeMutantRun(model, verilog).RunAsync([.. Of(inCore: false).Except(excused)]);

            List<Mutant> survivors = [.. inCore.Survivors, .. excused, .. inNode.Survivors];
            var reasons = survivors.Select(mutant => Equivalent.ReasonFor(mutant, model.Design)).ToList();
            Console.WriteLine($"  {preset}: {Of(true).Count} in the core and {Of(false).Count} in the node, "
                + $"of {all.Count} operators");
            foreach (var (mutant, reason) in survivors.Zip(reasons))
            {
                Console.WriteLine($"    survived  {mutant}\n              {reason ?? "NO REASON IS KNOWN."}");
            }

            double caught = mutants.Count - survivors.Count;
            double floor = modules == "" ? 0.93 : 0.9;
            scoreboard.AtLeast($"{preset}, share of {mutants.Count} faults caught", caught / mutants.Count, floor);
            scoreboard.AtLeast(
                $"{preset}, the same without those that change no behaviour",
                caught / (caught + reasons.Count(reason => reason is null)), 0.98, 1);
            scoreboard.AtMost(
                $"{preset}, of {inCore.Confirmed + inNode.Confirmed} faults also edited in, other verdicts",
                inCore.Contradicted + inNode.Contradicted, 0);
        }
    }

    // Ranking by a hash of the text keeps the draw as it is when another part of the Verilog changes.
    private static List<Mutant> Choose(string preset, List<Mutant> all) =>
        Environment.GetEnvironmentVariable("FOGACCEL_MUTANTS") is { Length: > 0 } pattern
            ? [.. all.Where(mutant => Regex.IsMatch($"{preset} {mutant}", pattern))]
            : [.. all.GroupBy(mutant => $"{mutant}")
                .SelectMany(same => same.Select((mutant, n) => (Mutant: mutant, Rank: Sha256.Of([same.Key, $"{n}"]))))
                .OrderBy(each => each.Rank, StringComparer.Ordinal).Take(Drawn).Select(each => each.Mutant)
                .OrderBy(all.IndexOf)];
}
