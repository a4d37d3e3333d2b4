using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>A window of samples for a CNN, given by its recording and the index just past its last sample.</summary>
internal readonly record struct Window(Recording Recording, int End)
{
    /// <summary>The recording's samples up to the window's end. The window is the last of these.</summary>
    public ReadOnlySpan<LabelledSample> Samples => Recording.Samples.AsSpan(0, End);

    /// <summary>Every window of a recording that does not cross the start of a segment.</summary>
    public static IEnumerable<Window> AllOf(Recording recording, int length)
    {
        for (int n = 0, run = 0; n < recording.Samples.Length; n++)
        {
            run = recording.Samples[n].StartsSegment ? 1 : run + 1;
            if (run >= length)
            {
                yield return new Window(recording, n + 1);
            }
        }
    }

    /// <summary>Up to <paramref name="most"/> windows, spread evenly over the recordings.</summary>
    public static List<Window> Spread(IReadOnlyList<Recording> recordings, int length, int most)
    {
        var all = recordings.SelectMany(recording => AllOf(recording, length));
        int count = all.Count();
        if (count == 0)
        {
            throw FogAccelException.BadInput(
                $"The recordings hold no unbroken window of {length} samples, from which to set the CNN's ranges.");
        }

        int step = (count + most - 1) / most;
        return [.. all.Where((_, index) => index % step == 0)];
    }
}
