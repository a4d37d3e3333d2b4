using FogAccel.Model.Features;
using static FogAccel.Hdl.Features.Instruction;

namespace FogAccel.Hdl.Features;

/// <summary>
/// Compiles the running averages of features, and lays out fog_average_ram, which keeps them. A measure is worked
/// out once, however many averages follow it.
/// </summary>
internal sealed class AverageCompiler(IReadOnlyList<Feature> features)
{
    private readonly List<string> _words = [];
    private readonly Dictionary<FeatureSettings, int> _measures = [];
    private int? _scratch;

    /// <summary>What each word of fog_average_ram holds.</summary>
    public IReadOnlyList<string> Words => _words;

    /// <summary>The code that leaves a feature in the accumulator, given the code of its measure.</summary>
    public IEnumerable<Instruction> Compile(Feature feature, Instruction[] measure)
    {
        var code = MeasureOrRecall(feature, measure);
        return feature.Average is { } average ? [.. code, .. UpdateAverage(feature, average)] : code;
    }

    private static Instruction[] Times(Operation operation, int times) => times > 0 ? [Repeat(operation, times)] : [];

    // The first feature that needs a measure works it out, and keeps it if averages of it follow.
    private Instruction[] MeasureOrRecall(Feature feature, Instruction[] measure)
    {
        var key = feature.Measure;
        if (_measures.TryGetValue(key, out int word))
        {
            return [At(Operation.Recall, word)];
        }

        var users = features.Where(other => other.Measure == key).ToList();
        if (users.Count == 1 || users.All(user => user.Average is null))
        {
            return measure;
        }

        word = Allocate($"the measure of {feature.Name}");
        _measures[key] = word;
        return [.. measure, At(Operation.Keep, word)];
    }

    // average += weight * (measure - average)
    private Instruction[] UpdateAverage(Feature feature, Average average)
    {
        int word = Allocate(feature.Name);
        return
        [
            .. Times(Operation.Double, feature.AverageFraction), At(Operation.Gap, word), .. Weigh(average),
            At(Operation.Recall, word), At(Operation.Keep, word),
            .. Times(Operation.Halve, feature.Log ? feature.AverageFraction : 0),
        ];
    }

    // Multiplies the gap by the average's weight with shifts and additions: Horner's rule, from the lowest bit up.
    // Rounding down at each step equals rounding down once.
    private IEnumerable<Instruction> Weigh(Average average)
    {
        if (average.Weight > 1)
        {
            _scratch ??= Allocate("the gap that is being weighted");
            yield return At(Operation.Keep, _scratch.Value);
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

    private int Allocate(string meaning)
    {
        _words.Add(meaning);
        return _words.Count - 1;
    }
}
