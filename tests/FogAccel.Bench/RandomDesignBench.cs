namespace FogAccel.Bench;

/// <summary>Lints and verifies many random designs. FOGACCEL_SEEDS=FIRST-LAST picks others.</summary>
internal static class RandomDesignBench
{
    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        string seeds = Environment.GetEnvironmentVariable("FOGACCEL_SEEDS") ?? "101-200";
        int[] range = [.. seeds.Split('-').Select(int.Parse)];
        var trials = Enumerable.Range(range[0], range[^1] - range[0] + 1)
            .Select(seed => (Seed: seed, Trial: RandomTrial.Draw((ulong)seed))).ToList();
        int faulty = 0;
        await Parallel.ForEachAsync(trials, async (each, _) =>
        {
            if (await each.Trial.FindFaultAsync() is { } fault)
            {
                Interlocked.Increment(ref faulty);
                Console.WriteLine($"  seed {each.Seed}: {fault}");
            }
        });

        int kinds = trials.SelectMany(each => each.Trial.Model.Design.Features)
            .DistinctBy(feature => feature.Kind).Count();
        scoreboard.AtLeast("catalogue features among the random designs", kinds, Enum.GetValues<FeatureKind>().Length);
        scoreboard.AtMost($"of {trials.Count} random designs, those with a warning or a mismatch", faulty, 0);
    }
}
