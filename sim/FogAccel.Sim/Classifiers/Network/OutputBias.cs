using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Network;

/// <summary>With every other weight 0, the output unit's bias chooses a cell of the sigmoid table.</summary>
internal sealed class OutputBias(StimulusWriter pilot) : ScoreLever
{
    public override int[] Scores { get; } = Table(pilot.Design);

    /// <summary>The bias that, all by itself, puts a unit in a cell of the tables.</summary>
    public static int For(NetworkSettings network, int cell) =>
        (cell - (network.TableSize / 2)) << (network.WeightBits - Fixed.Exponent(network.TableSize));

    public override void Decide(int score) => Decide(score, pilot.AnyInputs(), LearningMode.Off);

    public void Decide(int score, int[] inputs, LearningMode mode)
    {
        int[] weights = new int[pilot.Design.WeightCount];
        weights[^(pilot.Design.Network.Hidden + 1)] = For(pilot.Design.Network, Array.IndexOf(Scores, score));
        pilot.Load(weights);
        pilot.Decide(inputs, mode);
    }

    public static int[] Table(Design design) => Array.ConvertAll(
        Tables.Sigmoid(design.Network.TableSize, design.Formats.Fraction),
        activation => (int)(((long)activation << Formats.ScoreBits) >> design.Formats.Fraction));
}
