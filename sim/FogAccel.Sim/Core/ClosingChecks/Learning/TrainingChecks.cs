using FogAccel.Model;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Learning;
using FogAccel.Sim.Classifiers.Network;

namespace FogAccel.Sim.Core.ClosingChecks.Learning;

/// <summary>
/// Directed tests of backpropagation on the chip. They load weights that reach every entry of the sigmoid tables, the
/// widest sums and both limits of a weight, and take training steps from there.
/// </summary>
internal sealed class TrainingChecks(StimulusWriter stimulus)
{
    private const int RandomSteps = 24;

    private readonly Design _design = stimulus.Design;
    private readonly NetworkSettings _network = stimulus.Design.Network;
    private readonly int _inputs = stimulus.Design.Classifier.Inputs;
    private int _steps;

    private int LargestWeight => (int)((1L << (_network.WeightBits - 1)) - 1);

    private int LargestInput => (int)((1L << (_network.WordBits - 1)) - 1);

    private int AnchorWords => _design.AnchorsPerClass * _inputs;

    /// <summary>Uses every table entry, and then takes enough steps to wrap each class's ring of anchors.</summary>
    public void Tables()
    {
        stimulus.Add(new Transaction.Forget());
        for (int cell = 0; cell < _network.TableSize; cell += _network.Hidden)
        {
            int[] weights = Weights(hidden: 0, outputBias: LargestWeight, output: LargestWeight);
            for (int unit = 0; unit < _network.Hidden; unit++)
            {
                weights[unit * (_inputs + 1)] =
                    NetworkScoreDriver.BiasFor(_network, (cell + unit) % _network.TableSize);
            }

            stimulus.Load(weights);
            Train(settle: false);
        }

        stimulus.Load([.. stimulus.Model.Weights]);
        while (_steps < 2 * (_design.AnchorsPerClass + 1))
        {
            Train(settle: _steps % 3 == 0);
        }

        stimulus.Add(new Transaction.ReadBack(), new Transaction.Forget());
    }

    public void Extremes()
    {
        foreach (bool negative in new[] { false, true })
        {
            int far = negative ? ~LargestWeight : LargestWeight;
            int opposite = ~far;

            // The bias outweighs one output weight at its limit, so the step pushes that weight further out.
            int[] pushed = Weights(hidden: 0, outputBias: opposite, output: 0);
            pushed[^1] = far;
            TrainFrom(pushed, stimulus.RandomWords(2 * AnchorWords, _network.WordBits));

            // The steepest gradient: wholly wrong on one class, whose inputs are all at their limit.
            int[] anchors = [.. Enumerable.Repeat(negative ? ~LargestInput : LargestInput, 2 * AnchorWords)];
            TrainFrom(Weights(hidden: 0, outputBias: far, output: far), anchors);
            TrainFrom(Weights(hidden: 0, outputBias: opposite, output: opposite), anchors);

            // The widest sums
            TrainFrom(Weights(hidden: ~LargestWeight, outputBias: far, output: far), anchors);
        }

        for (int n = 0; n < RandomSteps; n++)
        {
            TrainFrom(
                stimulus.RandomWords(_design.WeightCount, _network.WeightBits - (n % 4)),
                stimulus.RandomWords(2 * AnchorWords, _network.WordBits - (n % 3)), only: n % 3);
        }

        stimulus.Add(new Transaction.ReadBack());
    }

    private int[] Weights(int hidden, int outputBias, int output) =>
    [
        .. Enumerable.Repeat(hidden, _network.Hidden * (_inputs + 1)), outputBias,
        .. Enumerable.Repeat(output, _network.Hidden),
    ];

    // Takes one step from these weights at each of the three learning rates, or `only` at one of them.
    private void TrainFrom(int[] weights, int[] anchors, int? only = null)
    {
        Action[] steps =
        [
            () => Train(settle: false), () => Train(settle: true),
            () => stimulus.Decide(stimulus.RandomInputs(), LearningMode.Supervised, Label.Freeze),
        ];
        stimulus.Load(anchors: anchors);
        foreach (var step in only is { } index ? [steps[index]] : steps)
        {
            stimulus.Load(weights);
            step();
        }
    }

    // The two classes take turns.
    private void Train(bool settle)
    {
        int[] inputs = stimulus.RandomWords(_inputs, _network.WordBits);
        stimulus.Add(new Transaction.Train(new TrainingStep(inputs, Freeze: _steps % 2 == 1, settle)));
        _steps++;
    }
}
