using System.Collections.Concurrent;
using FogAccel.Hdl.Core;
using FogAccel.Model.Features;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Core;
using FogAccel.Sim.Reports;
using FogAccel.Study;

namespace FogAccel.Tests.Verification;

/// <summary>A red result must mean something: the Verilog is broken in many ways, and the run says where.</summary>
[NeedsTools]
public class BrokenVerilogTests
{
    // A pattern matches a whole expression, as the faults share a simulation; see MutantSchema.
    private static readonly Fault[] Faults =
    [
        new("fog_multiplier", @"(?<=\|\| )spectrum_claim_i", "1'b0", "spectrum"),
        new("fog_magnitude", "brought_down - trial", "brought_down - trial - 1'b1", "signals"),
        new("fog_history", @"full_o \|\| in_segment", "1'b1", "spectrum"),
        new("fog_twiddle_table", "16'h4000", "16'h3fff", "spectrum"),
        new("fog_spectrum", @"phase_q \+ QUARTER_TURN", "phase_q - QUARTER_TURN", "spectrum"),
        new("fog_stride", "y1_q < y0_q", "1'b1", "features"),
        new("fog_log_table", "9'h1ff", "9'h1fe", "features"),
        new("fog_logarithm", "step_i && !aligned_o", "step_i", "features"),
        new("fog_feature_program", @"(?<=\()SUBTRACT(?=,)", "SWAP", "features"),
        new("fog_feature_alu", "value_q - spare_q", "spare_q - value_q", "features"),
        new("fog_average_ram", @"(?<=<= )wdata_i", "wdata_i | 1'b1", "features"),
        new("fog_narrow", @"(?<=\{)negative(?=,)", "!negative", "normalisation"),
        new("fog_normalisation_ram", @"(?<=if \()write_i", "1'b0", "registers"),
        new("fog_features", "power_valid && full_i", "power_valid", "gate"),
        new("fog_gate", @"(?<=\|\| )remembers", "1'b0", "gate"),
        new("fog_sigmoid_table", @"rom\[addr_i\]", "rom[~addr_i]", "score"),
        new("fog_ffpu", @"(?<=\? )ONE", "-ONE", "score"),
        new("fog_thresholds", @"\S+ < lowest_q", "!($0)", "score"),
        new("fog_decision", "(?<=: )THRESHOLD", "THRESHOLD + 16'd9000", "decision"),
        new("fog_core", @"(?<=\()sample_ay_i", "sample_az_i", "signals"),
        new("fog_square_table", "12'h009", "12'h019", "self_labelling"),
        new("fog_self_labeller", "distance_q < DISTANCE_LIMIT", "1'b1", "self_labelling"),
        new("fog_olbc", "(?<=<< )THIRD_SHIFT", "4", "batch"),
        new("fog_vector_ram", @"from_reservoir_q(?= \?)", "1'b0", "batch"),
        new("fog_cache", @"(?<=\{)bppu_bank_i", "ffpu_bank_i", "weights"),
        new("fog_cache_arbiter", "forwarded_q == LANES", "forwarded_q == LANES + LANES", "weights"),
        new("fog_slope_table", @"rom\[addr_i\]", "rom[addr_i] + 1'b1", "weights"),
        new("fog_bppu", "slope(?=, 1'b0)", "slope >> 1", "weights"),
        new("fog_theta_updater", "(?<=weight_i, )1'b0", "1'b1", "weights"),
        new("fog_theta_ram", "waddr_i >= FIRST_OUTPUT_WEIGHT", "waddr_i > FIRST_OUTPUT_WEIGHT", "weights"),
        new("fog_network", @"!column_o\[0\]", "column_o[0]", "weights"),
        new("fog_registers", @"steps_q \+ 1'b1", "steps_q + 16'd2", "registers"),
        new("fog_sequencer", @"(?<=if \()score_done_i", "1'b0", "score"),
        new("fog_lesson", @"(?<=if \()learn_done_i", "1'b0", "learn"),
        new("fog_learner", @"judging(?= \?)", "1'b0", "self_labelling"),
        new("fog_signals", @"(?<=\.x_i +\()sample_ax_i", "sample_ay_i", "signals"),
        new("fog_front_end", "input_valid_o && input_clipped", "input_valid_o", "registers"),
        new("fog_feature_multiplier", @"(?<=\? )-1", "1", "normalisation"),
        new("fog_normaliser", @"(?<=\? )GAIN_FIELD", "OFFSET_FIELD", "normalisation"),
        new("fog_averages", @"(?<=\? )~kept", "kept", "features"),
    ];

    // Each of these is right but for one value, or in a corner that a recording seldom reaches.
    private static readonly Fault[] EdgeFaults =
    [
        new("fog_magnitude", @"(?<=\? )FULL_SCALE", "root_q", "signals"),
        new("fog_stride", "height >= ABOVE", "height > ABOVE", "features"),
        new("fog_stride", "height >= ABOVE", "height >= ABOVE - 1", "features"),
        new("fog_stride", "y1_q < y0_q", "y1_q <= y0_q", "features"),
        new("fog_stride", "y0_q > filtered", "y0_q >= filtered", "features"),
        new("fog_stride", "since_q == LONGEST", "since_q == LONGEST && between_q == LONGEST", "features"),
        new("fog_gate", "power_i >= STILL", "power_i > STILL", "gate"),
        new("fog_gate", "power_i >= STILL", "power_i >= STILL - 1", "gate"),
        new("fog_gate", "power_i >= WALKING", "power_i > WALKING", "gate"),
        new("fog_gate", "power_i >= WALKING", "power_i >= WALKING - 1", "gate"),
        new("fog_gate", "(?<=<= )MEMORY", "MEMORY - 1'b1", "gate"),
        new("fog_decision", "(?<=: )THRESHOLD", "THRESHOLD + 1'b1", "decision"),
        new("fog_decision", "(?<=: )THRESHOLD", "THRESHOLD - 1'b1", "decision"),
        new("fog_decision", @"(?<=\? )RELEASE", "RELEASE + 1'b1", "decision"),
        new("fog_decision", @"(?<=\? )RELEASE", "RELEASE - 1'b1", "decision"),
        new("fog_feature_alu", "(?<=, )carry_i(?= })", "1'b0", "features"),
        new("fog_averages", @"word\[KEPT_BITS-1\]", "1'b0", "features"),
        new("fog_self_labeller", "sum_q > FREEZE_ABOVE", "sum_q >= FREEZE_ABOVE", "self_labelling"),
        new("fog_self_labeller", "sum_q > FREEZE_ABOVE", "sum_q > FREEZE_ABOVE + 1", "self_labelling"),
        new("fog_self_labeller", "sum_q < NO_FREEZE_BELOW", "sum_q <= NO_FREEZE_BELOW", "self_labelling"),
        new("fog_self_labeller", "sum_q < NO_FREEZE_BELOW", "sum_q < NO_FREEZE_BELOW - 1", "self_labelling"),
        new("fog_self_labeller", "distance_q < DISTANCE_LIMIT", "distance_q <= DISTANCE_LIMIT", "self_labelling"),
        new("fog_olbc", "level != LAST_LEVEL", "level != LAST_LEVEL - 1", "batch"),
        new("fog_olbc", "level != LAST_LEVEL", "1'b1", "batch"),
        new("fog_olbc", "(?<=<< )level", "level > 13 ? 4'd13 : level", "batch"),
        new("fog_olbc", "(?<=<< )level", "level == 15 ? 4'd14 : level", "batch"),
        new("fog_theta_updater", @"(?<=\()moved(?=\))", "{moved[24] && moved[23], moved[23:0]}", "weights"),
        new("fog_theta_updater", @"(?<=\()moved(?=\))", "{moved[24] || moved[23], moved[23:0]}", "weights"),
        new("fog_registers", @"steps_q \+ 1'b1", "steps_q + !(&steps_q)", "registers"),
        new("fog_registers", "addr_i == COMMAND", "addr_i[14:0] == COMMAND[14:0]", "batch"),
        new("fog_sequencer", @"bus_turn_q(?= \|\|)", "1'b1", "registers"),
    ];

    private static readonly Lazy<Task<Broken>> Learning = new(() => Broken.BuildAsync(
        Trainer.OnSyntheticWalk(TestDesigns.EveryModule
            .WithFeatures([.. TestDesigns.EveryModule.Features.Select(feature => feature.Settings), .. Extras])
            .With("decision.smoothing=8", "decision.hysteresis=0.1")),
        [.. Faults.Where(fault => fault.Module != "fog_thresholds"), .. EdgeFaults]));

    private static readonly Lazy<Task<Broken>> Thresholds = new(() => Broken.BuildAsync(
        TrainedModel.Shipped("baechlin"), [.. Faults.Where(fault => fault.Module == "fog_thresholds")]));

    private static FeatureSettings[] Extras =>
    [
        new() { Kind = FeatureKind.StrideTime, Signal = Signal.Gz },
        new() { Kind = FeatureKind.Mean, Signal = Signal.Ay, Window = 32, AverageS = 0.3 },
    ];

    [OneTimeTearDown]
    public static void RemoveLinks()
    {
        var built = new[] { Learning, Thresholds }.Where(each => each.IsValueCreated).Select(each => each.Value);
        built.Where(task => task.IsCompletedSuccessfully).ToList().ForEach(task => task.Result.Schema.Dispose());
    }

    [Test]
    public async Task Every_module_has_a_fault_to_find()
    {
        var models = new[] { (await Learning.Value).Model, (await Thresholds.Value).Model };

        Assert.That(
            Faults.Select(fault => $"{fault.Module}.v"),
            Is.EquivalentTo(models.SelectMany(CoreModules.Render).Select(file => file.Key).Distinct()));
    }

    [Test]
    public async Task With_no_fault_chosen_the_Verilog_passes([Values] bool learning)
    {
        var broken = await (learning ? Learning : Thresholds).Value;

        Assert.That((await broken.VerifyAsync(null, samples: 3000)).Failure, Is.Null);
    }

    [Test]
    public async Task A_broken_module_fails_at_its_stage([ValueSource(nameof(Faults))] Fault fault)
    {
        var broken = await (fault.Module == "fog_thresholds" ? Thresholds : Learning).Value;

        var verdict = await broken.VerifyAsync(fault, samples: 3000);

        Assert.That(verdict.FirstMismatch?.Stage, Is.EqualTo(fault.Stage), verdict.Failure);
    }

    [Test]
    public async Task The_closing_checks_find_a_fault_at_an_edge([ValueSource(nameof(EdgeFaults))] Fault fault)
    {
        var verdict = await (await Learning.Value).VerifyAsync(fault, samples: 1);

        Assert.That(verdict.FirstMismatch?.Stage, Is.EqualTo(fault.Stage), verdict.Failure);
        Assert.That(verdict.FirstMismatch.Item, Does.Contain("(in the closing checks, on "));
    }

    public sealed record Fault(string Module, string Pattern, string Replacement, string Stage)
    {
        public override string ToString() => $"{Module} {Replacement}";
    }

    private sealed record Broken(TrainedModel Model, Dictionary<Fault, Mutant> Mutants, MutantSchema Schema)
    {
        private readonly ConcurrentDictionary<int, List<Transaction>> _moves = new();

        public static async Task<Broken> BuildAsync(TrainedModel model, Fault[] faults)
        {
            var simulator = new CoreVerifier(model) { Optimisation = "-O1" }.CreateSimulator();
            var mutants = faults.ToDictionary(
                fault => fault, fault => Mutant.Find(simulator.Files, fault.Module, fault.Pattern, fault.Replacement));
            var schema = new MutantSchema([.. mutants.Values]);
            await schema.BuildAsync(simulator);
            return new Broken(model, mutants, schema);
        }

        public Task<Verdict> VerifyAsync(Fault fault, int samples)
        {
            var walk = SyntheticWalk.Samples(Model.Design.SampleRate).Take(samples);
            var moves = _moves.GetOrAdd(samples, _ => [.. Scenario.For(Model, walk, LearningMode.Supervised)]);
            string program = fault is null ? Schema.Sound : Schema.With(Mutants[fault]);
            return new CoreVerifier(Model) { Program = program }.RunAsync(moves);
        }
    }
}
