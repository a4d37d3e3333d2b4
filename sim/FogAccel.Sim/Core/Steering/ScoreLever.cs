using FogAccel.Model;

namespace FogAccel.Sim;

/// <summary>How a classifier is made to give a chosen score, before smoothing.</summary>
internal abstract class ScoreLever
{
    /// <summary>Those on offer, in rising order.</summary>
    public abstract int[] Scores { get; }

    public static ScoreLever Of(Pilot pilot) =>
        pilot.Design.HasNetwork ? new OutputBias(pilot) : new LowestInput(pilot);

    /// <summary>Makes one decision with one of <see cref="Scores"/>.</summary>
    public abstract void Decide(int score);

    /// <summary>With every other weight 0, the output unit's bias chooses a cell of the sigmoid table.</summary>
    internal sealed class OutputBias(Pilot pilot) : ScoreLever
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
