using System.Globalization;
using System.Text.Json;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Tables;

/// <summary>What the <c>_motion.json</c> files of a BIDS recording say. For each key, the closest file holds.</summary>
internal sealed class BidsMetadata
{
    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly Dictionary<string, (string File, string Text)> _values = new(StringComparer.OrdinalIgnoreCase);

    public BidsMetadata(string recording)
    {
        Files = [.. BidsName.Sidecars(recording, "motion.json")];
        foreach (string file in Files)
        {
            Read(file);
        }

        NominalRate = Rate("SamplingFrequency");
        EffectiveRate = Rate("SamplingFrequencyEffective");
        if (Find("MissingValues") is var (path, mark) && NumberReader.IsNumber(mark))
        {
            Warnings = [$"{path} says that {mark} marks a missing value, but it is read as a number. Write n/a."];
        }
    }

    public IReadOnlyList<string> Files { get; }

    public double? NominalRate { get; }

    /// <summary>The rate that was measured.</summary>
    public double? EffectiveRate { get; }

    public IReadOnlyList<string> Warnings { get; } = [];

    private void Read(string file)
    {
        try
        {
            using var document = JsonDocument.Parse(TextFile.Read(file), Lenient);
            foreach (var property in document.RootElement.EnumerateObject())
            {
                _values.TryAdd(property.Name.Trim(), (file, property.Value.ToString().Trim()));
            }
        }
        catch (JsonException error)
        {
            throw FogAccelException.BadInput($"{file}, line {error.LineNumber + 1}: it is not valid JSON.");
        }
        catch (InvalidOperationException)
        {
            throw FogAccelException.BadInput($"{file}: it must be one JSON object, with keys in valid Unicode.");
        }
    }

    private (string File, string Text)? Find(string key) =>
        _values.TryGetValue(key, out var value) && !Cells.IsMissing(value.Text) ? value : null;

    private double? Rate(string key)
    {
        if (Find(key) is not var (file, text))
        {
            return null;
        }

        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double rate);
        return isNumber && rate is >= Limits.LowestRate and <= Limits.HighestRate
            ? rate
            : throw FogAccelException.BadInput($"{file}: {key} \"{Cells.Show(text)}\" is no number from " +
                $"{Limits.LowestRate} to {Limits.HighestRate:N0}.");
    }
}
