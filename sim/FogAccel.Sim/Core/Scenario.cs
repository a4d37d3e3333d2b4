using FogAccel.Model;

namespace FogAccel.Sim;

/// <summary>The moves of <c>verify</c>: the user's samples, then a short tour of what they may leave idle.</summary>
internal static class Scenario
{
    private const int TourSamples = 1000;
    private const int JoltSamples = 64;
    private const int TrainingSteps = 8;

    public static IEnumerable<Move> For(TrainedModel model, IEnumerable<LabelledSample> samples, LearningMode mode) =>
    [
        new Move.ReadBack(), .. samples.Select(sample => new Move.Feed(sample, mode)), new Move.ReadBack(),
        .. Tour(model, samples),
    ];

    /// <summary>A reset, a load and training through the bus, and each learning mode on a stream that stalls.</summary>
    public static IEnumerable<Move> Tour(TrainedModel model, IEnumerable<LabelledSample> samples)
    {
        var random = new Random(1);
        List<Move.Feed> feeds =
        [
            .. WithStopAndJolt([.. samples.Take(TourSamples)], model.Design.LongestWindow).Select((sample, n) =>
                new Move.Feed(sample, n % 4 == 0 ? LearningMode.Supervised : LearningMode.Unsupervised)
                {
                    Gap = random.Next(3),
                    Stall = random.Next(3),
                    Contended = random.Next(8) == 0,
                    Counted = false,
                }),
        ];
        if (feeds.Count == 0)
        {
            return [];
        }

        return
        [
            new Move.Interrupt(feeds[0], 40, Inverted(model)), new Move.ReadBack(), feeds[0],
            new Move.Interrupt(feeds[0], 0, model), .. feeds, .. Training(model.Design, random), new Move.ReadBack(),
            new Move.Reset(), feeds[0], new Move.ReadBack(),
        ];
    }

    // A dead stop tries the gate's memory, and a square wave at full scale tries the clipping.
    private static IEnumerable<LabelledSample> WithStopAndJolt(List<LabelledSample> samples, int window)
    {
        static Sample Everywhere(short count) => new(count, count, count, count, count, count);

        var jolt = Enumerable.Range(0, JoltSamples)
            .Select(n => Everywhere(n / 8 % 2 == 0 ? short.MaxValue : short.MinValue));
        var stop = Enumerable.Repeat(Everywhere(0), window + JoltSamples);
        var ending = jolt.Concat(stop).Select(sample => new LabelledSample(sample, Label.Freeze));
        return samples.Count == 0 ? [] : [.. samples, .. ending];
    }

    private static IEnumerable<Move> Training(Design design, Random random)
    {
        int limit = 1 << (design.Network.WordBits - 1);
        Move Step(int n) => n == TrainingSteps / 2 ? new Move.Forget() : new Move.Train(new TrainingStep(
            [.. design.Features.Select(_ => random.Next(-limit, limit))], Freeze: n % 2 == 1, Settle: n % 3 == 0));

        return design.HasNetwork ? Enumerable.Range(0, TrainingSteps).Select(Step) : [];
    }

    // Flips every bit that may be flipped, so that one which the bus cannot write shows.
    private static TrainedModel Inverted(TrainedModel model) => new(
        model.Design,
        [.. model.Normalisation.Select(each => each with { Offset = ~each.Offset, Gain = ~each.Gain })],
        [.. model.Weights.Select(value => ~value)],
        [.. model.Anchors.Select(value => ~value)],
        [.. model.References.Select(value => ~value)],
        model.Provenance);
}
