using System.Collections.Immutable;
using System.IO.Hashing;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Designs;
using FogAccel.Model.Learning;

namespace FogAccel.Model.Models;

/// <summary>The model file: JSON that holds the design, the trained numbers, and a checksum of those numbers.</summary>
internal static partial class ModelFile
{
    private const int CurrentFormat = 1;

    // This default is left out, so that hosts from before the wearer's button still read the file.
    private const string Rater = "button = \"rater\"";

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        PropertyNameCaseInsensitive = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        NewLine = "\n",
    };

    public static string Write(TrainedModel model)
    {
        var design = model.Design;
        int inputs = design.Classifier.Inputs;
        int hiddenWeights = design.Learner?.HiddenWeightCount ?? 0;
        var contents = new Contents(
            CurrentFormat,
            [.. DesignText.Write(design.Tables, comments: false).TrimEnd().Split('\n').Where(line => line != Rater)],
            model.Provenance,
            [.. model.Normalisation],
            [.. model.Weights[..hiddenWeights].Chunk(inputs + 1)],
            [.. model.Weights[hiddenWeights..]],
            [.. model.Anchors.Chunk(inputs)],
            [.. model.References.Chunk(inputs)],
            Checksum(model))
        {
            Drift = model.Drift.IsEmpty ? null : [.. model.Drift],
            Parameters = model.Parameters.IsEmpty ? null : design.Classifier.Memories.ToDictionary(
                memory => memory.Name, memory => model.Parameters[memory.Name].Chunk(memory.Row).ToArray()),
        };

        // One vector a line reads, and diffs, better than one number a line.
        return RowOfNumbers().Replace(JsonSerializer.Serialize(contents, Options), row =>
            $"[{string.Join(", ", row.Groups[1].Value.Split(',', StringSplitOptions.TrimEntries))}]") + "\n";
    }

    public static TrainedModel Parse(string text, string source)
    {
        var contents = Deserialise(text, source);
        var design = Design.Parse(string.Join('\n', contents.Design), $"{source}, design");
        var (inputs, word, weight) = (design.Classifier.Inputs, design.Network.WordBits, design.Network.WeightBits);
        var (hidden, classes) = design.Learner is { } learner ? (learner.Hidden, 2) : (0, 0);

        int[] Numbers(string key, int[]?[] rows, int rowCount, int length, int bits) =>
            rows.Length == rowCount
            && rows.All(row => row?.Length == length && row.All(n => Fixed.Saturate(n, bits) == n))
                ? [.. rows.SelectMany(row => row!)]
                : throw Damaged(source, $"{key} must be {rowCount} by {length} numbers of {bits} bits");

        // Rows are only for the eye, and the last may be short.
        ImmutableArray<int> Words(ParameterMemory memory)
        {
            int[] words = [.. (contents.Parameters?.GetValueOrDefault(memory.Name) ?? []).SelectMany(row => row ?? [])];
            return [.. Numbers($"parameters.{memory.Name}", [words], 1, memory.Count, memory.Bits)];
        }

        Numbers(
            "normalisation", [.. contents.Normalisation.Select(Fields)], design.Features.Count, 3, Formats.NormalBits);
        if (design.Features.Zip(contents.Normalisation).Any(pair =>
            pair.Second.Shift < 0 || pair.Second.Shift >= (pair.First.Log ? 1 : 1 << Formats.ShiftBits)))
        {
            throw Damaged(source, "a shift in normalisation is out of range");
        }

        int driftCount = design.Learner?.Presses is null ? 0 : design.WeightCount;
        var model = new TrainedModel(
            design,
            [.. contents.Normalisation],
            [
                .. Numbers("hidden_weights", contents.HiddenWeights, hidden, inputs + 1, weight),
                .. Numbers("output_weights", [contents.OutputWeights], 1, hidden > 0 ? hidden + 1 : 0, weight),
            ],
            [.. Numbers("anchors", contents.Anchors, 2 * design.AnchorsPerClass, inputs, word)],
            [.. Numbers("references", contents.References, classes, inputs, word)],
            contents.TrainedOn)
        {
            Drift = contents.Drift is null
                ? []
                : [.. Numbers("drift", [contents.Drift], 1, driftCount, PressLayout.DriftBits)],
            Parameters = design.Classifier.Memories.ToImmutableDictionary(memory => memory.Name, Words),
        };
        return Checksum(model).Equals(contents.Checksum, StringComparison.OrdinalIgnoreCase)
            ? model
            : throw Damaged(source, "its checksum does not match its design and numbers");
    }

    /// <summary>Eight hex digits that cover the trained numbers and the design keys that they depend on.</summary>
    public static string Checksum(TrainedModel model)
    {
        int[] numbers =
        [
            (int)model.Design.ModelFingerprint, .. model.Normalisation.SelectMany(Fields),
            .. model.Weights, .. model.Anchors, .. model.References, .. model.Drift,
            .. model.Design.Classifier.Memories.SelectMany(memory => model.Parameters[memory.Name]),
        ];
        string text = JsonSerializer.Serialize(numbers);
        return $"{Crc32.HashToUInt32(Encoding.ASCII.GetBytes(text)):x8}";
    }

    private static int[] Fields(Normalisation normalisation) =>
        [normalisation.Shift, normalisation.Offset, normalisation.Gain];

    private static Contents Deserialise(string text, string source)
    {
        try
        {
            var root = JsonNode.Parse(text, new JsonNodeOptions { PropertyNameCaseInsensitive = true }) as JsonObject;
            if (root?["format"] is not JsonValue value || !value.TryGetValue(out int format) || format < 1)
            {
                throw FogAccelException.BadInput($"{source}: not a model file: it has no format number.");
            }

            return format <= CurrentFormat
                ? JsonSerializer.Deserialize<Contents>(text, Options)!
                : throw FogAccelException.BadInput(
                    $"{source}: model format {format} needs a newer fogaccel; this one reads up to {CurrentFormat}.");
        }
        catch (JsonException error)
        {
            string where = error.Path is null or "$"
                ? "it is not whole, valid JSON with every key"
                : $"{error.Path} is wrong";
            throw Damaged($"{source}:{error.LineNumber + 1}", where);
        }
        catch (ArgumentException)
        {
            throw Damaged(source, "a key stands twice");
        }
    }

    private static FogAccelException Damaged(string place, string cause) =>
        FogAccelException.BadInput($"{place}: the model file is damaged: {cause}. Restore it, or train it again.");

    [GeneratedRegex(@"\[\n([-\d,\s]+)\]")]
    private static partial Regex RowOfNumbers();

    private sealed record Contents(
        int Format,
        string[] Design,
        Provenance TrainedOn,
        Normalisation[] Normalisation,
        int[][] HiddenWeights,
        int[] OutputWeights,
        int[][] Anchors,
        int[][] References,
        [property: JsonPropertyOrder(1)] string Checksum)
    {
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public Dictionary<string, int[][]>? Parameters { get; init; }

        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public int[]? Drift { get; init; }
    }
}
