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
        new("fog_lsm9ds1: .*(second_q|found_q|after else if \\(fetched_q|fetched_q .. operation_q .= SELECT)",
            "It only matters to a pair of sensors.", design => design.SensorSet.Inertial.Count == 1),
        new("fog_lsm9ds1: (operation_q != SELECT.*at_high|address_o, for !address_o)",
            "It only matters to a lone sensor.", design => design.SensorSet.Inertial.Count == 2),
        new("fog_press_filter: hasty_q - ", "In two bits, two steps down from 0 reach 2 as two steps up do."),
        new("fog_record: index_q != CHECKSUM_LAST", "The checksum is the last word, and the walk is rewound after it."),
    ];
}
