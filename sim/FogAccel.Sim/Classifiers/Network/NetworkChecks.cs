using FogAccel.Hdl.Learning;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Network;

/// <summary>
/// How verification controls the two-layer network: with every other weight 0, the output unit's bias sets the score.
/// </summary>
internal sealed class NetworkChecks(Design design) : ClassifierChecks(design)
{
    private readonly LearningRegisters _registers = new(design);

    public override ScoreDriver CreateScoreDriver(StimulusWriter stimulus) => new NetworkScoreDriver(stimulus);

    public override long ForceDecision(bool freeze, Register memory, int index, long value)
    {
        const long Bias = 7;
        if (memory.Name != _registers.Weights.Name)
        {
            return value;
        }

        int outputBias = Design.WeightCount - Design.Network.Hidden - 1;
        return index == outputBias ? (freeze ? Bias : -Bias) << Design.Formats.WeightFraction : 0;
    }
}
