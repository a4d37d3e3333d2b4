using FogAccel.Board.Host;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Model.Node;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>What a host may do to the model, and what becomes of the model when the host goes.</summary>
internal static class HostExercises
{
    private const int LapseSeconds = 4, DecisionsPerMode = 4, MomentsPerPoll = 4;

    public static void Samples(NodeTrial trial)
    {
        trial.Begin("host_samples");
        trial.PowerUp();
        trial.AwaitSensor();
        trial.Hold();
        var (host, design, golden, random) = (trial.Host, trial.Design, new GoldenModel(trial.Model), new Random(1));
        host.Control(NodeRegisters.Reset);
        int fed = 0, steps = 0, count = DecisionsPerMode * design.Decision.Every;
        foreach (var mode in Enum.GetValues<LearningMode>())
        {
            List<LabelledSample> samples = [.. Enumerable.Range(0, count + (fed == 0 ? design.LongestWindow : 0))
                .Select(_ => trial.Steering.Shake(random, (Label)(fed % 3)) with { StartsSegment = fed++ == 0 })];
            foreach (var (sample, told) in samples.Zip(host.Feed(mode, samples)))
            {
                var detection = golden.Step(sample, mode);
                steps += detection.Lesson == Lesson.Learned ? 1 : 0;
                trial.Equal(((int)told.Score, told.Fog), (detection.RawScore, detection.Fog), "a fed sample's result");
            }
        }

        var status = host.Status();
        trial.Equal((status.ModelUnfinished, status.ModelUnsaved), (steps > 0, false),
            $"unfinished and unsaved, after {steps} steps for the host,");
        if (golden.BackEnd.Learner is not { } learner)
        {
            return;
        }

        trial.Begin("host_training");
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

        trial.HasModel([.. image.Words(golden.Snapshot())], "after training");
        host.Control(NodeRegisters.Commit);
        host.Control(NodeRegisters.Release);
        trial.Await(now => !now.Held, trial.Period, "a release must give the node back");
        host.Control(NodeRegisters.Reset);
        trial.Equal(host.Read(host.Core.Steps), (uint)steps, "STEPS, after CONTROL.reset without a hold,");
        trial.Hold();
        host.Control(NodeRegisters.Reset);
        trial.Equal(host.Read(host.Core.Steps), 0u, "STEPS, after CONTROL.reset,");
    }

    public static void Hold(NodeTrial trial)
    {
        trial.Begin("host_hold");
        trial.PowerUp();
        trial.AwaitSensor();
        var (host, changed) = (trial.Host, trial.Steering.Scrambled(1));
        host.WriteModel(changed[..1]);
        trial.Expect(!host.Status().ModelUnfinished, "a write without a hold must not count");
        trial.HasModel(trial.Steering.BuiltIn, "after a write without a hold");
        SensorResumes(trial);
        SensorStartsAfresh(trial);

        trial.Begin("unfinished_model");
        trial.Hold();
        host.WriteModel(changed);
        trial.Expect(host.Status().ModelUnfinished, "a changed model must be unfinished");
        trial.Shows(Pins.Fault, false, "while a host is at work");
        host.Control(NodeRegisters.Save);
        trial.Node.Run(trial.Tick);
        trial.Equal(trial.Node.Flash.Changes, 0, "the flash's changes, after a save of an unfinished model,");
        trial.Expect(host.Status().StoreFault == trial.Design.Node.Store || trial.Bench.FirstRelease,
            "a save that is refused must read as failed");
        host.Control(NodeRegisters.Release);
        trial.Await(status => !status.Held && !status.StoreBusy, trial.Second, "a release must give the node back");
        host.Control(NodeRegisters.Commit);
        StaysUnfinished(trial, "with nothing stored");
        trial.Node.Reset();
        host.Number = 0;
        trial.AwaitSensor();
        StaysUnfinished(trial, "through a reset");

        trial.Install(changed);
        trial.Expect(!host.Status().ModelUnfinished, "a commit must finish the model");
        trial.Shows(Pins.Fault, false, "after a commit");
        trial.HasModel(changed, "after a commit");
    }

    /// <summary>A host changes the model and falls silent.</summary>
    public static void Lapse(NodeTrial trial)
    {
        trial.Begin("host_silence");
        var (stored, store) = (trial.Steering.Scrambled(1), trial.Design.Node.Store);
        trial.PowerUp(FlashRecord.Flash(trial.Design, (stored, 1), null));
        trial.Hold();
        trial.Host.WriteModel(trial.Steering.Scrambled(2));
        if (trial.Design.Learner is not null)
        {
            trial.Host.Write(trial.Host.Core.Train, 0);
        }

        // A frame that is run keeps the hold, and one that is not run does not.
        double second = Math.Ceiling(trial.Now / trial.Second);
        trial.RunTo((second * trial.Second) + trial.Poll);
        trial.Host.Status();
        trial.RunTo(((second + LapseSeconds) * trial.Second) - trial.Tick);
        byte[] held = Framing.Encode(Wire.Version, 0, trial.Host.Number, 4 | (int)Outcome.OtherVersion);
        trial.Expect(trial.Host.Exchange(Framing.Encode(0, 0)).SequenceEqual(held), "a hold must last for 3 s");
        trial.Node.Run(trial.Tick);
        trial.Expect(!trial.Host.Status().Held, "a hold must lapse after 4 s");
        trial.Shows(Pins.Fault, !store, "as the hold lapses");
        trial.Equal(trial.AwaitStore().ModelUnfinished, !store, "unfinished, after the host has gone,");
        trial.Equal(trial.Host.Read(trial.Host.Core.Steps), 0u, "STEPS, after the host has gone,");
        if (store)
        {
            trial.HasModel(stored, "after the host has gone");
        }

        trial.Begin("time_base");
        var blinks = trial.Log[Pins.Life];
        trial.Expect(blinks.Count > 2, "the life LED must blink");
        trial.Near(blinks[1].Length, trial.Second, 2 * trial.Clock, "the life LED's time on");
        trial.Near(blinks[1].Start, 2 * trial.Second, trial.Poll, "the time of the life LED's second blink");
    }

    // The sample that a hold has cut into is no sample, wherever in it the hold ends.
    private static void SensorResumes(NodeTrial trial)
    {
        var (host, samples) = (trial.Host, SensorExercises.Overhear(trial));
        int moments = MomentsPerPoll * trial.Timing.Polls;
        for (int moment = 0; moment < moments; moment++)
        {
            trial.Hold();
            int count = host.Latest().Count;
            foreach (var register in NodeRegisters.Samples(trial.Design.SensorSet.Words))
            {
                host.Write(register, new int[register.Count]);
            }

            trial.RunTo((Math.Ceiling(trial.Now / trial.Period) + 1 + ((double)moment / moments)) * trial.Period);
            trial.Equal((host.Latest().Count, host.Latest().Sample), (count, trial.Steering.Zeros),
                "a held node's sample");
            host.Control(NodeRegisters.Release);
            var told = Enumerable.Range(0, 3 + (int)(3 * trial.Period / trial.Tick)).Select(_ => host.Next())
                .FirstOrDefault(next => next.Count != count);
            trial.Expect(told != default, "samples must come after a release");
            trial.Expect(told.First || told.Count != (byte)(count + 1), "a release must restart the windows");
            trial.Expect(samples().Contains(told.Sample), "the first sample after a release must be the sensor's");
        }
    }

    // A hold has cut into no sample of a sensor that starts after it.
    private static void SensorStartsAfresh(NodeTrial trial)
    {
        trial.Hold();
        trial.Node.SetSensor(SensorFault.Unplugged);
        trial.Await(status => status.Sensor != SensorState.Running, trial.Period + trial.Tick, "it must be missed");
        int count = trial.Host.Latest().Count;
        trial.Host.Control(NodeRegisters.Release);

        var (decimator, due) = (new Decimator(trial.Design), new List<LabelledSample?>());
        trial.Node.SensorRead += (_, reading) => due.Add(decimator.Step(reading));
        trial.Node.SetSensor(SensorFault.None);
        trial.AwaitSensor();
        trial.RunUntil(() => trial.Host.Latest().Count != count, 3 * trial.Period, "samples must come");
        var told = trial.Host.Next();
        trial.Equal(
            told.Sample, due.OfType<LabelledSample>().ElementAtOrDefault((byte)(told.Count - count) - 1),
            "with none lost since the sensor started, the sample");
    }

    private static void StaysUnfinished(NodeTrial trial, string when)
    {
        int count = trial.Host.Latest().Count;
        trial.Node.Run(3 * trial.Period);
        trial.Expect(trial.Host.Status().ModelUnfinished, $"a model that was left unfinished must stay so {when}");
        trial.Equal(trial.Host.Latest().Count, count, "the count of samples, with an unfinished model,");
        trial.Shows(Pins.Fault, true, "with an unfinished model");
    }
}
