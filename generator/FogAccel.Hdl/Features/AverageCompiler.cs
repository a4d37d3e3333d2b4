using FogAccel.Model.Features;
using static FogAccel.Hdl.Features.Instruction;

namespace FogAccel.Hdl.Features;

/// <summary>
/// The part of the feature compiler that gives features their memory. It lays out fog_average_ram, and takes a
/// measure once however many averages follow it.
/// </summary>
internal sealed class AverageCompiler(IReadOnlyList<Feature> features)
{
    private readonly List<string> _words = [];
    private readonly Dictionary<FeatureSettings, int> _measures = [];
    private int? _scratch;

    /// <summary>What each word of the memory holds.</summary>
    public IReadOnlyList<string> Words => _words;

    /// <summary>The code that leaves a feature in the accumulator, given the code of its measure.</summary>
    public IEnumerable<Instruction> Compile(Feature feature, Instruction[] measure) =>
        [.. Shared(feature, measure), .. feature.Average is { } average ? Follow(feature, average) : []];

    private static Instruction[] Times(Operation operation, int times) => times > 0 ? [Repeat(operation, times)] : [];

    private Instruction[] Shared(Feature feature, Instruction[] measure)
    {
        var key = feature.Measure;
        if (_measures.TryGetValue(key, out int word))
        {
            return [At(Operation.Recall, word)];
        }

        var users = features.Where(other => other.Measure == key).ToList();
        return users.Count > 1 && users.Any(user => user.Average is not null)
            ? [.. measure, At(Operation.Keep, _measures[key] = Allot($"the measure of {feature.Name}"))]
            : measure;
    }

    private Instruction[] Follow(Feature feature, Average average)
    {
        int word = Allot(feature.Name);
        return
        [
            .. Times(Operation.Double, feature.AverageFraction), At(Operation.Gap, word), .. Weigh(average),
            At(Operation.Recall, word), At(Operation.Keep, word),
            .. Times(Operation.Halve, feature.Log ? feature.AverageFraction : 0),
        ];
    }

    // Horner's rule from the weight's lowest bit up. Rounding down at each step equals rounding down once.
    private IEnumerable<Instruction> Weigh(Average average)
    {
        if (average.Weight > 1)
        {
            yield return At(Operation.Keep, _scratch ??= Allot("the gap that is being weighted"));
        }

        for (int rest = average.Weight - 1; rest > 0; rest--)
        {
            int zeros = int.TrailingZeroCount(rest);
            rest >>= zeros;
            yield return Repeat(Operation.Halve, zeros);
            yield return At(Operation.Recall, _scratch!.Value);
        }

        yield return Repeat(Operation.Halve, average.GuardBits);
    }

    private int Allot(string meaning)
    {
        _words.Add(meaning);
        return _words.Count - 1;
    }
}
