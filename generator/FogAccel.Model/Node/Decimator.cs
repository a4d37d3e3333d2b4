using FogAccel.Model.Sensors;

namespace FogAccel.Model.Node;

/// <summary>From the sensors' readings, in their own left-handed axes, to the core's samples.</summary>
internal sealed class Decimator(Design design)
{
    // Well under the sensor's 952 readings a second, and within the reach of a 100 kHz bus.
    private const int FastestPollHz = 512;

    private readonly int _polls = PollsPerSample(design);
    private readonly List<LabelledSample> _readings = [];

    public static int PollsPerSample(Design design) => 1 << int.Log2(Math.Max(FastestPollHz / design.SampleRate, 1));

    /// <summary>Whether a sensor gives this word of a sample the other way round: its two X axes.</summary>
    public static bool IsMirrored(int word) => (Signal)(word % SensorSet.Axes) is Signal.Ax or Signal.Gx;

    /// <summary>Takes a reading; the last of each sample gives the sample.</summary>
    public LabelledSample? Step(LabelledSample reading)
    {
        _readings.Add(reading);
        if (_readings.Count < _polls)
        {
            return null;
        }

        var sample = design.SensorSet.Fill(word => (short)Math.Floor(
            _readings.Average(each => IsMirrored(word) ? -1 - each.Word(word) : each.Word(word))));
        _readings.Clear();
        return sample;
    }
}
