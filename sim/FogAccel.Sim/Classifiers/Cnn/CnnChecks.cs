using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Sim.Classifiers.Network;
using FogAccel.Sim.Core;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Cnn;

/// <summary>A CNN is steered through its last layer: with every weight 0, its biases are its outputs.</summary>
internal sealed class CnnChecks(Design design) : ClassifierChecks(design)
{
    private const int WildDecisions = 8;

    // One mean square in some thousands has an exact root.
    private const int MostDraws = 1 << 20;

    private readonly CnnLayout _layout = CnnClassifier.LayoutOf(design);
    private readonly LearningChecks? _learning = design.Learner is not null ? new(design) : null;

    public override string Stage => "cnn";

    public override string Describe(int index)
    {
        int window = _layout.Window * _layout.Channels;
        if (index < window)
        {
            return $"the window, {_layout.Signals[index / _layout.Window].Name}, step {index % _layout.Window}";
        }

        index -= window;
        var layer = _layout.Layers.First(each => (index -= each.Outputs) < 0);
        var (step, unit) = Math.DivRem(index + layer.Outputs, layer.Units);
        return $"{layer.Name}, step {step}, unit {unit}";
    }

    public override ScoreLever Lever(StimulusWriter pilot) => _learning?.Lever(pilot) ?? new LastBias(pilot, this);

    public override IEnumerable<(string Name, Action Run)> Checks(StimulusWriter pilot) =>
    [
        ("the window's limits", () => Windows(pilot)), ("a window's exact root", () => ExactRoot(pilot)),
        ("the layers' clips", () => Extremes(pilot)), .. _learning?.Checks(pilot) ?? [],
    ];

    public override void Give(StimulusWriter pilot, int[] inputs) =>
        Load(pilot, [.. CnnClassifier.Unpack(pilot.Model)[.._layout.OffsetOf(_layout.Layers[^1])], .. Giving(inputs)]);

    // The largest biases, and no shift
    public override void Clip(StimulusWriter pilot) =>
        Load(pilot, _layout.Layers.Where(layer => layer.IsWeighted).SelectMany(
        layer => Enumerable.Range(0, layer.WeightCount).Select(i => i % layer.Row == 0 ? CnnFormats.Largest : 0)
            .Prepend(0)));

    public override long Deciding(bool freeze, Register memory, int index, long value)
    {
        if (_learning is not null)
        {
            return _learning.Deciding(freeze, memory, index, value);
        }

        int start = _layout.OffsetOf(_layout.Layers[^1]);
        if ((2 * index) + 1 < start || 2 * index >= _layout.ParameterCount)
        {
            return value;
        }

        int[] last = [.. Giving([freeze ? CnnFormats.Largest : -CnnFormats.Largest]), 0];
        int first = 2 * index < start ? (int)value : last[(2 * index) - start];
        return CnnClassifier.Pair(first, last[(2 * index) + 1 - start]);
    }

    private void Load(StimulusWriter pilot, IEnumerable<int> parameters) =>
        pilot.Load(CnnClassifier.Memory, CnnClassifier.Pack(_layout, parameters));

    // The last layer's parameters that give these sums, whatever comes before it.
    private IEnumerable<int> Giving(int[] sums) =>
        sums.SelectMany(sum => new int[_layout.Layers[^1].Taps].Prepend(sum)).Prepend(CnnFormats.BiasFraction);

    // One sample apart from the rest gives the largest gain and the largest value, at each width of the deviations.
    private void Windows(StimulusWriter pilot)
    {
        Load(pilot, CnnClassifier.Unpack(pilot.Model));
        (short Usual, short Odd)[] spikes =
            [(0, 1), (5, 4), (-99, 9), (0, -2048), (short.MinValue, short.MaxValue), (short.MaxValue, short.MinValue)];
        foreach (var (usual, odd) in spikes)
        {
            int at = pilot.Random.Next(_layout.Window);
            DecideOn(pilot, [.. Enumerable.Range(0, _layout.Window).Select(n => n == at ? odd : usual)]);
        }
    }

    // The search for a root must keep a trial that meets its limit exactly.
    private void ExactRoot(StimulusWriter pilot)
    {
        var (window, deviations) = (new short[_layout.Window], new long[_layout.Window]);
        for (int draw = 0; _layout.Settings.Standardise && draw < MostDraws; draw++)
        {
            (window[0], window[^1]) = (pilot.AnyCount(), pilot.AnyCount());
            if (double.IsInteger(Math.Sqrt(GoldenCnn.Deviate(window, deviations))))
            {
                DecideOn(pilot, window);
                return;
            }
        }
    }

    // A new segment, whose first decision has these counts in each channel of its window
    private void DecideOn(StimulusWriter pilot, short[] window)
    {
        int every = Design.Decision.Every, count = 1 + (every * ((Design.LongestWindow + every - 2) / every));
        pilot.Restart();
        pilot.Play(Enumerable.Repeat(window[0], count - window.Length).Concat(window)
            .Select(StimulusWriter.Everywhere));
    }

    private void Extremes(StimulusWriter pilot)
    {
        void Decide(Func<Layer, int> shift, Func<Layer, IEnumerable<int>> weights)
        {
            var feed = pilot.Approach();
            Load(pilot, _layout.Layers.Where(layer => layer.IsWeighted)
                .SelectMany(layer => weights(layer).Prepend(shift(layer))));
            pilot.Add(feed);
        }

        // The widest sums of either sign: clipped all the way, and then with one layer in turn shifted into range.
        foreach (int weight in new[] { short.MinValue, short.MaxValue })
        {
            foreach (var shown in _layout.Layers.Where(layer => layer.IsWeighted).Prepend(null))
            {
                Decide(
                    layer => layer == shown ? CnnFormats.LongestShift : 0,
                    layer => Enumerable.Repeat(layer == shown ? weight : short.MaxValue, layer.WeightCount));
            }
        }

        // Weights and shifts that keep most values within a word, so that each product shows.
        for (int n = 0; n < WildDecisions; n++)
        {
            int bits = CnnFormats.WordBits - (2 * n);
            Decide(
                layer => Math.Max(bits + (Fixed.BitsFor(layer.Row) / 2) - 2 - pilot.Random.Next(3), 0),
                layer => pilot.AnyWords(layer.WeightCount, bits));
        }

        pilot.Add(new Move.ReadBack());
    }

    private sealed class LastBias(StimulusWriter pilot, CnnChecks checks) : ScoreLever
    {
        public override int[] Scores { get; } = Array.ConvertAll(
            CnnFormats.Sigmoid(), entry => entry << (Formats.ScoreBits - CnnFormats.SigmoidFraction));

        public override void Decide(int score)
        {
            var feed = pilot.Approach();
            checks.Give(pilot, [(Array.IndexOf(Scores, score) - (Scores.Length / 2)) << CnnFormats.SigmoidShift]);
            pilot.Add(feed);
        }
    }
}
