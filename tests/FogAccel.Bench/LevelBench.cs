using FogAccel.Board.Boards;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;
using FogAccel.Sim.Core;
using FogAccel.Sim.Netlist;
using FogAccel.Sim.Node;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>Nodes and their netlists against the golden model, on real recordings in each mode of learning.</summary>
internal static class LevelBench
{
    private const int Samples = 400, PressedSamples = 800;

    private static readonly string[] Files = ["turning/SUB01_1.txt", "daily/hugadb/H01_walking00L.csv"];

    // In each of these, the simulated wearer finds cause to press early on.
    private static readonly string[] PressedFiles = ["turning/SUB01_1.txt", "daily/stroke/M01_t006L.csv"];

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        await WithRaterAsync(scoreboard);
        await WithWearerAsync(scoreboard);
    }

    private static async Task WithRaterAsync(Scoreboard scoreboard)
    {
        var model = TrainedModel.Shipped(Design.DefaultPreset);

        // The node's functions do not depend on the recording, and the verify section tries them.
        var node = new NodeVerifier(model) { Exercises = [], RealClock = false };
        var netlist = new NetlistVerifier(model, BoardFile.Load("icebreaker")) { Peripherals = false };
        foreach (string path in Files.Select(scoreboard.Data).OfType<string>())
        {
            List<LabelledSample> samples = [.. Recording.Read(path, model.Design.SampleRate).Samples.Take(Samples)];
            foreach (var mode in Enum.GetValues<LearningMode>().Except([LearningMode.Button]))
            {
                foreach (var verdict in await Task.WhenAll(
                    Task.Run(() => node.RunAsync(samples, mode)), Task.Run(() => netlist.RunAsync(samples, mode))))
                {
                    string name = $"{Path.GetFileName(path)}, learning {Key.SnakeCase($"{mode}")}, {verdict.Level}";
                    scoreboard.AtMost($"{name}: mismatches", verdict.Mismatches, floor: 0);
                    scoreboard.AtLeast("  samples", verdict.Samples, floor: Samples);
                    Scoreboard.Note("  gradient steps", verdict.Learning.Steps);
                }
            }
        }
    }

    private static async Task WithWearerAsync(Scoreboard scoreboard)
    {
        const LearningMode Mode = LearningMode.Button;
        var model = TrainedModel.Shipped("home");
        var node = new NodeVerifier(model) { Exercises = [], RealClock = false };
        var netlist = new NetlistVerifier(model, BoardFile.Load("icebreaker")) { Peripherals = false };
        foreach (string path in PressedFiles.Select(scoreboard.Data).OfType<string>())
        {
            var recorded = Recording.Read(path, model.Design.SampleRate).Samples;
            var samples = PressStimulus.From(model, [.. recorded.Take(PressedSamples)], seed: 1);
            foreach (var verdict in await Task.WhenAll(
                Task.Run(() => new CoreVerifier(model).RunAsync(samples, Mode)),
                Task.Run(() => node.RunAsync(samples, Mode)), Task.Run(() => netlist.RunAsync(samples, Mode))))
            {
                string name = $"{Path.GetFileName(path)}, home with presses, {verdict.Level}";
                scoreboard.AtMost($"{name}: mismatches", verdict.Mismatches, floor: 0);
                scoreboard.AtLeast("  gradient steps", verdict.Learning.Steps, model.Design.Button!.Steps);
            }
        }
    }
}
