using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Thresholds;

/// <summary>Thresholds are steered through the normalisation, which is all that they store.</summary>
internal sealed class ThresholdChecks(Design design) : ClassifierChecks(design)
{
    public override bool CalmNeedsStillness => true;

    public override ScoreLever Lever(StimulusWriter pilot) => new LowestInput(pilot);

    // Each threshold goes to the end of its range.
    public override long Deciding(bool freeze, Register memory, int index, long value) =>
        (index % CoreRegisters.NormalisationStride) switch
        {
            0 => freeze ? -short.MaxValue : short.MaxValue,
            1 => short.MaxValue,
            _ => value,
        };

    private sealed class LowestInput(StimulusWriter pilot) : ScoreLever
    {
        public override int[] Scores { get; } =
            Useful(pilot.Design, step: 1 << Math.Max(Formats.ScoreBits - pilot.Design.Network.WordBits, 0));

        public override void Decide(int score)
        {
            int[] inputs = [.. pilot.Design.Features.Select(_ => pilot.Random.Next(score - Half, Half))];
            inputs[pilot.Random.Next(inputs.Length)] = score - Half;
            pilot.Decide(inputs);
        }
    }
}
