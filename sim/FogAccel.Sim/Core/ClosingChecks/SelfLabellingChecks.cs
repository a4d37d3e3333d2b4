using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Learning;
using FogAccel.Sim.Classifiers.Network;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>Has the core label vectors of both classes, on each side of each of its three limits.</summary>
internal sealed class SelfLabellingChecks(StimulusWriter pilot)
{
    private const int ScoreShift = Formats.ScoreBits - Formats.RecentScoreBits;

    // Distances are taken between the top bits of the inputs: a sign, two of standard deviations, and the fraction.
    private const int CoarseBits = 3 + Formats.DistanceFraction;
    private const int Farthest = (1 << CoarseBits) - 1;
    private const int WaysToEachDistance = 4;

    private readonly OutputBias _lever = new(pilot);
    private readonly Design _design = pilot.Design;

    private int[] NoGaps => new int[_design.Classifier.Inputs];

    public void Run()
    {
        var formats = _design.Formats;
        var runs = new Sums(
            _lever.Scores.Select(score => score >> ScoreShift), Formats.RecentScores,
            Formats.RecentScores << Formats.RecentScoreBits);
        TryRuns(runs.Around((int)formats.FreezeAbove + 1, pilot.Random), freeze: true);
        TryRuns(runs.Around((int)formats.NoFreezeBelow, pilot.Random), freeze: false);

        var distances = new Sums(
            Enumerable.Range(0, Farthest + 1).Select(gap => gap * gap), _design.Classifier.Inputs,
            Farthest * Farthest);
        TryDistances(distances, freeze: true);
        TryDistances(distances, freeze: false);
    }

    private void TryRuns(IEnumerable<int[]> runs, bool freeze)
    {
        foreach (int[] run in runs)
        {
            int[] scores = Array.ConvertAll(run, coarse => _lever.Scores.First(score => score >> ScoreShift == coarse));
            Array.ForEach(scores[..^1], _lever.Decide);
            Offer(scores[^1], freeze, NoGaps);
        }
    }

    private void TryDistances(Sums distances, bool freeze)
    {
        // After a pause the first vectors are turned down; then enough are taken to go round a FIFO.
        int sure = freeze ? _lever.Scores[^1] : _lever.Scores[0];
        int taken = _design.Learning.Policy == BatchPolicy.Fifo ? _design.AnchorsPerClass : 1;
        var onTheLimit =
            from way in Enumerable.Range(0, WaysToEachDistance)
            from squares in distances.Around((int)_design.Formats.SquaredDistanceLimit, pilot.Random)
            select Array.ConvertAll(squares, square => (int)Fixed.Root(square));
        var eachGap = Enumerable.Range(1, Farthest)
            .Select(gap => NoGaps.Select((_, input) => input == gap % NoGaps.Length ? gap : 0).ToArray());
        pilot.Restart();
        int[][] vectors =
        [
            .. Enumerable.Repeat(NoGaps, Formats.RecentScores + taken), .. onTheLimit, .. freeze ? eachGap : [],
            [.. NoGaps.Select(_ => Farthest)],
        ];
        Array.ForEach(vectors, gaps => Offer(sure, freeze, gaps));
    }

    // A vector that lies these gaps, either way, from its class's reference. The other class's is anywhere.
    private void Offer(int score, bool freeze, int[] gaps)
    {
        int Refined(int coarse, int bits) =>
            ((coarse - (1 << (CoarseBits - 1))) << (bits - CoarseBits)) + pilot.Random.Next(1 << (bits - CoarseBits));

        int wordBits = _design.Network.WordBits;
        int[] inputs = new int[gaps.Length], references = pilot.AnyWords(2 * gaps.Length, wordBits);
        foreach (var (input, gap) in gaps.Index())
        {
            int low = pilot.Random.Next(Farthest - gap + 1);
            var (own, other) = pilot.Random.Next(2) == 0 ? (low, low + gap) : (low + gap, low);
            inputs[input] = Refined(own, Formats.NormalBits);
            references[(freeze ? gaps.Length : 0) + input] = Refined(other, wordBits);
        }

        pilot.Load(references: references);
        _lever.Decide(score, inputs, LearningMode.Unsupervised);
    }
}
