namespace FogAccel.Recordings.Episodes;

/// <summary>A freeze that a rater listed, in seconds from the recording's first row.</summary>
/// <param name="Start">Its first moment.</param>
/// <param name="End">The first moment after it.</param>
/// <param name="Place">The list and the line, for messages.</param>
/// <param name="IsRated">False for a stretch that is left unlabelled, as one on which the raters disagree.</param>
internal sealed record Episode(double Start, double End, string Place, bool IsRated)
{
    /// <summary>Where the list's time 0 lies. The start and the end include it.</summary>
    public double Offset { get; init; }

    public double Length => End - Start;

    /// <summary>The episode as it would be if the list's numbers counted steps of so many seconds.</summary>
    public Episode InUnitOf(double seconds) =>
        this with { Start = (Start - Offset) * seconds + Offset, End = (End - Offset) * seconds + Offset };
}
