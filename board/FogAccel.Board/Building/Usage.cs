using System.Text.RegularExpressions;
using FogAccel.Model.Classifiers;

namespace FogAccel.Board.Building;

/// <summary>Counts of an FPGA's resources: those that a design uses, or those that a part has.</summary>
/// <param name="Luts">With inverters, and the LUTs that serve as RAM or as shift registers.</param>
/// <param name="FlipFlops">Outside DSP blocks and RAMs.</param>
/// <param name="Dsps">DSP48E1 or SB_MAC16.</param>
/// <param name="BlockRams">On xc7 of 36 kbit, so that an 18-kbit block is a half.</param>
/// <param name="Sprams">The iCE40's large single-port RAMs.</param>
internal sealed partial record Usage(
    int Luts = 0, int FlipFlops = 0, int Dsps = 0, double BlockRams = 0, int Sprams = 0)
{
    /// <summary>
    /// What one cell of a netlist takes. Carry chains, wide multiplexers and buffers take none of these.
    /// </summary>
    public static Usage OfCell(string type) => type switch
    {
        "SB_LUT4" or "INV" or "SRL16E" or "SRLC32E" or "RAM32X1S" or "RAM64X1S" => new(Luts: 1),
        "RAM32X1D" or "RAM64X1D" or "RAM128X1S" => new(Luts: 2),
        "RAM32M" or "RAM64M" or "RAM128X1D" or "RAM256X1S" => new(Luts: 4),
        "DSP48E1" or "SB_MAC16" => new(Dsps: 1),
        "RAMB18E1" => new(BlockRams: 0.5),
        "RAMB36E1" or "SB_RAM40_4K" => new(BlockRams: 1),
        "SB_SPRAM256KA" => new(Sprams: 1),
        _ when Lut().IsMatch(type) => new(Luts: 1),
        _ when FlipFlop().IsMatch(type) => new(FlipFlops: 1),
        _ => new(),
    };

    public static Usage Sum(IEnumerable<Usage> parts) => parts.Aggregate(new Usage(), (sum, part) => new(
        sum.Luts + part.Luts, sum.FlipFlops + part.FlipFlops, sum.Dsps + part.Dsps, sum.BlockRams + part.BlockRams,
        sum.Sprams + part.Sprams));

    /// <summary>Each resource by name, with the design keys that lower the need for it.</summary>
    public IReadOnlyList<(string Name, double Amount, string Keys)> Each(Classifier? classifier = null)
    {
        string Network(string keys) => classifier is { Learner: null } ? "" : keys;
        string own = classifier is { Memories.Count: > 0 } ? $"{classifier.SizeKeys}; or " : "";
        string lanes = Network("network.lanes, ");
        return
        [
            ("LUTs", Luts, $"{own}{lanes}network.word_bits or the number of kinds of feature, "
                + "or turn off node.ble or node.store"),
            ("flip-flops", FlipFlops,
                $"{own}{Network("network.lanes or ")}network.word_bits, or turn off node.ble or node.store"),
            ("DSPs", Dsps, $"{own}{Network("network.lanes, or ")}to 16 or less network.word_bits, "
                + "spectrum.twiddle_bits and spectrum.amplitude_bits"),
            ("block RAMs", BlockRams, own + lanes
                + $"{Network("learning.anchors, learning.reservoir, network.table_size, or ")}the features' windows"),
            ("SPRAMs", Sprams, "network.lanes or learning.reservoir"),
        ];
    }

    [GeneratedRegex("^LUT[1-6]$")]
    private static partial Regex Lut();

    [GeneratedRegex("^(FD[RSCP]E|SB_DFF)")]
    private static partial Regex FlipFlop();
}
