namespace FogAccel.Bench.Mutants;

/// <summary>The faults in the node that change no behaviour. Each reason is an argument, and not a proof.</summary>
internal static class NodeEquivalents
{
    public static IReadOnlyList<Equivalent> All { get; } =
    [
        new(@"fog_debounce: differs \| ~steady_q",
            "A contact may move one clock after the tick and still count, and its synchroniser is no surer than that."),
        new(@"fog_deframer: rx_data_i \| \(escaped_q",
            "Only 5D and 5E follow an escape, and both have that bit clear."),
        new("fog_record: index_q != CHECKSUM_LAST", "The checksum is the last word, and the walk is rewound after it."),
    ];
}
