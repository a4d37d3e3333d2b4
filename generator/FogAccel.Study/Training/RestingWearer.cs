using FogAccel.Model;

namespace FogAccel.Study.Training;

/// <summary>
/// Scores a simulated wearer who keeps still, so that calibration never makes rest look like a freeze.
/// </summary>
internal static class RestingWearer
{
    private const double Seconds = 20;

    // In log odds, for the noise that another still wearer would make.
    private const double Margin = 0.25;

    // In g: from a sensor on a table to a person who sways.
    private static readonly double[] Noises = [0, 0.001, 0.003, 0.006];

    /// <summary>The log odds by which the scores may rise before rest keeps a cue going.</summary>
    public static double Headroom(TrainedModel model)
    {
        var decision = model.Design.Decision;
        double highest = Noises.Max(noise =>
        {
            var golden = new GoldenModel(model);
            int count = model.Design.LongestWindow + (int)(Seconds * model.Design.SampleRate);
            return SyntheticWalk.Still(model.Design.SensorSet, noise).Take(count)
                .Max(sample => golden.Step(sample).Score);
        });
        return Calibration.LogOdds(decision.Threshold - decision.Hysteresis) - Calibration.LogOdds(highest) - Margin;
    }
}
