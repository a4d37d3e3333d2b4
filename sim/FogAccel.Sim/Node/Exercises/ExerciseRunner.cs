using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Runs a node's exercises (directed tests of its functions) in parallel with the check on the user's recording, and
/// merges what they find into one verdict.
/// </summary>
/// <param name="Model">The model that the Verilog has built in.</param>
/// <param name="Simulator">The node's simulation, at a clock that simulates quickly.</param>
internal sealed record ExerciseRunner(TrainedModel Model, NodeSimulator Simulator)
{
    private (Action<NodeTestbench> Exercise, NodeTestbench Testbench)? _failed;

    /// <summary>
    /// Every exercise. Each relies only on functions that earlier ones have tested, so the first failure names the
    /// function at fault. Where the order is free, short ones come first.
    /// </summary>
    public static IReadOnlyList<Action<NodeTestbench>> All { get; } =
    [
        FrameExercises.Frames, RegisterExercises.Registers, ContactExercises.Contacts, HostExercises.Samples,
        SensorExercises.Start, StoreExercises.Saving, StoreExercises.Loading, HostExercises.Hold,
        BleExercises.Labels, ContactExercises.LearningSwitches, TriggerExercises.Trigger, CueExercises.Kinds,
        SensorExercises.Faults, StoreExercises.Faults, AutoSaveExercises.SavingByItself, HostExercises.Lapse,
        TriggerExercises.MotorGuard, ButtonExercises.Presses, TeachingExercises.Presses,
    ];

    /// <summary>The Verilog at its own clock, for one last short run. Null leaves that run out.</summary>
    public NodeSource? RealClock { get; init; }

    public int Workers { get; init; } = 1;

    /// <param name="checkRecording">Gives the verdict on the user's samples, and reports its progress.</param>
    /// <param name="exercises">The exercises to run. None is started after a failure.</param>
    /// <param name="progress">The share of all that is done.</param>
    public Verdict Run(
        Func<IProgress<double>, Verdict> checkRecording, IReadOnlyList<Action<NodeTestbench>> exercises,
        IProgress<double>? progress)
    {
        Verdict? recording = null;
        var models = new TestModels(Model);
        var benches = new List<NodeTestbench>();
        var jobProgress = new JobProgress(progress, exercises.Count + 2);
        bool RecordingPasses()
        {
            recording = checkRecording(jobProgress);
            return recording.Ok;
        }

        List<Func<bool>> jobs = [RecordingPasses];
        foreach (var exercise in exercises)
        {
            var bench = new NodeTestbench(Model, models, Simulator);
            benches.Add(bench);
            jobs.Add(() => bench.Run(exercise));
        }

        if (RealClock is not null && exercises.Count > 0)
        {
            var bench = new NodeTestbench(Model, models, Simulator);
            benches.Add(bench);
            jobs.Add(() => bench.Run(_ => ClockExercises.RealClock(bench, RealClock)));
        }

        int passed = RunInOrder(jobs, jobProgress);

        // Job 0 is the recording, so the job that failed is exercise number passed - 1.
        if (passed > 0 && passed <= exercises.Count)
        {
            _failed = (exercises[passed - 1], benches[passed - 1]);
        }

        return Merge(recording!, benches[..Math.Min(passed, benches.Count)]);
    }

    /// <summary>Repeats the exercise that failed, if one did, and writes a waveform of its last seconds.</summary>
    public bool TraceFailure(NodeSimulator tracer, string path, double seconds)
    {
        if (_failed is not var (exercise, bench))
        {
            return false;
        }

        var waveform = new Waveform(path, bench.PowerUps, bench.Now - seconds);
        new NodeTestbench(Model, bench.Models, tracer) { Waveform = waveform }.Run(exercise);
        return true;
    }

    private static Verdict Merge(Verdict recording, List<NodeTestbench> benches)
    {
        var compared = new OrderedDictionary<string, long>(recording.Compared);
        foreach (var (function, checks) in benches.SelectMany(bench => bench.Checks))
        {
            compared[function] = compared.GetValueOrDefault(function) + checks;
        }

        var failed = benches.Find(bench => bench.Failure is not null);
        string[] untried = [.. benches.SelectMany(bench => bench.Untried).Distinct()];
        return recording with
        {
            Compared = compared,
            Exercised =
                [.. compared.Keys.Except(recording.Compared.Keys).Where(name => name != failed?.CurrentFunction)],
            Mismatches = recording.Mismatches + (failed is null ? 0 : 1),
            FirstMismatch = failed is null ? recording.FirstMismatch
                : new Mismatch(recording.Samples, failed.CurrentFunction, failed.Failure!, null, null),
            Notes = untried.Length == 0 ? recording.Notes
                : [.. recording.Notes, $"No model made this design decide on a freeze, so these were not tried: "
                    + $"{string.Join(", ", untried)}."],
        };
    }

    // Returns how many jobs passed before the first that failed. A job's thread mostly waits for its simulation.
    private int RunInOrder(List<Func<bool>> jobs, JobProgress jobProgress)
    {
        bool[] passed = new bool[jobs.Count];
        int taken = -1;
        int TakeJob() => Interlocked.Increment(ref taken);

        void Work()
        {
            for (int job = TakeJob(); job < jobs.Count; job = TakeJob())
            {
                passed[job] = jobs[job]();
                jobProgress.Done(job);
                if (!passed[job])
                {
                    Interlocked.Exchange(ref taken, jobs.Count);
                }
            }
        }

        var workers = Enumerable.Range(0, Math.Min(Workers, jobs.Count)).Select(_ => Task.Factory.StartNew(
            Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        Task.WhenAll(workers).GetAwaiter().GetResult();
        return passed.TakeWhile(ok => ok).Count();
    }

    // Averages the jobs' progress. The first job reports its own, and each other one counts when it is done.
    private sealed class JobProgress(IProgress<double>? whole, int jobs) : IProgress<double>
    {
        private readonly double[] _done = new double[jobs];

        public void Report(double value) => Set(0, value);

        public void Done(int job) => Set(job, 1);

        private void Set(int job, double share)
        {
            lock (_done)
            {
                _done[job] = share;
                whole?.Report(_done.Average());
            }
        }
    }
}
