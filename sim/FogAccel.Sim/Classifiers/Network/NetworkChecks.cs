using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Learning;
using FogAccel.Sim.Core;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Network;

/// <summary>Trains through the bus on weights that reach every table entry, the widest sums and both clips.</summary>
internal sealed class NetworkChecks(StimulusWriter pilot)
{
    private const int WildSteps = 24;

    private readonly Design _design = pilot.Design;
    private readonly NetworkSettings _network = pilot.Design.Network;
    private readonly int _inputs = pilot.Design.Classifier.Inputs;
    private int _steps;

    private int LargestWeight => ~(-1 << (_network.WeightBits - 1));

    private int LargestInput => ~(-1 << (_network.WordBits - 1));

    private int AnchorWords => _design.AnchorsPerClass * _inputs;

    /// <summary>Also goes round each class's anchors.</summary>
    public void Tables()
    {
        pilot.Add(new Move.Forget());
        for (int cell = 0; cell < _network.TableSize; cell += _network.Hidden)
        {
            int[] weights = Weights(hidden: 0, outputBias: LargestWeight, output: LargestWeight);
            for (int unit = 0; unit < _network.Hidden; unit++)
            {
                weights[unit * (_inputs + 1)] = OutputBias.For(_network, (cell + unit) % _network.TableSize);
            }

            pilot.Load(weights);
            Train(settle: false);
        }

        pilot.Load([.. pilot.Model.Weights]);
        while (_steps < 2 * (_design.AnchorsPerClass + 1))
        {
            Train(settle: _steps % 3 == 0);
        }

        pilot.Add(new Move.ReadBack(), new Move.Forget());
    }

    public void Extremes()
    {
        foreach (int sign in new[] { 0, ~0 })
        {
            var (far, opposite) = (LargestWeight ^ sign, ~LargestWeight ^ sign);

            // The bias outweighs one output weight at its limit, so the step pushes that weight further out.
            int[] pushed = Weights(hidden: 0, outputBias: opposite, output: 0);
            pushed[^1] = far;
            AtEachRate(pushed, pilot.AnyWords(2 * AnchorWords, _network.WordBits));

            // The steepest gradient: wholly wrong on one class, whose inputs are all at their limit.
            int[] anchors = [.. Enumerable.Repeat(LargestInput ^ sign, 2 * AnchorWords)];
            AtEachRate(Weights(hidden: 0, outputBias: far, output: far), anchors);
            AtEachRate(Weights(hidden: 0, outputBias: opposite, output: opposite), anchors);

            // The widest sums
            AtEachRate(Weights(hidden: ~LargestWeight, outputBias: far, output: far), anchors);
        }

        for (int n = 0; n < WildSteps; n++)
        {
            AtEachRate(
                pilot.AnyWords(_design.WeightCount, _network.WeightBits - (n % 4)),
                pilot.AnyWords(2 * AnchorWords, _network.WordBits - (n % 3)), only: n % 3);
        }

        pilot.Add(new Move.ReadBack());
    }

    private int[] Weights(int hidden, int outputBias, int output) =>
    [
        .. Enumerable.Repeat(hidden, _network.Hidden * (_inputs + 1)), outputBias,
        .. Enumerable.Repeat(output, _network.Hidden),
    ];

    private void AtEachRate(int[] weights, int[] anchors, int? only = null)
    {
        Action[] steps =
        [
            () => Train(settle: false), () => Train(settle: true),
            () => pilot.Decide(pilot.AnyInputs(), LearningMode.Supervised, Label.Freeze),
        ];
        pilot.Load(anchors: anchors);
        foreach (var step in only is { } index ? [steps[index]] : steps)
        {
            pilot.Load(weights);
            step();
        }
    }

    private void Train(bool settle) => pilot.Add(
        new Move.Train(new TrainingStep(pilot.AnyWords(_inputs, _network.WordBits), _steps++ % 2 == 1, settle)));
}
