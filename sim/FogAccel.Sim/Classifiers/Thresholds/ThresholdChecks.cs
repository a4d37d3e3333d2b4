using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Thresholds;

/// <summary>
/// How verification controls the threshold classifier: through the normalisation, which is all that it stores.
/// </summary>
internal sealed class ThresholdChecks(Design design) : ClassifierChecks(design)
{
    public override bool NeedsZerosForNoFreeze => true;

    public override ScoreDriver CreateScoreDriver(StimulusWriter stimulus) => new ThresholdScoreDriver(stimulus);

    // A feature's offset (word 0) is its threshold, and goes to an end of its range. Its gain (word 1) goes to the top.
    public override long ForceDecision(bool freeze, Register memory, int index, long value) =>
        (index % CoreRegisters.NormalisationStride) switch
        {
            0 => freeze ? -short.MaxValue : short.MaxValue,
            1 => short.MaxValue,
            _ => value,
        };

    // The score follows the lowest input. So one input gets the wanted value, and the others anything above it.
    private sealed class ThresholdScoreDriver(StimulusWriter stimulus) : ScoreDriver
    {
        public override int[] Scores { get; } =
            SpreadOfScores(
                stimulus.Design, step: 1 << Math.Max(Formats.ScoreBits - stimulus.Design.Network.WordBits, 0));

        public override void Decide(int score)
        {
            int[] inputs = [.. stimulus.Design.Features.Select(_ => stimulus.Random.Next(score - Half, Half))];
            inputs[stimulus.Random.Next(inputs.Length)] = score - Half;
            stimulus.Decide(inputs);
        }
    }
}
