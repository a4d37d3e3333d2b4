namespace FogAccel.Model.Golden;

/// <summary>The latest samples, for a classifier that reads them raw. Read it only once it is full.</summary>
internal sealed class SampleWindow(Design design)
{
    // Each sample is stored twice, so that the window is one unbroken span.
    private readonly LabelledSample[] _samples = new LabelledSample[2 * (design.Classifier.Window?.Length ?? 0)];
    private int _next;

    /// <summary>The window, oldest first.</summary>
    public ReadOnlySpan<LabelledSample> Samples => _samples.AsSpan(_next, Length);

    private int Length => _samples.Length / 2;

    public void Add(in LabelledSample sample)
    {
        if (Length > 0)
        {
            _samples[_next] = _samples[_next + Length] = sample;
            _next = (_next + 1) % Length;
        }
    }
}
