using FogAccel.Model.Features;

namespace FogAccel.Bench;

/// <summary>Lints and verifies many random designs. FOGACCEL_SEEDS=FIRST-LAST picks others.</summary>
internal static class RandomDesignBench
{
    private const int SpareSeeds = 500;

    private static readonly int Kinds = Enum.GetValues<FeatureKind>().Length;

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        string seeds = Environment.GetEnvironmentVariable("FOGACCEL_SEEDS") ?? "101-200";
        int[] range = [.. seeds.Split('-').Select(int.Parse)];
        var (trials, kinds) = Draw(range[0], range[^1]);
        int faulty = 0;
        await Parallel.ForEachAsync(trials, async (each, _) =>
        {
            if (await each.Trial.FindFaultAsync() is { } fault)
            {
                Interlocked.Increment(ref faulty);
                Console.WriteLine($"  seed {each.Seed}: {fault}");
            }
        });

        scoreboard.AtLeast("catalogue features among the random designs", kinds, Kinds);
        scoreboard.AtMost($"of {trials.Count} random designs, those with a warning or a mismatch", faulty, 0);
    }

    // The insoles' features are drawn seldom, so a later seed joins the range if it brings a kind that is lacking.
    private static (List<(int Seed, RandomTrial Trial)> Trials, int Kinds) Draw(int first, int last)
    {
        List<(int, RandomTrial)> trials = [];
        HashSet<FeatureKind> seen = [];
        for (int seed = first; seed <= last || (seen.Count < Kinds && seed <= last + SpareSeeds); seed++)
        {
            var trial = RandomTrial.Draw((ulong)seed);
            int before = seen.Count;
            seen.UnionWith(trial.Model.Design.Features.Select(feature => feature.Kind));
            if (seed <= last || seen.Count > before)
            {
                trials.Add((seed, trial));
            }
        }

        return (trials, seen.Count);
    }
}
