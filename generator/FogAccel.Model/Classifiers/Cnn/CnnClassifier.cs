using System.Collections.Immutable;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Designs;
using FogAccel.Model.Golden;
using FogAccel.Model.Learning;
using FogAccel.Model.Reference;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>A convolutional network on a window of raw samples, after O'Day et al.</summary>
internal sealed class CnnClassifier : Classifier
{
    public const string Memory = "layers";

    private const int PairsOnALine = 8;

    public CnnClassifier(Design design, DesignReader reader)
        : base(design)
    {
        var settings = reader.Table<CnnSettings>("cnn");
        var listed = reader.List<LayerSettings>("layer");
        LayerSettings scoring = new() { Kind = LayerKind.Dense, Activation = Activation.Sigmoid };
        Source[] signals =
        [
            .. settings.Signals.Axes.Select(each => new Source(
                design.SensorSet.SensorAt(each.Position)
                    ?? throw design.Refuse("cnn.signals", SensorRules.Unnamed(design.SensorSet, each.Position!)),
                each.Axis)),
        ];
        Layout = signals.Distinct().Count() == signals.Length
            ? new CnnLayout(settings, signals, listed.DefaultIfEmpty(scoring))
            : throw design.Refuse("cnn.signals", "it has an axis of the first sensor twice.");
        Learner = settings.Learns ? new LearnerLayout(design) : null;
    }

    public CnnLayout Layout { get; }

    public override string Noun => "a CNN";

    public override string SizeKeys => "cnn.window or the layers' units and kernels";

    public override string SpeedAdvice => ", or raise cnn.lanes";

    public override LearnerLayout? Learner { get; }

    public override string? CannotLearn =>
        base.CannotLearn is { } reason ? $"{reason} without cnn.learns = true" : null;

    public override int Inputs => Layout.Layers[^1].Outputs;

    public override RawWindow Window => new(Layout.Signals, 1 << CnnFormats.CountBits(Layout.Window));

    public override IReadOnlyList<string> CountedStages => Layout.StageNames;

    public override IReadOnlyList<ParameterMemory> Memories =>
    [
        new(Memory, "Each layer's shift, biases and weights, two in a word.",
            Layout.PairCount, 2 * CnnFormats.WordBits, PairsOnALine),
    ];

    /// <summary>The CNN of a design that has one.</summary>
    public static CnnLayout LayoutOf(Design design) => ((CnnClassifier)design.Classifier).Layout;

    /// <summary>The parameters as the memory holds them, with the earlier of each two in the low half.</summary>
    public static ImmutableArray<int> Pack(CnnLayout layout, IEnumerable<int> parameters) =>
        [.. parameters.Concat(Enumerable.InfiniteSequence(0, 0)).Chunk(2).Take(layout.PairCount).Select(Pair)];

    public static int Pair(params int[] two) => (ushort)two[0] | (two[1] << CnnFormats.WordBits);

    public static int[] Unpack(TrainedModel model) =>
    [
        .. model.Parameters[Memory].SelectMany(pair => new[] { (short)pair, pair >> CnnFormats.WordBits })
            .Take(LayoutOf(model.Design).ParameterCount),
    ];

    public override void Check() => CnnRules.Check(Design, Layout);

    public override object OnSensors(object settings, IEnumerable<string?> positions) =>
        settings is CnnSettings cnn ? cnn with { Signals = cnn.Signals.On(positions) } : settings;

    public override Scorer CreateScorer(TrainedModel model, Saturations saturations) =>
        new CnnScorer(Layout, model, saturations);

    public override FloatScorer CreateReference(TrainedModel model)
    {
        const double Limit = FloatReference.InputLimit;
        var cnn = FloatCnn.Of(Layout, Unpack(model));
        var network = Learner is null ? null : FloatNetwork.Of(model);
        return (_, window) =>
        {
            double[] outputs = cnn.Run(FloatCnn.Prepare(Layout, window))[^1];
            return network?.Forward(outputs.Select(output => Math.Clamp(output, -Limit, Limit))) ?? outputs[0];
        };
    }

    private sealed class CnnScorer(CnnLayout layout, TrainedModel model, Saturations saturations) : Scorer
    {
        private readonly GoldenCnn _cnn = new(layout, Unpack(model), saturations);
        private readonly NetworkScorer? _network = model.Design.Learner is null ? null : new(model, saturations);

        public override GoldenLearner? Learner => _network?.Learner;

        /// <summary>The window channel by channel, and then each layer's outputs.</summary>
        public override ReadOnlySpan<int> Trace => Enumerable.Range(0, _cnn.Stages[0].Length)
            .Select(i => _cnn.Stages[0][(i % layout.Window * layout.Channels) + (i / layout.Window)])
            .Concat(_cnn.Stages.Skip(1).SelectMany(stage => stage)).Select(value => (int)value).ToArray();

        public override int Score(Span<int> inputs, ReadOnlySpan<LabelledSample> window)
        {
            var outputs = _cnn.Run(window);
            for (int i = 0; i < inputs.Length; i++)
            {
                inputs[i] = outputs[i];
            }

            return _network?.Score(inputs, window) ?? inputs[0] << (Formats.ScoreBits - CnnFormats.SigmoidFraction);
        }

        public override void Load(TrainedModel model) => _cnn.Load(Unpack(model));
    }
}
