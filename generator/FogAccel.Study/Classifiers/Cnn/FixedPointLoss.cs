using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Golden;
using FogAccel.Recordings.Layouts;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>How far the golden model's values lie from the floating-point network's, in the network's units.</summary>
/// <param name="Name">The window, or a layer.</param>
/// <param name="Largest">The largest value in floating point.</param>
/// <param name="FractionBits">Of the 16 that a value has.</param>
/// <param name="MeanError">The mean size of the difference, which includes what earlier layers lost.</param>
/// <param name="LargestError">Its greatest.</param>
/// <param name="Saturations">The values that were clipped.</param>
internal sealed record FixedPointLoss(
    string Name, double Largest, int FractionBits, double MeanError, double LargestError, long Saturations)
{
    /// <summary>For the window and each layer; but not for a last one whose place the learning network took.</summary>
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
                    tally = (Math.Max(tally.Largest, Math.Abs(value)), tally.Sum + error, Math.Max(tally.Worst, error));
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
