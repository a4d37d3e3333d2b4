using System.Collections;

namespace FogAccel.Study.Training;

/// <summary>
/// Examples in order, as views of their tracks' lists of samples. Every fold of a cross-validation draws on nearly
/// all the data, and so has no copy of it.
/// </summary>
internal sealed class ExampleList : IReadOnlyList<Example>
{
    private readonly (FeatureTrack Track, ArraySegment<int> Samples)[] _runs;

    // The number of examples before each run.
    private readonly int[] _starts;

    public ExampleList(IEnumerable<(FeatureTrack Track, ArraySegment<int> Samples)> runs)
    {
        _runs = [.. runs.Where(run => run.Samples.Count > 0)];
        _starts = new int[_runs.Length];
        foreach (var (index, run) in _runs.Index())
        {
            _starts[index] = Count;
            Count += run.Samples.Count;
        }
    }

    public static ExampleList Empty { get; } = new([]);

    public int Count { get; }

    /// <summary>
    /// How often a sampler draws from this group, relative to others.
    /// In proportion to their sizes, a few people would supply most
    /// freezes; in equal shares, one short episode would count as much as an hour.
    /// </summary>
    public double Share => Math.Sqrt(Count);

    public Example this[int index]
    {
        get
        {
            int found = Array.BinarySearch(_starts, index), run = found < 0 ? ~found - 1 : found;
            return new Example(_runs[run].Track, _runs[run].Samples[index - _starts[run]]);
        }
    }

    /// <summary>
    /// Groups the examples by a key that is constant within a recording, in order of first appearance.
    /// </summary>
    public OrderedDictionary<TKey, ExampleList> Split<TKey>(Func<Example, TKey> keyOf)
        where TKey : notnull =>
        new(_runs.GroupBy(
            run => keyOf(new Example(run.Track, run.Samples[0])),
            (key, runs) => KeyValuePair.Create(key, new ExampleList(runs))));

    public IEnumerator<Example> GetEnumerator()
    {
        foreach (var (track, samples) in _runs)
        {
            foreach (int sample in samples)
            {
                yield return new Example(track, sample);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
