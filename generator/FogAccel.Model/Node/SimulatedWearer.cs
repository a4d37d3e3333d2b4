namespace FogAccel.Model.Node;

/// <summary>How reliably a simulated wearer presses.</summary>
/// <param name="Share">The share of the rightful presses that are made.</param>
/// <param name="Wrong">The share of true cues that are dismissed all the same.</param>
internal sealed record PressHabit(double Share = 1, double Wrong = 0);

/// <summary>
/// A wearer who presses the button as a recording's labels suggest. They dismiss a cue two seconds after it starts if
/// no episode is near, and call for one after three seconds of an episode without. Unlabelled time gets no press.
/// </summary>
/// <param name="labels">The raters' label of each sample.</param>
/// <param name="sampleRate">Samples a second.</param>
/// <param name="habit">How often the wearer forgets, or is wrong.</param>
/// <param name="random">Decides which presses those are.</param>
internal sealed class SimulatedWearer(Label[] labels, int sampleRate, PressHabit habit, Random random)
{
    public const double ReactionS = 2, NearS = 3, PatienceS = 3, ContactS = 0.2;

    private readonly int _reaction = (int)(ReactionS * sampleRate);
    private readonly int _near = (int)(NearS * sampleRate);
    private readonly int _patience = (int)(PatienceS * sampleRate);
    private readonly int _contact = (int)(ContactS * sampleRate);

    // The starts of the cues that the wearer has yet to react to
    private readonly Queue<int> _cueStarts = new();
    private int _frozenWithoutCue;
    private int _releaseAt;
    private bool _wasCued;
    private bool _awaitsCalledCue;

    /// <summary>Whether the button is down at a sample. Call it once for each, in order.</summary>
    /// <param name="sample">The sample's index.</param>
    /// <param name="cued">Whether the wearer felt a cue at the sample before.</param>
    public bool Presses(int sample, bool cued)
    {
        if (cued && !_wasCued && !_awaitsCalledCue)
        {
            _cueStarts.Enqueue(sample - 1);
        }

        _awaitsCalledCue &= !cued && sample < _releaseAt + _reaction;
        _wasCued = cued;
        _frozenWithoutCue = labels[sample] == Label.Freeze && !cued ? _frozenWithoutCue + 1 : 0;
        if (Dismisses(sample) || Calls())
        {
            _releaseAt = sample + _contact;
            _cueStarts.Clear();
        }

        return sample < _releaseAt;
    }

    private bool Dismisses(int sample)
    {
        if (!_cueStarts.TryPeek(out int start) || sample < start + _reaction)
        {
            return false;
        }

        _cueStarts.Dequeue();
        if (Within(start, sample).Contains(Label.Freeze))
        {
            return random.NextDouble() < habit.Wrong;
        }

        return !Within(start, sample).Contains(Label.Unknown)
            && !Within(start - _near, sample + _near).Contains(Label.Freeze)
            && random.NextDouble() < habit.Share;
    }

    private bool Calls()
    {
        if (_frozenWithoutCue < _patience)
        {
            return false;
        }

        _frozenWithoutCue = 0;
        _awaitsCalledCue = random.NextDouble() < habit.Share;
        return _awaitsCalledCue;
    }

    private ReadOnlySpan<Label> Within(int first, int last) =>
        labels.AsSpan(Math.Max(first, 0)..Math.Min(last + 1, labels.Length));
}
