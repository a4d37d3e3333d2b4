using FogAccel.Board.Host;
using FogAccel.Hdl.Learning;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Learning;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of what a USB host can do while it holds the node: feed samples, train, and write a model. They also
/// test what becomes of the model when the host leaves.
/// </summary>
internal static class HostExercises
{
    private const int LapseSeconds = 4, DecisionsPerMode = 4, MomentsPerPoll = 4;

    public static void Samples(NodeTestbench bench)
    {
        bench.Begin("host_samples");
        bench.PowerUp();
        bench.AwaitSensor();
        bench.TakeHold();
        var (host, design) = (bench.Host, bench.Design);
        var golden = new GoldenModel(bench.Model);
        var random = new Random(1);
        host.Control(NodeRegisters.Reset);
        int fed = 0, steps = 0, count = DecisionsPerMode * design.Decision.Every;
        foreach (var mode in Enum.GetValues<LearningMode>())
        {
            var samples = new List<LabelledSample>();
            int length = fed == 0 ? count + design.LongestWindow : count;
            for (int n = 0; n < length; n++, fed++)
            {
                samples.Add(bench.Models.Shake(random, (Label)(fed % 3)) with { StartsSegment = fed == 0 });
            }

            foreach (var (sample, report) in samples.Zip(host.Feed(mode, samples)))
            {
                var detection = golden.Step(sample, mode);
                steps += detection.Lesson == Lesson.Learned ? 1 : 0;
                bench.ExpectEqual(
                    ((int)report.Score, report.Fog), (detection.RawScore, detection.Fog), "a fed sample's result");
            }
        }

        var status = host.Status();
        bench.ExpectEqual((status.ModelUnfinished, status.ModelUnsaved), (steps > 0, false),
            $"STATUS's unfinished and unsaved, after the host's samples caused {steps} steps,");
        if (golden.BackEnd.Learner is not { } learner)
        {
            return;
        }

        bench.Begin("host_training");
        var image = new ModelImage(design);
        int limit = 1 << design.Formats.Fraction;
        for (int n = 0; n < 4; n++, steps++)
        {
            int[] inputs = [.. Enumerable.Range(0, design.Classifier.Inputs).Select(_ => random.Next(-limit, limit))];
            var step = new TrainingStep(inputs, Freeze: n % 2 == 0, Settle: n > 1);
            learner.Train(step);
            foreach (var word in image.Words(step))
            {
                host.Write(StrictHost.At(word.Address), (int)word.Value);
            }
        }

        bench.ExpectModel([.. image.Words(golden.Snapshot())], "after training");
        host.Control(NodeRegisters.Commit);
        host.Control(NodeRegisters.Release);
        bench.Await(now => !now.Held, bench.SamplePeriod, "a release must give the node back");
        host.Control(NodeRegisters.Reset);
        bench.ExpectEqual(
            host.Read(LearningRegisters.Steps), (uint)steps, "STEPS, after CONTROL.reset without a hold,");
        bench.TakeHold();
        host.Control(NodeRegisters.Reset);
        bench.ExpectEqual(host.Read(LearningRegisters.Steps), 0u, "STEPS, after CONTROL.reset,");
    }

    public static void Hold(NodeTestbench bench)
    {
        bench.Begin("host_hold");
        bench.PowerUp();
        bench.AwaitSensor();
        var (host, changed) = (bench.Host, bench.Models.Scrambled(1));
        host.WriteModel(changed[..1]);
        bench.Expect(!host.Status().ModelUnfinished, "a write without a hold must be ignored");
        bench.ExpectModel(bench.Models.BuiltIn, "after a write without a hold");
        SensorResumes(bench);
        SensorStartsAfresh(bench);

        bench.Begin("unfinished_model");
        bench.TakeHold();
        host.WriteModel(changed);
        bench.Expect(host.Status().ModelUnfinished, "a changed model must be unfinished");
        bench.ExpectPin(Pins.Fault, false, "while a host is at work");
        host.Control(NodeRegisters.Save);
        bench.Node.Run(bench.TickPeriod);
        bench.ExpectEqual(bench.Node.Flash.Changes, 0, "the writes to the flash for an unfinished model");
        bench.Expect(host.Status().StoreFault == bench.Design.Node.Store || bench.Simulator.FirstRelease,
            "a save that is refused must read as failed");
        host.Control(NodeRegisters.Release);
        bench.Await(status => !status.Held && !status.StoreBusy, bench.NodeSecond, "a release must give the node back");
        host.Control(NodeRegisters.Commit);
        StaysUnfinished(bench, "with nothing stored");
        bench.Node.Reset();
        host.Number = 0;
        bench.AwaitSensor();
        StaysUnfinished(bench, "through a reset");

        bench.InstallModel(changed);
        bench.Expect(!host.Status().ModelUnfinished, "a commit must finish the model");
        bench.ExpectPin(Pins.Fault, false, "after a commit");
        bench.ExpectModel(changed, "after a commit");
    }

    /// <summary>
    /// A host changes the model and falls silent. Its hold must time out, and any stored model come back.
    /// </summary>
    public static void Lapse(NodeTestbench bench)
    {
        bench.Begin("host_silence");
        var (stored, store) = (bench.Models.Scrambled(1), bench.Design.Node.Store);
        bench.PowerUp(FlashRecord.Flash(bench.Design, (stored, 1), null));
        bench.TakeHold();
        bench.Host.WriteModel(bench.Models.Scrambled(2));
        if (bench.Design.Learner is not null)
        {
            bench.Host.Write(LearningRegisters.Train, 0);
        }

        // Only a frame that the node executes renews the hold. The one of a wrong version below must not.
        double second = Math.Ceiling(bench.Now / bench.NodeSecond);
        bench.RunTo((second * bench.NodeSecond) + bench.PollPeriod);
        bench.Host.Status();
        bench.RunTo(((second + LapseSeconds) * bench.NodeSecond) - bench.TickPeriod);
        byte[] held = Framing.Encode(UsbProtocol.Version, 0, bench.Host.Number, 4 | (int)FrameOutcome.OtherVersion);
        bench.Expect(bench.Host.Exchange(Framing.Encode(0, 0)).SequenceEqual(held), "a hold must last for 3 s");
        bench.Node.Run(bench.TickPeriod);
        bench.Expect(!bench.Host.Status().Held, "a hold must lapse after 4 s");
        bench.ExpectPin(Pins.Fault, !store, "as the hold lapses");
        bench.ExpectEqual(bench.AwaitStore().ModelUnfinished, !store, "STATUS.unfinished after the host has gone");
        bench.ExpectEqual(bench.Host.Read(LearningRegisters.Steps), 0u, "STEPS, after the host has gone,");
        if (store)
        {
            bench.ExpectModel(stored, "after the host has gone");
        }

        bench.Begin("time_base");
        var blinks = bench.Log[Pins.Life];
        bench.Expect(blinks.Count > 2, "the life LED must blink");
        bench.ExpectNear(blinks[1].Length, bench.NodeSecond, 2 * bench.ClockPeriod, "the life LED's time on");
        bench.ExpectNear(
            blinks[1].Start, 2 * bench.NodeSecond, bench.PollPeriod, "the time of the life LED's second blink");
    }

    // A hold interrupts the averaging of a sample. That sample must be dropped, at whichever moment the hold ends.
    private static void SensorResumes(NodeTestbench bench)
    {
        var (host, samples) = (bench.Host, SensorExercises.RecordPossibleSamples(bench));
        int moments = MomentsPerPoll * bench.Timing.Polls;
        for (int moment = 0; moment < moments; moment++)
        {
            bench.TakeHold();
            int count = host.Latest().Count;
            foreach (var register in NodeRegisters.Samples(bench.Design.SensorSet.Words))
            {
                host.Write(register, new int[register.Count]);
            }

            bench.RunTo(
                (Math.Ceiling(bench.Now / bench.SamplePeriod) + 1 + ((double)moment / moments)) * bench.SamplePeriod);
            bench.ExpectEqual((host.Latest().Count, host.Latest().Sample), (count, bench.Models.Zeros),
                "a held node's sample");
            host.Control(NodeRegisters.Release);
            int tries = 3 + (int)(3 * bench.SamplePeriod / bench.TickPeriod);
            var report = Enumerable.Range(0, tries).Select(_ => host.Next())
                .FirstOrDefault(next => next.Count != count);
            bench.Expect(report != default, "samples must come after a release");
            bench.Expect(report.First || report.Count != (byte)(count + 1), "a release must restart the windows");
            bench.Expect(samples().Contains(report.Sample), "the first sample after a release must be the sensor's");
        }
    }

    // If the sensor starts only after the hold has ended, no sample was interrupted, and none may be dropped.
    private static void SensorStartsAfresh(NodeTestbench bench)
    {
        bench.TakeHold();
        bench.Node.SetSensor(SensorFault.Unplugged);
        bench.Await(status => status.Sensor != SensorState.Running, bench.SamplePeriod + bench.TickPeriod,
            "the node must notice a missing sensor");
        int count = bench.Host.Latest().Count;
        bench.Host.Control(NodeRegisters.Release);

        var expected = SensorExercises.RecordExpectedSamples(bench);
        bench.Node.SetSensor(SensorFault.None);
        bench.AwaitSensor();
        bench.RunUntil(() => bench.Host.Latest().Count != count, 3 * bench.SamplePeriod, "samples must come");
        var report = bench.Host.Next();
        bench.ExpectEqual(
            report.Sample, expected.ElementAtOrDefault((byte)(report.Count - count) - 1),
            "the sample, as none may be lost after the sensor starts,");
    }

    private static void StaysUnfinished(NodeTestbench bench, string when)
    {
        int count = bench.Host.Latest().Count;
        bench.Node.Run(3 * bench.SamplePeriod);
        bench.Expect(bench.Host.Status().ModelUnfinished, $"a model that was left unfinished must stay so {when}");
        bench.ExpectEqual(bench.Host.Latest().Count, count, "the count of samples, with an unfinished model,");
        bench.ExpectPin(Pins.Fault, true, "with an unfinished model");
    }
}
