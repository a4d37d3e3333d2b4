using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Sim.Core;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Network;

/// <summary>For a classifier that ends in the network which learns on the chip.</summary>
internal class LearningChecks(Design design) : ClassifierChecks(design)
{
    private readonly CoreRegisters _registers = new(design);

    public override ScoreLever Lever(StimulusWriter pilot) => new OutputBias(pilot);

    public override IEnumerable<(string Name, Action Run)> Checks(StimulusWriter pilot)
    {
        var network = new NetworkChecks(pilot);
        yield return ("the network's tables", network.Tables);
        yield return ("the weights' clips", network.Extremes);
        yield return ("the limits of self-labelling", new SelfLabellingChecks(pilot).Run);
        if (Taps.HasReservoir(Design))
        {
            yield return ("the reservoir's levels", new ReservoirChecks(pilot).Run);
        }

        yield return ("the bus and the counters", () => TrainByBus(pilot));
    }

    // The network is left with its output's bias alone.
    public override long Deciding(bool freeze, Register memory, int index, long value)
    {
        const long Bias = 7;
        return memory.Name != _registers.Weights.Name ? value
            : index != Design.WeightCount - Design.Network.Hidden - 1 ? 0
            : (freeze ? Bias : -Bias) << Design.Formats.WeightFraction;
    }

    private void TrainByBus(StimulusWriter pilot)
    {
        int[] vector = pilot.AnyWords(Design.Classifier.Inputs, Design.Network.WordBits);
        var (command, words) = (_registers.Command, _registers.Vector);
        pilot.Add(new Move.Train(new TrainingStep(vector, Freeze: true, Settle: false)));
        pilot.Add(new Move.Poke(command.Address, ~CoreRegisters.Forget.Mask));
        pilot.Add(vector.Select((input, index) => new Move.Peek(words.Address + index, words.Encode(input))));
    }
}
