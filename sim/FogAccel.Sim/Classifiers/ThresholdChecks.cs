using FogAccel.Hdl;
using FogAccel.Model;

namespace FogAccel.Sim;

/// <summary>Thresholds are steered through the normalisation, which is all that they store.</summary>
internal sealed class ThresholdChecks(Design design) : ClassifierChecks(design)
{
    public override bool CalmNeedsStillness => true;

    public override ScoreLever Lever(Pilot pilot) => new LowestInput(pilot);

    // Each threshold goes to the end of its range.
    public override long Deciding(bool freeze, Register memory, int index, long value) =>
        (index % CoreRegisters.NormalisationStride) switch
        {
            0 => freeze ? -short.MaxValue : short.MaxValue,
            1 => short.MaxValue,
            _ => value,
        };

    private sealed class LowestInput(Pilot pilot) : ScoreLever
    {
        private const int Half = 1 << (Formats.ScoreBits - 1);

        public override int[] Scores { get; } = Useful(pilot.Design);

        public override void Decide(int score)
        {
            int[] inputs = [.. pilot.Design.Features.Select(_ => pilot.Random.Next(score - Half, Half))];
            inputs[pilot.Random.Next(inputs.Length)] = score - Half;
            pilot.Decide(inputs);
        }

        // Any score can be had; a few hundred are enough to steer by.
        private static int[] Useful(Design design)
        {
            const int Spacing = 257;
            int step = 1 << Math.Max(Formats.ScoreBits - design.Network.WordBits, 0);
            var edges =
                from edge in new[] { design.Formats.ScoreThreshold, design.Formats.ReleaseThreshold }
                from steps in Enumerable.Range(-1, 3)
                select Math.Clamp((int)edge + (steps * step), 0, (2 * Half) - 1);
            var spread = Enumerable.Range(0, (2 * Half / Spacing) + 1).Select(n => n * Spacing);
            return [.. spread.Concat(edges).Select(score => score & -step).Distinct().Order()];
        }
    }
}
