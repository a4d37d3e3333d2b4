namespace FogAccel.Study.Evaluation;

/// <summary>Decisions counted against the truth. A freeze is positive.</summary>
internal readonly record struct Confusion(long Tp, long Tn, long Fp, long Fn)
{
    internal long Freezes => Tp + Fn;

    internal long Others => Tn + Fp;

    public static Confusion operator +(Confusion a, Confusion b) =>
        new(a.Tp + b.Tp, a.Tn + b.Tn, a.Fp + b.Fp, a.Fn + b.Fn);

    public static Confusion Sum(IEnumerable<Confusion> parts) => parts.Aggregate(default(Confusion), (a, b) => a + b);

    /// <summary>
    /// Counts frames in time order. With a tolerance it counts as Bächlin does: a miss in an episode's first
    /// frames is a true negative, and an alarm in as many frames after it is a true positive.
    /// </summary>
    public static Confusion Count(IEnumerable<(bool Freeze, bool Alarm)> frames, int tolerance = 0)
    {
        long tp = 0, tn = 0, fp = 0, fn = 0;
        int frozenFor = 0, grace = 0;
        foreach (var (freeze, alarm) in frames)
        {
            frozenFor = freeze ? frozenFor + 1 : 0;
            bool allowed = freeze || grace > 0, required = frozenFor > tolerance;
            grace = freeze ? tolerance : Math.Max(grace - 1, 0);
            tp += alarm && allowed ? 1 : 0;
            fp += alarm && !allowed ? 1 : 0;
            fn += !alarm && required ? 1 : 0;
            tn += !alarm && !required ? 1 : 0;
        }

        return new Confusion(tp, tn, fp, fn);
    }
}
