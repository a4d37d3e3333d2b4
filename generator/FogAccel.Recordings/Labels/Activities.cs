namespace FogAccel.Recordings.Labels;

/// <summary>
/// What the wearer was doing during a recording, kept as the times at which its activity column changes.
/// </summary>
internal sealed class Activities
{
    private readonly List<double> _starts = [];
    private readonly List<string?> _words = [];

    /// <summary>
    /// Notes a row's activity, which is null if it has none. Rows must come in the order of their times.
    /// </summary>
    public void Add(double time, string? word)
    {
        if (word != (_words.Count > 0 ? _words[^1] : null))
        {
            _starts.Add(time);
            _words.Add(word);
        }
    }

    /// <summary>The activity at a time in seconds; null if none is known.</summary>
    public string? At(double time)
    {
        // A sample's time and its row's can differ in the last place.
        int found = _starts.BinarySearch(time + 1e-6);
        int lastStarted = found >= 0 ? found : ~found - 1;
        return lastStarted < 0 ? null : _words[lastStarted];
    }
}
