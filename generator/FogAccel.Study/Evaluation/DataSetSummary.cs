using System.Text.Json.Serialization;

namespace FogAccel.Study.Evaluation;

/// <summary>The subjects of one study. Laboratory tasks and daily life mean little when pooled.</summary>
internal sealed class DataSetSummary(string name, EvaluationResult part)
{
    public string DataSet => name;

    public int Subjects => part.Subjects.Count;

    public CueTally Cueing { get; } = part.Cueing;

    /// <summary>Means over the subjects.</summary>
    public Metrics Mean { get; } = part.Mean;

    /// <summary>The share of all decisions outside episodes that say freeze.</summary>
    public double? Flagged => Metrics.Share(part.Counts.Fp, part.Counts.Others);

    /// <summary>Where the model was adapted to each subject: the same samples, scored before it was.</summary>
    public DataSetSummary? Before { get; } = part.Before is { } before ? new DataSetSummary(name, before) : null;

    /// <summary>The simulated wearers' presses, where the model was adapted by the button.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ButtonTally? Button { get; } = part.Subjects[0].Button is null
        ? null
        : ButtonTally.Sum([.. part.Subjects.Select(subject => subject.Button!)]);
}
