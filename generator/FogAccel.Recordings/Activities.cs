namespace FogAccel.Recordings;

/// <summary>What the wearer was doing, kept as the moments at which it changes.</summary>
internal sealed class Activities
{
    private readonly List<double> _starts = [];
    private readonly List<string?> _words = [];

    /// <summary>Takes the rows in the order of their times.</summary>
    public void Add(double time, string? word)
    {
        if (word != (_words.Count > 0 ? _words[^1] : null))
        {
            _starts.Add(time);
            _words.Add(word);
        }
    }

    public string? At(double time)
    {
        // A sample's time and its row's can differ in the last place.
        int found = _starts.BinarySearch(time + 1e-6), index = found >= 0 ? found : ~found - 1;
        return index < 0 ? null : _words[index];
    }
}
