using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Learning;

/// <summary>Labels a vector when the network has been sure for a while and the vector looks like its class.</summary>
internal sealed class SelfLabeller(Formats formats, IEnumerable<int> references)
{
    private readonly long _freezeAbove = formats.FreezeAbove;
    private readonly long _noFreezeBelow = formats.NoFreezeBelow;
    private readonly long _limit = formats.SquaredDistanceLimit;
    private readonly int _coarsen = formats.Fraction - Formats.DistanceFraction;
    private readonly int[] _references = [.. references];
    private readonly int[] _recent = new int[Formats.RecentScores];
    private long _scores;
    private int _sum;

    public void Load(ReadOnlySpan<int> loaded) => loaded.CopyTo(_references);

    public void Observe(int score)
    {
        ref int oldest = ref _recent[_scores % Formats.RecentScores];
        int coarse = score >> (Formats.ScoreBits - Formats.RecentScoreBits);
        _sum += coarse - (_scores++ < Formats.RecentScores ? 0 : oldest);
        oldest = coarse;
    }

    /// <summary>The run of scores is broken.</summary>
    public void Clear() => (_scores, _sum) = (0, 0);

    public Label LabelOf(ReadOnlySpan<int> vector)
    {
        bool freeze = _sum > _freezeAbove;
        if (_scores < Formats.RecentScores || !(freeze || _sum < _noFreezeBelow))
        {
            return Label.Unknown;
        }

        long distance = 0;
        for (int i = 0; i < vector.Length; i++)
        {
            int difference = (vector[i] >> _coarsen) - (_references[(freeze ? vector.Length : 0) + i] >> _coarsen);
            distance += difference * difference;
        }

        return distance >= _limit ? Label.Unknown : freeze ? Label.Freeze : Label.NoFreeze;
    }
}
