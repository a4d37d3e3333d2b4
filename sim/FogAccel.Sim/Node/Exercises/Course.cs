using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>Runs a node's exercises side by side, and adds what they found to a verdict.</summary>
/// <param name="Model">The model that the Verilog has built in.</param>
/// <param name="Bench">The node at a shortened clock.</param>
internal sealed record Course(TrainedModel Model, NodeSimulator Bench)
{
    private (Action<NodeTrial> Exercise, NodeTrial Trial)? _failed;

    /// <summary>
    /// Each relies only on those before it, so the first failure names the function at fault. Among equals, the
    /// short ones come first.
    /// </summary>
    public static IReadOnlyList<Action<NodeTrial>> Exercises { get; } =
    [
        FrameExercises.Frames, RegisterExercises.Registers, ContactExercises.Contacts, HostExercises.Samples,
        SensorExercises.Start, StoreExercises.Saving, StoreExercises.Loading, HostExercises.Hold,
        BleExercises.Labels, ContactExercises.LearningSwitches, TriggerExercises.Trigger, CueExercises.Kinds,
        SensorExercises.Faults, StoreExercises.Faults, StoreExercises.SavingByItself, HostExercises.Lapse,
        TriggerExercises.MotorGuard,
    ];

    /// <summary>The Verilog with its own parameters, for a last short run.</summary>
    public NodeSource? Real { get; init; }

    public int Workers { get; init; } = 1;

    /// <param name="wear">Gives the verdict on the user's samples, and reports its progress.</param>
    /// <param name="exercises">Run beside that. None starts after a failure.</param>
    /// <param name="progress">The share of all that is done.</param>
    public Verdict Run(
        Func<IProgress<double>, Verdict> wear, IReadOnlyList<Action<NodeTrial>> exercises, IProgress<double>? progress)
    {
        Verdict? worn = null;
        var steering = new Steering(Model);
        var trials = new List<NodeTrial>();
        var shares = new Shares(progress, exercises.Count + 2);
        List<Func<bool>> jobs = [() => (worn = wear(shares)).Ok];
        foreach (var exercise in exercises)
        {
            var trial = new NodeTrial(Model, steering, Bench);
            trials.Add(trial);
            jobs.Add(() => trial.Run(exercise));
        }

        if (Real is not null && exercises.Count > 0)
        {
            var trial = new NodeTrial(Model, steering, Bench);
            trials.Add(trial);
            jobs.Add(() => trial.Run(_ => ClockExercises.RealClock(trial, Real)));
        }

        int passed = RunInOrder(jobs, shares);
        if (passed > 0 && passed <= exercises.Count)
        {
            _failed = (exercises[passed - 1], trials[passed - 1]);
        }

        return Conclude(worn!, trials[..Math.Min(passed, trials.Count)]);
    }

    /// <summary>Repeats the exercise that failed, if one did, and writes a waveform of its last seconds.</summary>
    public bool TraceFailure(NodeSimulator tracer, string path, double seconds)
    {
        if (_failed is not var (exercise, trial))
        {
            return false;
        }

        var waveform = new Waveform(path, trial.PowerUps, trial.Now - seconds);
        new NodeTrial(Model, trial.Steering, tracer) { Waveform = waveform }.Run(exercise);
        return true;
    }

    private static Verdict Conclude(Verdict worn, List<NodeTrial> trials)
    {
        var compared = new OrderedDictionary<string, long>(worn.Compared);
        foreach (var (function, checks) in trials.SelectMany(trial => trial.Checks))
        {
            compared[function] = compared.GetValueOrDefault(function) + checks;
        }

        var failed = trials.Find(trial => trial.Failure is not null);
        string[] untried = [.. trials.SelectMany(trial => trial.Untried).Distinct()];
        return worn with
        {
            Compared = compared,
            Exercised = [.. compared.Keys.Except(worn.Compared.Keys).Where(name => name != failed?.Function)],
            Mismatches = worn.Mismatches + (failed is null ? 0 : 1),
            FirstMismatch = failed is null ? worn.FirstMismatch
                : new Mismatch(worn.Samples, failed.Function, failed.Failure!, null, null),
            Notes = untried.Length == 0 ? worn.Notes
                : [.. worn.Notes, $"No model made this design decide on a freeze, so these were not tried: "
                    + $"{string.Join(", ", untried)}."],
        };
    }

    // Returns how many jobs passed before the first that failed. A job's thread mostly waits for its simulation.
    private int RunInOrder(List<Func<bool>> jobs, Shares shares)
    {
        bool[] passed = new bool[jobs.Count];
        int taken = -1;
        void Work()
        {
            for (int job; (job = Interlocked.Increment(ref taken)) < jobs.Count;)
            {
                passed[job] = jobs[job]();
                shares.Done(job);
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

    // The first job reports how far it is, and the others count once they are done.
    private sealed class Shares(IProgress<double>? whole, int jobs) : IProgress<double>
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
