using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Learning;
using FogAccel.Sim.Classifiers.Network;

namespace FogAccel.Sim.Core.ClosingChecks.Learning;

/// <summary>
/// A directed test of unsupervised learning. The core labels a vector itself when the recent scores pass
/// <c>freeze_above</c> or <c>no_freeze_below</c>, and the vector lies within <c>distance</c> of its class's reference.
/// This offers vectors of both classes on each side of those three limits.
/// </summary>
internal sealed class SelfLabellingChecks(StimulusWriter stimulus)
{
    private const int ScoreShift = Formats.ScoreBits - Formats.RecentScoreBits;

    // The core measures distance on each input's top bits: a sign, two integer bits and a short fraction. A "gap" below
    // is the difference between an input and its reference in those units.
    private const int CoarseBits = 3 + Formats.DistanceFraction;
    private const int Farthest = (1 << CoarseBits) - 1;
    private const int WaysToEachDistance = 4;

    private readonly NetworkScoreDriver _driver = new(stimulus);
    private readonly Design _design = stimulus.Design;

    private int[] NoGaps => new int[_design.Classifier.Inputs];

    public void Run()
    {
        var formats = _design.Formats;
        var scoreSums = new SumSolver(
            _driver.Scores.Select(score => score >> ScoreShift), Formats.RecentScores,
            Formats.RecentScores << Formats.RecentScoreBits);
        TryRecentScores(scoreSums.Around((int)formats.FreezeAbove + 1, stimulus.Random), freeze: true);
        TryRecentScores(scoreSums.Around((int)formats.NoFreezeBelow, stimulus.Random), freeze: false);

        var distances = new SumSolver(
            Enumerable.Range(0, Farthest + 1).Select(gap => gap * gap), _design.Classifier.Inputs,
            Farthest * Farthest);
        TryDistances(distances, freeze: true);
        TryDistances(distances, freeze: false);
    }

    private void TryRecentScores(IEnumerable<int[]> runs, bool freeze)
    {
        foreach (int[] run in runs)
        {
            int[] scores =
                Array.ConvertAll(run, coarse => _driver.Scores.First(score => score >> ScoreShift == coarse));
            Array.ForEach(scores[..^1], _driver.Decide);
            Offer(scores[^1], freeze, NoGaps);
        }
    }

    private void TryDistances(SumSolver distances, bool freeze)
    {
        // The first vectors of a segment are turned down, as there are too few recent scores. After those, enough are
        // accepted to wrap the anchors' FIFO.
        int confidentScore = freeze ? _driver.Scores[^1] : _driver.Scores[0];
        int taken = _design.Learning.Policy == BatchPolicy.Fifo ? _design.AnchorsPerClass : 1;
        var onTheLimit =
            from way in Enumerable.Range(0, WaysToEachDistance)
            from squares in distances.Around((int)_design.Formats.SquaredDistanceLimit, stimulus.Random)
            select Array.ConvertAll(squares, square => (int)Fixed.Root(square));
        var eachGap = Enumerable.Range(1, Farthest)
            .Select(gap => NoGaps.Select((_, input) => input == gap % NoGaps.Length ? gap : 0).ToArray());
        stimulus.StartSegment();
        int[][] vectors =
        [
            .. Enumerable.Repeat(NoGaps, Formats.RecentScores + taken), .. onTheLimit, .. freeze ? eachGap : [],
            [.. NoGaps.Select(_ => Farthest)],
        ];
        Array.ForEach(vectors, gaps => Offer(confidentScore, freeze, gaps));
    }

    // Offers a vector whose inputs lie these gaps above or below its class's reference. The other class's reference is
    // random.
    private void Offer(int score, bool freeze, int[] gaps)
    {
        // Centres a coarse value on zero, and fills the bits below it at random.
        int Widen(int coarse, int bits)
        {
            int signed = coarse - (1 << (CoarseBits - 1));
            int lowBits = bits - CoarseBits;
            return (signed << lowBits) + stimulus.Random.Next(1 << lowBits);
        }

        int wordBits = _design.Network.WordBits;
        int[] inputs = new int[gaps.Length], references = stimulus.RandomWords(2 * gaps.Length, wordBits);
        foreach (var (input, gap) in gaps.Index())
        {
            int low = stimulus.Random.Next(Farthest - gap + 1);
            var (own, other) = stimulus.Random.Next(2) == 0 ? (low, low + gap) : (low + gap, low);
            inputs[input] = Widen(own, Formats.NormalBits);
            references[(freeze ? gaps.Length : 0) + input] = Widen(other, wordBits);
        }

        stimulus.Load(references: references);
        _driver.Decide(score, inputs, LearningMode.Unsupervised);
    }
}
