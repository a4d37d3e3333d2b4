using FogAccel.Board.Boards;
using FogAccel.Model.Settings;
using FogAccel.Sim.Netlist;
using FogAccel.Sim.Node;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>The default's node and shipped netlist against the golden model, on real recordings in each mode.</summary>
internal static class LevelBench
{
    private const int Samples = 400;

    private static readonly string[] Files = ["turning/SUB01_1.txt", "daily/hugadb/H01_walking00L.csv"];

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var model = TrainedModel.Shipped(Design.DefaultPreset);

        // The node's functions do not depend on the recording, and the verify section tries them.
        var node = new NodeVerifier(model) { Exercises = [], RealClock = false };
        var netlist = new NetlistVerifier(model, BoardFile.Load("icebreaker")) { Peripherals = false };
        foreach (string path in Files.Select(scoreboard.Data).OfType<string>())
        {
            List<LabelledSample> samples = [.. Recording.Read(path, model.Design.SampleRate).Samples.Take(Samples)];
            foreach (var mode in Enum.GetValues<LearningMode>())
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
}
