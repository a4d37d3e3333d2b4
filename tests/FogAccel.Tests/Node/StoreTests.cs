using System.IO.Compression;
using FogAccel.Hdl;
using FogAccel.Hdl.Registers;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;
using FogAccel.Sim.Node;
using FogAccel.Sim.Node.Exercises;

namespace FogAccel.Tests.Node;

internal sealed class StoreTests
{
    // The first release's node saved two models of `wearable`, and after a restart scored these samples.
    [Test]
    [NeedsTools]
    public async Task A_flash_that_the_first_release_wrote_gives_the_scores_that_it_gave_then()
    {
        using var scratch = new Scratch();
        ZipFile.ExtractToDirectory(
            Path.Combine(Checkout.Root, "tests", "FogAccel.Tests", "Stored", "flash-1.zip"), scratch.Folder);
        int[][] rows =
            [.. File.ReadLines(scratch["scores.csv"]).Select(row => Array.ConvertAll(row.Split(','), int.Parse))];
        var samples = rows.Select((row, n) =>
            new LabelledSample(Sample.Of([.. row[..^1].Select(axis => (short)axis)]), StartsSegment: n == 0)).ToList();
        using var rig = await Rig.StartAsync(FlashImage.Load(scratch["flash.bin"]));
        var host = new StrictHost(rig.Node, Rig.Model.Design);
        rig.RunUntil(() => !host.Status().StoreBusy, 1);

        host.Control(NodeRegisters.Hold);
        rig.RunUntil(() => host.Status().Held, 0.1);
        var scores = host.Feed(LearningMode.Off, samples).Select(told => (int)told.Score).ToList();

        var builtIn = new GoldenModel(Rig.Model);
        Assert.That(scores, Is.EqualTo(rows.Select(row => row[^1])));
        Assert.That(scores, Is.Not.EqualTo(samples.Select(sample => builtIn.Step(sample).RawScore).ToList()));
    }

    [Test]
    [NeedsTools]
    public async Task A_power_cut_during_a_save_leaves_the_old_model_or_the_new_one_whole()
    {
        using var rig = await Rig.StartAsync();
        var cuts = PowerCuts.Record(rig.Node, rig.Device, Rig.Marked(1), Rig.Marked(2), Rig.Marked(3));

        // Every byte of the header and the checksum, and a spread of the others. `make bench` tries them all.
        foreach (int done in Enumerable.Range(0, cuts.Steps)
            .Where(done => done < 14 || done % 331 == 0 || done >= cuts.Steps - 5))
        {
            Rig.AssertSame(await Rig.ModelAfterRestart(cuts.After(done)), Rig.Marked(2));
        }

        Rig.AssertSame(await Rig.ModelAfterRestart(cuts.After(cuts.Steps)), Rig.Marked(3));
    }

    [Test]
    [NeedsTools]
    public async Task What_the_wearer_taught_is_saved_in_time_and_detection_goes_on_meanwhile()
    {
        using var rig = await Rig.StartAsync();
        var walk = Study.SyntheticWalk.Samples(50).Take((Rig.SaveSeconds + 1) * 50).ToList();

        var verdict =
            new NodeVerifier(Rig.Model).CheckRecording(rig.Node, walk, LearningMode.Supervised, null, default, out _);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Learning.Steps, Is.InRange(100, walk.Count - 31 - 10), "learning pauses for the save");
        var restarted = await Rig.ModelAfterRestart(rig.Node.Flash);
        Assert.That(restarted.Weights.ToArray(), Is.Not.EqualTo(Rig.Model.Weights.ToArray()));
    }

    [Test]
    [NeedsTools]
    public async Task A_flash_that_keeps_nothing_is_a_fault_and_the_stored_model_survives()
    {
        using var rig = await Rig.StartAsync();
        rig.Device.Load(Rig.Marked(1));
        rig.Device.Load(Rig.Marked(2));
        rig.Node.SetFlash(FlashFault.Protected);

        Assert.That(() => rig.Device.Load(Rig.Marked(3)),
            Throws.TypeOf<FogAccelException>().With.Message.Contains("could not store"));

        Assert.That(rig.Node.Pins.HasFlag(Pins.Fault));
        Rig.AssertSame(rig.Device.ReadModel(), Rig.Marked(3));
        Rig.AssertSame(await Rig.ModelAfterRestart(rig.Node.Flash), Rig.Marked(2));
    }

    [Test]
    public void The_most_frequent_saves_leave_ten_years_of_wear_around_the_clock()
    {
        double minutes = Key.Of(typeof(NodeSettings)).Single(key => key.Name == "save_minutes").Rule.Min;

        Assert.That(10 * 365.25 * 24 * 60 / minutes / 2, Is.LessThan(100_000));
        Assert.That(RtlGenerator.Generate(Rig.Model)["fog_node.v"], Does.Match($"SAVE_SECONDS += {60 * minutes},"));
    }
}
