using FogAccel.Hdl.Core;
using FogAccel.Model.Features;
using FogAccel.Sim.Classifiers.Network;

namespace FogAccel.Bench.Mutants;

/// <summary>The faults in the core that change no behaviour. Each reason is an argument, and not a proof.</summary>
internal static class CoreEquivalents
{
    public static IReadOnlyList<Equivalent> All { get; } =
    [
        new(@"fog_magnitude: busy_q \|\| step_q >= FIRST_ROOT", "The two extra steps take the root of 0, and leave 0."),
        new(@"fog_stride: (since_q|at_peak \|\||height > ABOVE)",
            "It only times strides, and no feature is a stride time.",
            design => design.Features.All(each => !each.Settings.IsStride || each.Kind == FeatureKind.StridePeak)),
        new("fog_stride: since_q >= between_q", "Of two equal times, either is the longer."),
        new("fog_history: store_slot_q - ", "A counter of one bit goes down as it goes up.",
            design => new HistoryShape(design).Slots.Count <= 2),
        new(@"fog_history: \{1'b0, position_o\} - ", "Only the oldest sample is ever asked for, and its ~age is 0.",
            design => design.Measures.All(each => each.Settings.IsSpectral && each.Window == design.LongestWindow)),
        new("fog_spectrum: (state_q != IDLE|channel_q - |state_q != FETCH)",
            "With one channel, its number and its change stand still throughout the sweep.",
            design => design.Layout.Channels.Count == 1),
        new(@"fog_feature_program: state_q == RUN \|\| index_q != last_q",
            "The index moves only after an instruction's last operand has been addressed, and is loaded for the next."),
        new("fog_feature_alu: value_q >> 1.*HALVE", "The mean's 16 bits are all that is kept, and no 0 reaches them."),
        new("fog_feature_alu: product_i [<>]= value_q|fog_feature_terms: value_i [<>]= total_q",
            "Of two equal values, either is the extreme."),
        new("fog_foot: total_o >= FULL_SCALE", "Full scale is clipped to itself."),
        new(@"fog_insoles: heavier \| heavier_q", "Neither ever has both bits set, so only opposites make 11."),
        new(@"fog_ffpu: issue \|\| !bias_q",
            "While nothing is issued, and at each bias, the index is 0: no unit ends."),
        new(@"fog_ffpu: weight_q2 \+ operand_q2", "The only lane has the shared multiplier; this one is never made.",
            design => design.Network.Lanes == 1),
        new("fog_ffpu: unit_q - ", "In three bits, four steps down from 0 reach the last unit as four steps up do.",
            design => design.Network.Hidden == 5),
        new(@"fog_theta_updater: largest_change >> \(TRAINING_SHIFT",
            "Training has the fastest rate, so this shift is 0.",
            design => design.Training.Rate >= Math.Max(design.Learning.Rate, design.Learning.UnsupervisedRate)),
        new("fog_(olbc|presses): column_i - lane", "The only lane is number 0.", design => design.Network.Lanes == 1),
        new("fog_presses: unbroken <= LEAD", "It chooses the lesser of two, and they are then equal."),
        new(@"fog_presses: until_kept_q \+ ", "In one bit, up is down.",
            design => design.Learner?.Presses?.Spacing <= 2),
        new("fog_presses: since_onset_q > VECTORS", "With no gate to break it, the run of vectors is then as long.",
            design => !design.Gate.Enabled),
        new("fog_decision: score_o > THRESHOLD", "Unsmoothed, a score is a table's entry, and none is the threshold.",
            design => design.Decision.Smoothing == 1
                && !NetworkScoreDriver.Table(design).Contains((int)design.Formats.ScoreThreshold)),
        new(@"fog_registers: access_i \|\| !write_i", "It changes the read data only outside the reply to a read."),
    ];
}
