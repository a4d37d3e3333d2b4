using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Sim.Classifiers.Network;
using FogAccel.Sim.Core;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Cnn;

/// <summary>
/// How verification controls a CNN, and the directed tests of its window and layers. With the last layer's weights at
/// 0, that layer's biases are its outputs.
/// </summary>
internal sealed class CnnChecks(Design design) : ClassifierChecks(design)
{
    private const int RandomDecisions = 8;

    // Bounds the search for a window whose mean square has an exact root, as one in some thousands does.
    private const int MostDraws = 1 << 20;

    private readonly CnnLayout _layout = CnnClassifier.LayoutOf(design);

    // A CNN that learns on the chip feeds the two-layer network, which then gives the score.
    private readonly NetworkChecks? _head = design.Learner is not null ? new(design) : null;

    public override string Stage => "cnn";

    public override string Describe(int index)
    {
        int window = _layout.Window * _layout.Channels;
        if (index < window)
        {
            return $"the window, {_layout.Signals[index / _layout.Window].Name}, step {index % _layout.Window}";
        }

        index -= window;
        int number = 0;
        while (index >= _layout.Layers[number].Outputs)
        {
            index -= _layout.Layers[number].Outputs;
            number++;
        }

        var layer = _layout.Layers[number];
        var (step, unit) = Math.DivRem(index, layer.Units);
        return $"{layer.Name}, step {step}, unit {unit}";
    }

    public override ScoreDriver CreateScoreDriver(StimulusWriter stimulus) =>
        _head?.CreateScoreDriver(stimulus) ?? new CnnScoreDriver(stimulus, this);

    public override IEnumerable<(string Name, Action Run)> Checks(StimulusWriter stimulus) =>
    [
        ("the window's limits", () => TrySpikes(stimulus)),
        ("a window's exact root", () => TryExactRoot(stimulus)),
        ("the layers' clips", () => TryExtremeWeights(stimulus)),
    ];

    public override void LoadInputs(StimulusWriter stimulus, int[] inputs)
    {
        int[] earlierLayers = CnnClassifier.Unpack(stimulus.Model)[.._layout.OffsetOf(_layout.Layers[^1])];
        Load(stimulus, [.. earlierLayers, .. LastLayerGiving(inputs)]);
    }

    // Each layer gets a shift of 0, the largest biases, and weights of 0.
    public override void LoadSaturating(StimulusWriter stimulus)
    {
        var parameters = new List<int>();
        foreach (var layer in _layout.Layers.Where(layer => layer.IsWeighted))
        {
            parameters.Add(0);
            for (int i = 0; i < layer.WeightCount; i++)
            {
                bool isBias = i % layer.Row == 0;
                parameters.Add(isBias ? CnnFormats.Largest : 0);
            }
        }

        Load(stimulus, parameters);
    }

    public override long ForceDecision(bool freeze, Register memory, int index, long value)
    {
        if (_head is not null)
        {
            return _head.ForceDecision(freeze, memory, index, value);
        }

        // A word holds two parameters, and only those of the last layer change.
        int start = _layout.OffsetOf(_layout.Layers[^1]);
        int low = 2 * index, high = low + 1;
        if (high < start || low >= _layout.ParameterCount)
        {
            return value;
        }

        int[] last = [.. LastLayerGiving([freeze ? CnnFormats.Largest : -CnnFormats.Largest]), 0];
        int lowHalf = low < start ? (int)value : last[low - start];
        return CnnClassifier.Pair(lowHalf, last[high - start]);
    }

    private void Load(StimulusWriter stimulus, IEnumerable<int> parameters) =>
        stimulus.Load(CnnClassifier.Memory, CnnClassifier.Pack(_layout, parameters));

    // Parameters with which the last layer's sums are these, whatever its inputs: its shift, and then for each unit a
    // bias and weights of 0.
    private IEnumerable<int> LastLayerGiving(int[] sums) =>
        sums.SelectMany(sum => new int[_layout.Layers[^1].Taps].Prepend(sum)).Prepend(CnnFormats.BiasFraction);

    // A flat window with one spike standardises with the largest gain and to the largest value. The spikes' sizes cover
    // each width of the deviation.
    private void TrySpikes(StimulusWriter stimulus)
    {
        Load(stimulus, CnnClassifier.Unpack(stimulus.Model));
        (short Level, short Spike)[] spikes =
            [(0, 1), (5, 4), (-99, 9), (0, -2048), (short.MinValue, short.MaxValue), (short.MaxValue, short.MinValue)];
        foreach (var (level, spike) in spikes)
        {
            int at = stimulus.Random.Next(_layout.Window);
            DecideOn(stimulus, [.. Enumerable.Range(0, _layout.Window).Select(n => n == at ? spike : level)]);
        }
    }

    // The hardware finds a square root bit by bit, and must keep a trial bit whose square equals the radicand.
    private void TryExactRoot(StimulusWriter stimulus)
    {
        var (window, deviations) = (new short[_layout.Window], new long[_layout.Window]);
        for (int draw = 0; _layout.Settings.Standardise && draw < MostDraws; draw++)
        {
            (window[0], window[^1]) = (stimulus.RandomCount(), stimulus.RandomCount());
            if (double.IsInteger(Math.Sqrt(GoldenCnn.Deviate(window, deviations))))
            {
                DecideOn(stimulus, window);
                return;
            }
        }
    }

    // Starts a segment whose first decision has these counts in every channel of its window.
    private void DecideOn(StimulusWriter stimulus, short[] window)
    {
        int every = Design.Decision.Every;
        int intervals = (Design.LongestWindow + every - 2) / every;
        int count = 1 + (intervals * every);
        stimulus.StartSegment();
        stimulus.Play(Enumerable.Repeat(window[0], count - window.Length).Concat(window)
            .Select(StimulusWriter.OnAllAxes));
    }

    private void TryExtremeWeights(StimulusWriter stimulus)
    {
        void Decide(Func<Layer, int> shift, Func<Layer, IEnumerable<int>> weights)
        {
            var feed = stimulus.PlayUpToDecision();
            Load(stimulus, _layout.Layers.Where(layer => layer.IsWeighted)
                .SelectMany(layer => weights(layer).Prepend(shift(layer))));
            stimulus.Add(feed);
        }

        // The widest sums of each sign: first with every layer saturating, then with each in turn shifted into range.
        foreach (int weight in new[] { short.MinValue, short.MaxValue })
        {
            foreach (var inRange in _layout.Layers.Where(layer => layer.IsWeighted).Prepend(null))
            {
                Decide(
                    layer => layer == inRange ? CnnFormats.LongestShift : 0,
                    layer => Enumerable.Repeat(layer == inRange ? weight : short.MaxValue, layer.WeightCount));
            }
        }

        // Weights and shifts that keep most values within a word, so that each product shows.
        for (int n = 0; n < RandomDecisions; n++)
        {
            int bits = CnnFormats.WordBits - (2 * n);
            Decide(
                layer => Math.Max(bits + (Fixed.BitsFor(layer.Row) / 2) - 2 - stimulus.Random.Next(3), 0),
                layer => stimulus.RandomWords(layer.WeightCount, bits));
        }

        stimulus.Add(new Transaction.ReadBack());
    }

    // The last layer's bias selects an entry of the sigmoid table.
    private sealed class CnnScoreDriver(StimulusWriter stimulus, CnnChecks checks) : ScoreDriver
    {
        public override int[] Scores { get; } = Array.ConvertAll(
            CnnFormats.Sigmoid(), entry => entry << (Formats.ScoreBits - CnnFormats.SigmoidFraction));

        public override void Decide(int score)
        {
            var feed = stimulus.PlayUpToDecision();
            int entryFromMiddle = Array.IndexOf(Scores, score) - (Scores.Length / 2);
            checks.LoadInputs(stimulus, [entryFromMiddle << CnnFormats.SigmoidShift]);
            stimulus.Add(feed);
        }
    }
}
