using System.Text.RegularExpressions;
using FogAccel.Hdl;
using FogAccel.Study;

namespace FogAccel.Tests.Verification;

/// <summary>A red result must mean something: each module is broken in turn, and <c>verify</c> says where.</summary>
public class BrokenVerilogTests
{
    private static readonly Lazy<TrainedModel> Learning = new(() => Trainer.OnSyntheticWalk(TestDesigns.EveryModule));

    private static readonly Fault[] Faults =
    [
        new("fog_magnitude", "brought_down >= trial", "brought_down > trial", "signals"),
        new("fog_history", @"full_o \|\| in_segment", "in_segment", "spectrum"),
        new("fog_twiddle_table", "16'h4000", "16'h3fff", "spectrum"),
        new("fog_spectrum", @"phase_q \+ QUARTER_TURN", "phase_q - QUARTER_TURN", "spectrum"),
        new("fog_stride", "y1_q < y0_q &&", "", "features"),
        new("fog_log_table", "9'h1ff", "9'h1fe", "features"),
        new("fog_feature_program", @"\(SUBTRACT,", "(SWAP,", "features"),
        new("fog_feature_alu", "value_q - spare_q", "spare_q - value_q", "features"),
        new("fog_narrow", @"\{negative, ", "{!negative, ", "normalisation"),
        new("fog_normalisation_ram", @"if \(write_i\)", "if (1'b0)", "registers"),
        new("fog_features", @"\(power_valid && full_i\)", "(power_valid)", "gate"),
        new("fog_gate", @" \|\| remembers", "", "gate"),
        new("fog_sigmoid_table", @"rom\[addr_i\]", "rom[addr_i ^ 8'd1]", "score"),
        new("fog_ffpu", @"\? ONE", "? -ONE", "score"),
        new("fog_thresholds", "< lowest_q", "> lowest_q", "score"),
        new("fog_decision", ">= THRESHOLD", ">= THRESHOLD + 16'd9000", "decision"),
        new("fog_core", @"\(sample_ay_i\)", "(sample_az_i)", "signals"),
        new("fog_square_table", "12'h009", "12'h019", "self_labelling"),
        new("fog_self_labeller", "< DISTANCE_LIMIT", "<= DISTANCE_LIMIT", "self_labelling"),
        new("fog_olbc", "THIRD_SHIFT += 5", "THIRD_SHIFT = 4", "batch"),
        new("fog_vector_ram", @"from_reservoir_q \?", "1'b0 ?", "batch"),
        new("fog_cache", @"\{bppu_bank_i,", "{ffpu_bank_i,", "weights"),
        new("fog_cache_arbiter", "forwarded_q == LANES", "forwarded_q == LANES + LANES", "weights"),
        new("fog_slope_table", @"rom\[addr_i\]", "rom[addr_i] + 1'b1", "weights"),
        new("fog_bppu", "slope, 1'b0", "1'b0, slope", "weights"),
        new("fog_theta_updater", "weight_i, 1'b0", "weight_i, 1'b1", "weights"),
        new("fog_theta_ram", ">= FIRST_OUTPUT_WEIGHT", "> FIRST_OUTPUT_WEIGHT", "weights"),
        new("fog_network", @"= !column_o\[0\]", "= column_o[0]", "weights"),
        new("fog_registers", @"steps_q \+ 1'b1", "steps_q + 16'd2", "registers"),
        new("fog_sequencer", @"if \(learn_done_i\)", "if (1'b0)", "learn"),
    ];

    [Test]
    public void Every_module_has_a_fault_to_find()
    {
        var modules = CoreModules.Render(Learning.Value).Concat(CoreModules.Render(TrainedModel.Shipped("baechlin")));

        Assert.That(
            Faults.Select(fault => $"{fault.Module}.v"),
            Is.EquivalentTo(modules.Select(file => file.Key).Distinct()));
    }

    [Test]
    public async Task The_unbroken_Verilog_passes()
    {
        using var scratch = new Scratch();
        RtlGenerator.Write(Learning.Value, scratch["my rtl"]);

        var result = await scratch.Run("verify", "--rtl", "my rtl");

        Assert.That(
            (result.ExitCode, result.StandardOutput.Contains("PASS")),
            Is.EqualTo((0, true)),
            result.StandardOutput + result.StandardError);
    }

    [Test]
    public async Task A_broken_module_fails_at_its_stage([ValueSource(nameof(Faults))] Fault fault)
    {
        using var scratch = new Scratch();
        var model = fault.Module == "fog_thresholds" ? TrainedModel.Shipped("baechlin") : Learning.Value;
        RtlGenerator.Write(model, scratch["my rtl"]);
        string path = scratch[$"my rtl/{fault.Module}.v"], whole = File.ReadAllText(path);
        Assert.That(whole, Does.Match(fault.Pattern));
        File.WriteAllText(path, new Regex(fault.Pattern).Replace(whole, fault.Replacement, 1));

        var result = await scratch.Run("verify", "--rtl", "my rtl");

        Assert.That(result.ExitCode, Is.EqualTo(1), result.StandardOutput + result.StandardError);
        Assert.That(result.StandardOutput, Does.Match($@"FAIL: mismatch at sample \d+, stage {fault.Stage},"));
    }

    public sealed record Fault(string Module, string Pattern, string Replacement, string Stage)
    {
        public override string ToString() => Module;
    }
}
