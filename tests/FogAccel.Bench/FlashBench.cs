using FogAccel.Board;
using FogAccel.Hdl.Node;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Node;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>Cuts the power at every byte of a save, and starts the node again from each.</summary>
internal static class FlashBench
{
    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        // Few anchors make a short record, with all the parts of a long one.
        var design = Design.Load("wearable", "learning.anchors=4");
        var simulator = await NodeSimulator.BuildAsync(TrainedModel.Shipped("wearable").For(design),
            NodeClock.Shortened(design));
        TrainedModel[] models =
            [.. Enumerable.Range(1, 3).Select(seed =>
                Trainer.Train(design.With("training.steps=100"), [SyntheticWalk.Record(design.SampleRate)], seed))];
        using var saver = simulator.Start();
        using var host = new Device(new SimulatedLine(saver));
        var cuts = PowerCuts.Record(saver, host, models[0], models[1], models[2]);

        bool StartsRight(int steps)
        {
            using var node = simulator.Start(cuts.After(steps));
            using var device = new Device(new SimulatedLine(node));
            return ModelFile.Checksum(device.ReadModel()) == ModelFile.Checksum(models[steps < cuts.Steps ? 1 : 2]);
        }

        Scoreboard.Note("power cuts: in the erase, at each byte, and after the last", cuts.Steps + 1);
        scoreboard.AtMost("restarts without the right model",
            Enumerable.Range(0, cuts.Steps + 1).Count(steps => !StartsRight(steps)), 0);
    }
}
