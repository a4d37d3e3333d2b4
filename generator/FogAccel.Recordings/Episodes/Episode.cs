namespace FogAccel.Recordings.Episodes;

/// <summary>A freeze that a rater listed, in seconds from the recording's first row.</summary>
/// <param name="Start">Its first moment.</param>
/// <param name="End">The first moment after it.</param>
/// <param name="Place">The list and the line, for messages.</param>
/// <param name="IsRated">False for a stretch that the rater could not judge, which is left unlabelled.</param>
internal sealed record Episode(double Start, double End, string Place, bool IsRated);
