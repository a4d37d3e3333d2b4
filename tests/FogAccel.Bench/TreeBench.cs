using FogAccel.Board.Boards;
using FogAccel.Sim.Core;
using FogAccel.Sim.Netlist;
using FogAccel.Sim.Node;
using FogAccel.Study;
using FogAccel.Study.Evaluation;

namespace FogAccel.Bench;

/// <summary>The preset pardoel: how it does on new patients, and its hardware on a real recording.</summary>
internal static class TreeBench
{
    private const string Preset = "pardoel";
    private const int NodeSamples = 2000, NetlistSamples = 400;

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var model = TrainedModel.Shipped(Preset);
        if (scoreboard.Data("stanford") is { } stanford && scoreboard.Data("stanford-events") is { } events)
        {
            Accuracy(scoreboard, "stanford", Load(stanford, new ReadOptions { Events = events }));
        }

        if (scoreboard.Data("turning") is { } turning)
        {
            var recordings = Load(turning, new ReadOptions());
            Accuracy(scoreboard, "turning", recordings);
            await VerifyAsync(scoreboard, model, recordings[0].Samples);
        }

        IReadOnlyList<Recording> Load(string folder, ReadOptions options) =>
            DataSet.Load([folder], model.Design.SampleRate, options).Recordings;
    }

    private static void Accuracy(Scoreboard scoreboard, string study, IReadOnlyList<Recording> recordings)
    {
        var all = new Evaluator(new Protocol()).CrossValidate(Design.Load(Preset), recordings);
        var untouched = AccuracyBench.Untouched(recordings);
        var rest = all with { Subjects = [.. all.Subjects.Where(subject => untouched.Contains(subject.Name))] };
        scoreboard.AtLeast($"{study}, {Preset}: mean AUROC", all.Mean.Auroc ?? double.NaN, 0.79, 0.82);
        Scoreboard.Note($"  on the {rest.Subjects.Count} subjects that guided nothing", rest.Mean.Auroc ?? double.NaN);
        AccuracyBench.CompareWithFloat(scoreboard, study, Preset, recordings);
    }

    private static async Task VerifyAsync(
        Scoreboard scoreboard, TrainedModel model, IReadOnlyList<LabelledSample> samples)
    {
        var core = await new CoreVerifier(model).RunAsync(Scenario.For(model, samples, LearningMode.Off));
        scoreboard.AtMost($"{Preset} core on a turning patient: mismatches", core.Mismatches, 0);
        scoreboard.AtLeast("  leaves and sums compared", core.Compared["trees"], 1);
        var node = await new NodeVerifier(model).RunAsync([.. samples.Take(NodeSamples)], LearningMode.Off);
        scoreboard.AtMost($"{Preset} node on the same: mismatches", node.Mismatches, 0);
        var netlist = await new NetlistVerifier(model, BoardFile.Load("icebreaker"))
            .RunAsync([.. samples.Take(NetlistSamples)], LearningMode.Off);
        scoreboard.AtMost($"{Preset} netlist for the iCE40UP5K on the same: mismatches", netlist.Mismatches, 0);
    }
}
