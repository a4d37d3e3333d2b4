namespace FogAccel.Bench.Mutants;

/// <summary>The faults in the CNN that change no behaviour. Each reason is an argument, and not a proof.</summary>
internal static class ClassifierEquivalents
{
    public static IReadOnlyList<Equivalent> All { get; } =
    [
        new("fog_cnn_walker: first <= 0", "A shift by 0 also leaves every lane."),
        new("fog_cnn_lanes: sum_q >= total_o", "Of two equal values, either is the highest."),
        new(@"fog_cnn: start_i \|\| full_i.*after IDLE",
            "The window has a start of its own, and waiting for it to end looks the same as being idle."),
    ];
}
