using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Network;

/// <summary>
/// Makes the network give a chosen score. Every weight is loaded with 0 but the output unit's bias, which then selects
/// an entry of the sigmoid table.
/// </summary>
internal sealed class NetworkScoreDriver(StimulusWriter stimulus) : ScoreDriver
{
    public override int[] Scores { get; } = Table(stimulus.Design);

    /// <summary>
    /// The bias with which a unit that has no other weight looks up a given entry of the sigmoid tables.
    /// </summary>
    public static int BiasFor(NetworkSettings network, int cell) =>
        (cell - (network.TableSize / 2)) << (network.WeightBits - Fixed.Exponent(network.TableSize));

    public override void Decide(int score) => Decide(score, stimulus.RandomInputs(), LearningMode.Off);

    public void Decide(int score, int[] inputs, LearningMode mode)
    {
        int[] weights = new int[stimulus.Design.WeightCount];
        var network = stimulus.Design.Network;
        int outputBias = weights.Length - network.Hidden - 1;
        weights[outputBias] = BiasFor(network, Array.IndexOf(Scores, score));
        stimulus.Load(weights);
        stimulus.Decide(inputs, mode);
    }

    /// <summary>The score that each entry of the sigmoid table gives.</summary>
    public static int[] Table(Design design) => Array.ConvertAll(
        Tables.Sigmoid(design.Network.TableSize, design.Formats.Fraction),
        activation => (int)(((long)activation << Formats.ScoreBits) >> design.Formats.Fraction));
}
