using System.Collections.Immutable;
using FogAccel.Hdl.Core;
using FogAccel.Model.Designs;
using FogAccel.Model.Features;
using FogAccel.Model.Models;
using FogAccel.Sim.Core;
using FogAccel.Study;
using FsCheck;
using FsCheck.Fluent;

namespace FogAccel.Tests.Support;

/// <summary>A random model, and stimulus with full scale, silence, steps, stalls, jumps and resets.</summary>
internal sealed record RandomTrial(TrainedModel Model, IReadOnlyList<Transaction> Moves)
{
    private const int Stretches = 8;

    private static Gen<short> Extreme => Gen.Elements<short>(short.MinValue, short.MaxValue, short.MaxValue, 0, -1);

    private static Gen<short> AnyCount => Gen.Choose(short.MinValue, short.MaxValue).Select(count => (short)count);

    /// <summary>The trial of a seed. Without a design it draws one, which for every fifth seed is a CNN.</summary>
    public static RandomTrial Draw(ulong seed, Design? design = null) =>
        (design is not null ? Gen.Constant(design) : seed % 5 == 0 ? RandomCnns.Any : RandomDesigns.Any)
            .SelectMany(For).Sample(1, new Rnd(seed), 100)[0];

    /// <summary>Lints the Verilog with both tools and verifies it. Null if all is well.</summary>
    public async Task<string?> FindFaultAsync()
    {
        string warnings = await Linters.RunAsync(Model);
        var verdict = await new CoreVerifier(Model) { Optimisation = "-O1" }.RunAsync(Moves);
        var cost = CoreCost.Of(Model.Design);
        string? fault = warnings != "" ? warnings
            : !verdict.Ok ? verdict.Failure
            : verdict.Clocks.LearningCycle != cost.LearningCycle || verdict.Clocks.BusyPerSample > cost.BusyClocks
                ? $"{verdict.Clocks} were seen, and {cost} foretold"
            : null;
        return fault is null ? null : $"{fault}\n{DesignText.Write(Model.Design.Tables, comments: false)}";
    }

    private static Gen<RandomTrial> For(Design design) =>
        from model in Gen.OneOf(Gen.Constant(Trainer.OnSyntheticWalk(design)), WildModel(design))
        from before in Stretch(design).ListOf(Stretches)
        from after in Stretch(design).ListOf(Stretches)
        from interruptAfter in Gen.Choose(0, CoreCost.Of(design).BusyClocks)
        from other in WildModel(design)
        let feeds = before.SelectMany(stretch => stretch).ToList()
        let freeze = feeds[^1].Input with { Label = Label.Freeze }
        let interrupted = feeds[^1] with { Mode = LearningMode.Supervised, Input = freeze }
        select new RandomTrial(model,
        [
            .. feeds, new Transaction.ReadBack(), new Transaction.ResetMidSample(interrupted, interruptAfter, other),
            .. after.SelectMany(stretch => stretch), new Transaction.Reset(), new Transaction.ReadBack(),
            .. Scenario.ClosingChecks(model, feeds.Take(3).Select(feed => feed.Input)),
        ]);

    // Anything that the registers can hold, trained or not.
    private static Gen<TrainedModel> WildModel(Design design)
    {
        int inputs = design.Classifier.Inputs, driftLimit = design.Learner?.Presses?.DriftLimit ?? 0;
        Gen<List<int>> Words(int count, int bits) =>
            Gen.OneOf(
                Gen.Choose(-1 << (bits - 3), 1 << (bits - 3)),
                Gen.Choose(-1 << (bits - 2), (1 << (bits - 2)) - 1).Select(half => 2 * half),
                Gen.Elements(-1 << (bits - 1), ~(-1 << (bits - 1)))).ListOf(count);
        Gen<Normalisation> Normalise(Feature feature) =>
            from shift in feature.Log ? Gen.Constant(0) : Gen.OneOf(Gen.Choose(0, 24), Gen.Choose(0, 63))
            from offset in AnyCount
            from gain in Gen.OneOf(AnyCount.Select(count => (int)count), Gen.Choose(1, 200))
            select new Normalisation(shift, offset, gain);

        return from normalisation in Gen.CollectToList(design.Features.Select(Normalise))
               from weights in Words(design.WeightCount, design.Network.WeightBits)
               from anchors in Words(2 * design.AnchorsPerClass * inputs, design.Network.WordBits)
               from references in Words(design.Learner is not null ? 2 * inputs : 0, design.Network.WordBits)
               from drift in Gen.Choose(-driftLimit, driftLimit).ListOf(design.WeightCount)
               from parameters in Gen.CollectToList(design.Classifier.Memories.Select(memory =>
                   Words(memory.Count, memory.Bits).Select(words => (memory.Name, Words: words.ToImmutableArray()))))
               select new TrainedModel(
                   design, [.. normalisation], [.. weights], [.. anchors], [.. references], new("random", [], [], 0))
               {
                   Drift = [.. drift],
                   Parameters = parameters.ToImmutableDictionary(each => each.Name, each => each.Words),
               };
    }

    private static Gen<IEnumerable<Transaction.Feed>> Stretch(Design design) =>
        from length in Gen.Choose(20, 40 + (design.LongestWindow / 2))
        from samples in Samples(design, length)
        from mode in Gen.Elements(
            LearningMode.Off, LearningMode.Supervised, LearningMode.Supervised, LearningMode.Unsupervised)
        from pressAt in design.Button is null ? Gen.Constant(length) : Gen.Choose(0, 2 * length)
        from label in Gen.Elements(Label.Unknown, Label.Freeze, Label.Freeze, Label.NoFreeze, Label.NoFreeze)
        from jumps in Gen.Choose(0, 11)
        from waits in Gen.Elements(0, 0, 1, 7).Two().ListOf(length)
        let presses = pressAt < length
        let inputs = samples.Select((sample, n) => sample with
        {
            Label = presses && n != pressAt ? Label.Unknown : label,
            StartsSegment = jumps == 0 && n == 0,
        })
        select inputs.Zip(waits).Select(each => new Transaction.Feed(each.First, presses ? LearningMode.Button : mode)
        {
            Gap = each.Second.Item1,
            Stall = each.Second.Item2,
            Contended = each.Second is (1, 1),
            Counted = each.Second is not (1, 1),
        });

    private static Gen<IEnumerable<LabelledSample>> Samples(Design design, int length)
    {
        Gen<LabelledSample> Of(Gen<short> counts) =>
            counts.ListOf(design.SensorSet.Words).Select(words => LabelledSample.Of([.. words]));

        var silence = Gen.Constant(Enumerable.Repeat(design.SensorSet.Everywhere(default), length));
        var step = Of(Gen.OneOf(Extreme, AnyCount)).Select(level => Enumerable.Repeat(level, length));
        var noise = Of(Gen.OneOf(Extreme, AnyCount)).ListOf(length).Select(samples => samples.AsEnumerable());
        var fullScaleSquare =
            from levels in Of(Extreme).Two()
            from half in Gen.Elements(1, 2, 4, 16)
            select Enumerable.Range(0, length).Select(n => n / half % 2 == 0 ? levels.Item1 : levels.Item2);
        var walk = Gen.Choose(0, 30 * design.SampleRate)
            .Select(start => SyntheticWalk.Samples(design).Skip(start).Take(length));
        return Gen.OneOf(silence, step, noise, fullScaleSquare, walk, walk);
    }
}
