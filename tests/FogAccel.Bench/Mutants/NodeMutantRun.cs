using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node;
using FogAccel.Sim.Node.Exercises;

namespace FogAccel.Bench.Mutants;

/// <summary>
/// Verifies mutants of the node. A run ends at its first failure, so the exercises that are likeliest to find a
/// mutant go first.
/// </summary>
internal sealed class NodeMutantRun(TrainedModel model, IReadOnlyList<KeyValuePair<string, string>> verilog)
    : MutantRun(model, verilog)
{
    // The core has no fault here and is idle in most clocks, so stopping its clock then halves the time.
    private const string SleepingCore = """

          wire      wanted = rst_i || sample_valid_i || bus_valid_i || busy_o;
          reg [3:0] drowsy_q = 0;
          reg       awake_q = 1;
          wire      awake_clk = clk_i && awake_q;
          always @(negedge clk_i) begin
            drowsy_q <= wanted ? 0 : drowsy_q + !(&drowsy_q);
            awake_q  <= wanted || !(&drowsy_q);
          end

        """;

    private static readonly (string Modules, Action<NodeTestbench>[] Exercises)[] Likeliest =
    [
        ("uart|crc|framer|link|commands|bus|host", [FrameExercises.Frames]),
        ("lsm9ds1|i2c|imu|decimator|sensor|timebase|divider", [SensorExercises.Start, SensorExercises.Faults]),
        ("ble_labels", [BleExercises.Labels]),
        ("cue|ble_telemetry|ble.v", [CueExercises.Kinds]),
        ("trigger|feeder", [HostExercises.Samples, TriggerExercises.Trigger]),
        ("feeder", [HostExercises.Hold, TriggerExercises.MotorGuard]),
        ("motor_guard", [CueExercises.Kinds, TriggerExercises.MotorGuard]),
        ("timebase", [HostExercises.Lapse]),
        ("node.v|host", [HostExercises.Samples, HostExercises.Hold, CueExercises.Kinds, TriggerExercises.Trigger]),
        ("debounce|controls", [ContactExercises.Contacts]),
        ("button|press_filter", [ButtonExercises.Presses, TeachingExercises.Presses]),
        ("save_budget", [AutoSaveExercises.SavingByItself, TeachingExercises.Presses]),
        ("store|storage|record|spi", [StoreExercises.Saving, StoreExercises.Loading, StoreExercises.Faults]),
        ("keeper|storage", [HostExercises.Hold, StoreExercises.Saving, AutoSaveExercises.SavingByItself]),
    ];

    // By the mutant's text: the designs share most of the node.
    private static readonly ConcurrentDictionary<string, Action<NodeTestbench>> CaughtBy = new();

    private readonly TestModels _models = new(model);

    protected override Simulator CreateSimulator()
    {
        static string Sleeping(string core) => new Regex(@"(?m)^\);")
            .Replace(core.Replace("(clk_i)", "(awake_clk)", StringComparison.Ordinal), $");{SleepingCore}", 1);

        var files = Verilog.Select(file => file.Key == "fog_core.v" ? new(file.Key, Sleeping(file.Value)) : file);
        return new NodeVerifier(Model) { Rtl = [.. files] }.CreateSimulator();
    }

    protected override async Task<string?> FindFailureAsync(Mutant? mutant, string? program)
    {
        var verifier = new NodeVerifier(Model) { Rtl = mutant?.Edit(Verilog) ?? Verilog, Workers = 1 };
        program ??= await verifier.CreateSimulator().BuildAsync(default);
        var bench = new NodeSimulator(program, Model.Design, NodeVerifier.ClockFor(Model.Design));
        Action<NodeTestbench>?[] likely =
        [
            CaughtBy.GetValueOrDefault($"{mutant}"),
            .. Likeliest.Where(each => Regex.IsMatch(mutant?.File ?? "", each.Modules))
                .SelectMany(each => each.Exercises),
        ];
        foreach (var exercise in likely.OfType<Action<NodeTestbench>>().Union(ExerciseRunner.All))
        {
            var trial = new NodeTestbench(Model, _models, bench);
            if (!await Task.Factory.StartNew(() => trial.Run(exercise), TaskCreationOptions.LongRunning))
            {
                CaughtBy[$"{mutant}"] = exercise;
                return $"{trial.CurrentFunction}: {trial.Failure}";
            }
        }

        // What is left: the walk, and the second build at the real clock, which needs an exercise before it.
        var rest = verifier with { Program = program, Exercises = [_ => { }] };
        return (await rest.RunAsync(Walk, LearningMode.Supervised)).Failure;
    }
}
