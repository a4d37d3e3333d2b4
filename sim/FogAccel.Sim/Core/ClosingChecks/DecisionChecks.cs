using FogAccel.Model.Arithmetic;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>Walks the smoothed score onto each threshold, and onto the value just below it.</summary>
internal sealed class DecisionChecks(StimulusWriter pilot)
{
    private const int Scale = 1 << Formats.ScoreBits;

    private readonly ScoreLever _lever = pilot.Classifier.Lever(pilot);
    private readonly int _smoothing = Fixed.Exponent(pilot.Design.Decision.Smoothing);
    private int _score;

    public void Run()
    {
        var formats = pilot.Design.Formats;
        var (start, release) = ((int)formats.ScoreThreshold, (int)formats.ReleaseThreshold);
        Restart();
        Hold(_lever.Scores[^1]);
        Hold(_lever.Scores[0]);
        GoTo(start, way: ..Scale, end: start..Scale);

        // A new segment ends the freeze, so the way up passes the lower threshold without one.
        Restart();
        GoTo(start - 1, way: ..start, end: ..start);
        GoTo(start, way: ..start, end: start..Scale);
        GoTo(release, way: release..Scale, end: release..Scale);
        GoTo(release - 1, way: release..Scale, end: ..release);
        GoTo(start - 1, way: ..start, end: ..start);
    }

    private static bool Within(Range range, int score) => score >= range.Start.Value && score < range.End.Value;

    private void Restart()
    {
        pilot.Restart();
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
        _lever.Decide(raw);
        _score = Smoothed(_score, raw);
    }

    // The fewest decisions that stay on the way, and end as near to the target as the design's scores allow.
    private void GoTo(int target, Range way, Range end)
    {
        var cameBy = new (int From, int Raw)?[Scale];
        var frontier = new Queue<int>([_score]);
        int[] raws = _lever.Scores;
        int? best = Within(end, _score) ? _score : null;
        while (best != target && frontier.TryDequeue(out int from))
        {
            foreach (int raw in raws)
            {
                int to = Smoothed(from, raw);
                if (cameBy[to] is not null)
                {
                    continue;
                }

                cameBy[to] = (from, raw);
                if (Within(end, to) && (best is not { } known || Math.Abs(to - target) < Math.Abs(known - target)))
                {
                    best = to;
                }

                if (Within(way, to))
                {
                    frontier.Enqueue(to);
                }
            }
        }

        var path = new Stack<int>();
        for (int at = best ?? _score; at != _score; at = cameBy[at]!.Value.From)
        {
            path.Push(cameBy[at]!.Value.Raw);
        }

        path.ToList().ForEach(Decide);
    }
}
