namespace FogAccel.Recordings.Labels;

/// <summary>Words what one reading of the labels would give, for a message that offers several.</summary>
internal static class EpisodeCount
{
    public static string Describe(long episodes, double seconds) =>
        $"{episodes:N0} {(episodes == 1 ? "episode" : "episodes")}, {seconds:#,0.###} s";
}
