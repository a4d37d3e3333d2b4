using System.Runtime.ExceptionServices;

namespace FogAccel.Model.Threading;

/// <summary>Spreads independent pieces of work over the machine's cores.</summary>
internal static class AllCores
{
    /// <summary>
    /// Maps on every core. The results keep their order, and of several refusals the first is thrown.
    /// </summary>
    public static TResult[] Map<T, TResult>(
        IReadOnlyList<T> items, Func<T, TResult> map, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (results, refusals, done) = (new TResult[items.Count], new FogAccelException?[items.Count], 0);
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.For(0, items.Count, options, (index, loop) =>
        {
            try
            {
                results[index] = map(items[index]);
                progress?.Report((double)Interlocked.Increment(ref done) / items.Count);
            }
            catch (FogAccelException refusal)
            {
                refusals[index] = refusal;
                loop.Break();
            }
        });

        if (refusals.FirstOrDefault(refusal => refusal is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }

        return results;
    }
}
