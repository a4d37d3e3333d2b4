using System.Collections.Concurrent;
using FogAccel.Hdl.Bus;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Building;
using FogAccel.Sim.Bus;
using FogAccel.Study;

namespace FogAccel.Bench.Mutants;

/// <summary>Gives each operator of the bus wrappers a fault, and counts those that <c>verify</c> catches.</summary>
internal static class BusMutantBench
{
    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var model = Trainer.OnSyntheticWalk(TestDesigns.Tiny);
        List<LabelledSample> walk = [.. SyntheticWalk.Samples(model.Design.SampleRate).Take(1000)];
        foreach (var bus in new[] { BusKind.Axi, BusKind.Wishbone })
        {
            var verifier = new BusVerifier(model, bus, RtlSource.Generate(model, bus));
            var mutants = MutantFinder.In([.. verifier.Rtl.Where(file => BusModules.Owns(file.Key))]);
            using var schema = new MutantSchema(mutants);
            await schema.BuildAsync(verifier.CreateSimulator());
            async Task<bool> Passes(string program) => await (verifier with { Program = program })
                .RunAsync(walk, LearningMode.Supervised) is { FirstMismatch: null };

            var survived = new ConcurrentDictionary<Mutant, bool>();
            await Parallel.ForEachAsync(mutants, async (each, _) => survived[each] = await Passes(schema.With(each)));

            var survivors = mutants.Where(mutant => survived[mutant]).ToList();
            survivors.ForEach(mutant => Console.WriteLine($"    survived  {mutant}"));
            scoreboard.AtMost($"{bus.Name()}, failures with no fault chosen", await Passes(schema.Sound) ? 0 : 1, 0);
            double caught = 1 - ((double)survivors.Count / mutants.Count);
            scoreboard.AtLeast($"{bus.Name()}, share of {mutants.Count} faults caught", caught, 0.9);
        }
    }
}
