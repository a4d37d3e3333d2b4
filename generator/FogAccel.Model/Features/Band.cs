namespace FogAccel.Model.Features;

/// <summary>A band in Hz.</summary>
internal readonly record struct Band(double Low, double High)
{
    /// <summary>The bins inside the band. The mean (bin 0) and the Nyquist bin belong to no band.</summary>
    public Bins BinsOf(int window, int sampleRate, BandEdges edges)
    {
        const double Slack = 1e-9;
        double low = Low * window / sampleRate;
        double high = Math.Min(High * window / sampleRate, window);
        int last = edges == BandEdges.Half ? (int)Math.Floor(high + Slack) : (int)Math.Ceiling(high - Slack) - 1;
        return new Bins(Math.Max((int)Math.Ceiling(low - Slack), 1), Math.Min(last, (window / 2) - 1));
    }
}

internal enum BandEdges
{
    /// <summary>From the low edge up to, and without, the high edge.</summary>
    Whole,

    /// <summary>Both edges belong to the band, and its first and last bin count half.</summary>
    Half,
}

/// <summary>A run of DFT bins, both ends included.</summary>
internal readonly record struct Bins(int First, int Last)
{
    public int Count => Last - First + 1;

    public Bins Inner => new(First + 1, Last - 1);
}
