namespace FogAccel.Model;

/// <summary>From the sensor's readings, in its own left-handed axes, to the core's samples.</summary>
internal sealed class Decimator(Design design)
{
    // Well under the sensor's 952 readings a second, and within the reach of a 100 kHz bus.
    private const int FastestPollHz = 512;

    private readonly int _polls = PollsPerSample(design);
    private readonly List<Sample> _readings = [];

    public static int PollsPerSample(Design design) => 1 << int.Log2(Math.Max(FastestPollHz / design.SampleRate, 1));

    /// <summary>Takes a reading; the last of each sample gives the sample.</summary>
    public Sample? Step(Sample reading)
    {
        _readings.Add(reading);
        if (_readings.Count < _polls)
        {
            return null;
        }

        short Mean(Func<Sample, int> axis) => (short)Math.Floor(_readings.Average(axis));

        var sample = new Sample(
            Mean(each => -1 - each.Ax), Mean(each => each.Ay), Mean(each => each.Az),
            Mean(each => -1 - each.Gx), Mean(each => each.Gy), Mean(each => each.Gz));
        _readings.Clear();
        return sample;
    }
}
