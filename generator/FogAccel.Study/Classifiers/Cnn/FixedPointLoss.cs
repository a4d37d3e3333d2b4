using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Golden;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>
/// The quantisation error of one stage of a CNN: how far the golden model's fixed-point values lie from the
/// floating-point network's.
/// </summary>
/// <param name="Name">The window, or a layer.</param>
/// <param name="Largest">The largest value in floating point.</param>
/// <param name="FractionBits">How many of a value's 16 bits are its fraction.</param>
/// <param name="MeanError">The mean size of the difference, which includes what earlier layers lost.</param>
/// <param name="LargestError">The largest size of the difference.</param>
/// <param name="Saturations">The values that were clipped.</param>
internal sealed record FixedPointLoss(
    string Name, double Largest, int FractionBits, double MeanError, double LargestError, long Saturations)
{
    /// <summary>
    /// Measures the window and each layer. If the CNN learns on the chip, its last layer is left out, as the learning
    /// network replaces it.
    /// </summary>
    public static List<FixedPointLoss> Measure(
        CnnLayout layout, FloatCnn cnn, Quantised quantised, IReadOnlyList<Window> windows)
    {
        var saturations = new Saturations();
        var golden = new GoldenCnn(layout, quantised.Parameters, saturations);
        int stages = golden.Stages.Count - (layout.Settings.Learns ? 1 : 0);
        var tallies = new (double Largest, double Sum, double Worst)[stages];
        foreach (var window in windows)
        {
            golden.Run(window.Samples);
            double[][] exact = cnn.Run(FloatCnn.Prepare(layout, window.Samples));
            for (int stage = 0; stage < tallies.Length; stage++)
            {
                ref var tally = ref tallies[stage];
                double step = Math.ScaleB(1, -quantised.Fractions[stage]);
                foreach (var (value, integer) in exact[stage].Zip(golden.Stages[stage]))
                {
                    double error = Math.Abs((integer * step) - value);
                    tally.Largest = Math.Max(tally.Largest, Math.Abs(value));
                    tally.Sum += error;
                    tally.Worst = Math.Max(tally.Worst, error);
                }
            }
        }

        return
        [
            .. tallies.Select((tally, stage) => new FixedPointLoss(
                layout.StageNames[stage], tally.Largest, quantised.Fractions[stage],
                tally.Sum / windows.Count / golden.Stages[stage].Length, tally.Worst, saturations.Stages[stage])),
        ];
    }
}
