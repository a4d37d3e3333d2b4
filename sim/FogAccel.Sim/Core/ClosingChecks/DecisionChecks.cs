using FogAccel.Model.Arithmetic;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// A directed test of the decision. It steers the smoothed score onto the threshold that starts a freeze and the one
/// that ends it, and onto the value just below each.
/// </summary>
internal sealed class DecisionChecks(StimulusWriter stimulus)
{
    private const int Scale = 1 << Formats.ScoreBits;

    private readonly ScoreDriver _driver = stimulus.Classifier.CreateScoreDriver(stimulus);
    private readonly int _smoothing = Fixed.Exponent(stimulus.Design.Decision.Smoothing);
    private int _score;

    public void Run()
    {
        var formats = stimulus.Design.Formats;
        var (start, release) = ((int)formats.ScoreThreshold, (int)formats.ReleaseThreshold);
        StartSegment();
        Hold(_driver.Scores[^1]);
        Hold(_driver.Scores[0]);
        SteerTo(start, via: ..Scale, endIn: start..Scale);

        // A new segment ends the freeze, so the way up passes the lower threshold without one.
        StartSegment();
        SteerTo(start - 1, via: ..start, endIn: ..start);
        SteerTo(start, via: ..start, endIn: start..Scale);
        SteerTo(release, via: release..Scale, endIn: release..Scale);
        SteerTo(release - 1, via: release..Scale, endIn: ..release);
        SteerTo(start - 1, via: ..start, endIn: ..start);
    }

    private static bool Within(Range range, int score) => score >= range.Start.Value && score < range.End.Value;

    private void StartSegment()
    {
        stimulus.StartSegment();
        _score = 0;
    }

    private void Hold(int raw)
    {
        for (int i = 0; i < 1 << _smoothing; i++)
        {
            Decide(raw);
        }
    }

    private int Smoothed(int score, int raw) => score + ((raw - score) >> _smoothing);

    private void Decide(int raw)
    {
        _driver.Decide(raw);
        _score = Smoothed(_score, raw);
    }

    // Searches breadth first for the fewest decisions that keep the smoothed score within `via`, and leave it within
    // `endIn` and as near to the target as the classifier's scores allow. Then it makes those decisions.
    private void SteerTo(int target, Range via, Range endIn)
    {
        var reachedFrom = new (int From, int Raw)?[Scale];
        var frontier = new Queue<int>([_score]);
        int[] raws = _driver.Scores;
        int? best = Within(endIn, _score) ? _score : null;
        while (best != target && frontier.TryDequeue(out int from))
        {
            foreach (int raw in raws)
            {
                int to = Smoothed(from, raw);
                if (reachedFrom[to] is not null)
                {
                    continue;
                }

                reachedFrom[to] = (from, raw);
                bool nearer = best is null || Math.Abs(to - target) < Math.Abs(best.Value - target);
                if (nearer && Within(endIn, to))
                {
                    best = to;
                }

                if (Within(via, to))
                {
                    frontier.Enqueue(to);
                }
            }
        }

        var path = new Stack<int>();
        for (int at = best ?? _score; at != _score; at = reachedFrom[at]!.Value.From)
        {
            path.Push(reachedFrom[at]!.Value.Raw);
        }

        path.ToList().ForEach(Decide);
    }
}
