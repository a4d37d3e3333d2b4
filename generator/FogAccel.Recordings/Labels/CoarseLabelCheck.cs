using FogAccel.Model;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Labels;

/// <summary>Watches whether labels were given to whole blocks of 2 s rather than to samples.</summary>
internal sealed class CoarseLabelCheck
{
    private const double BlockSeconds = 2;

    private Label _previous;
    private bool _changed;
    private bool _changedWithinBlock;
    private bool _endsWithBlock;

    /// <summary>
    /// Whether the labels changed only between blocks. If they never changed, whether the rows make whole blocks.
    /// </summary>
    public bool AreCoarse => !_changedWithinBlock && (_changed || _endsWithBlock);

    public void Add(in Reading reading, double rate)
    {
        long row = (long)Math.Round(reading.Time * rate);
        long block = (long)Math.Round(BlockSeconds * rate);
        if (reading.Label != _previous && reading.Label != Label.Unknown && _previous != Label.Unknown)
        {
            _changed = true;
            _changedWithinBlock |= row % block != 0;
        }

        _previous = reading.Label;
        _endsWithBlock = (row + 1) % block == 0 && reading.Label != Label.Unknown;
    }
}
