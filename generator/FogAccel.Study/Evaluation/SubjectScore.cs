namespace FogAccel.Study.Evaluation;

/// <summary>One model's results on one subject.</summary>
internal sealed class SubjectScore
{
    public SubjectScore(string name, IEnumerable<Replay> replays, Protocol protocol)
    {
        (Name, Replays) = (name, [.. replays]);
        Recordings =
            [.. Replays.Select(replay => RecordingScore.Of(replay, protocol, Ranking)).OfType<RecordingScore>()];
        Counts = Confusion.Sum(Recordings.Select(recording => recording.Counts));
        TolerantCounts = Confusion.Sum(Recordings.Select(recording => recording.TolerantCounts ?? default));
        Cueing = CueTally.Sum(Recordings.Select(recording => recording.Cueing));
        Metrics = Metrics.Of(Counts, Ranking);
    }

    public string Name { get; }

    public IReadOnlyList<Replay> Replays { get; }

    public Ranking Ranking { get; } = new();

    public IReadOnlyList<RecordingScore> Recordings { get; }

    public Confusion Counts { get; }

    public Confusion TolerantCounts { get; }

    public CueTally Cueing { get; }

    public Metrics Metrics { get; }

    /// <summary>Where the model was adapted to the subject: the same samples, scored before it was.</summary>
    public SubjectScore? Before { get; init; }

    /// <summary>What the simulated wearer did with the button; null unless the model was adapted by it.</summary>
    public ButtonTally? Button { get; init; }

    /// <summary>What went wrong in adapting it, if anything did.</summary>
    public string? Warning { get; init; }
}
