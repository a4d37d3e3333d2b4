using System.Text.Json.Serialization;
using FogAccel.Model.Classifiers;

namespace FogAccel.Study.Evaluation;

/// <summary>What a design's core costs, counted from its schedules and not measured.</summary>
/// <param name="DecisionClocks">The most clocks for a sample that gets a decision, without learning.</param>
/// <param name="BusyClocks">The most clocks for such a sample, with learning.</param>
/// <param name="MemoryBits">The RAMs; the constant tables are left out.</param>
/// <param name="Multipliers">The multipliers, of any width.</param>
internal sealed record HardwareCost(int DecisionClocks, int BusyClocks, int MemoryBits, int Multipliers);

/// <summary>By how much a design's mean AUROC on a data set exceeds the first design's, subject by subject.</summary>
internal sealed record AurocGain(string DataSet, double? Mean, Interval? Interval);

/// <summary>One design of a comparison.</summary>
internal sealed class ComparedDesign(string name, EvaluationResult scored, HardwareCost cost)
{
    /// <summary>The file or preset as the user named it, since two files may give their designs one name.</summary>
    public string Design => name;

    public ClassifierKind Classifier => scored.Design.Decision.Classifier;

    public int SampleRate => scored.Design.SampleRate;

    public double DecisionsPerSecond => 1 / scored.Design.DecisionS;

    public HardwareCost Cost => cost;

    /// <summary>Its gain over the first design in each data set; empty for the first design.</summary>
    public IReadOnlyList<AurocGain> AurocGains { get; set; } = [];

    /// <summary>What <c>evaluate</c> gives for this design alone.</summary>
    public required Summary Evaluation { get; init; }

    [JsonIgnore]
    public EvaluationResult Scored => scored;
}

/// <summary>Designs on the same subjects and folds. Its properties are the keys of <c>evaluate --json</c>.</summary>
internal sealed class Comparison
{
    public Comparison(IReadOnlyList<ComparedDesign> designs)
    {
        Designs = designs;
        foreach (var design in designs.Skip(1))
        {
            design.AurocGains = [.. design.Scored.ByDataSet().Select(set => Gain(set.Name, set.Part))];
        }

        Warnings = [.. FindWarnings()];
    }

    public IReadOnlyList<ComparedDesign> Designs { get; }

    /// <summary>Warnings of whatever keeps the designs' figures from being comparable.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public IReadOnlyList<string> Credits => [.. Designs.SelectMany(design => design.Evaluation.Credits).Distinct()];

    private EvaluationResult First => Designs[0].Scored;

    private AurocGain Gain(string dataSet, EvaluationResult part)
    {
        double[] gains = [.. part.Subjects
            .Join(First.Subjects, own => own.Name, first => first.Name,
                (own, first) => own.Metrics.Auroc - first.Metrics.Auroc)
            .OfType<double>()];
        return gains.Length == 0 ? new AurocGain(dataSet, null, null) : new AurocGain(
            dataSet, gains.Average(),
            Bootstrap.IntervalOf(
                Bootstrap.Resample(gains, part.Protocol.Seed).Select(draw => (double?)draw.Average())));
    }

    private IEnumerable<string> FindWarnings()
    {
        static (double, double) Target(EvaluationResult of) =>
            (of.Design.Training.PreOnsetS, of.Design.Training.MergeGapS);
        static IEnumerable<string> Names(EvaluationResult of) => of.Subjects.Select(subject => subject.Name);

        foreach (var other in Designs.Skip(1))
        {
            string both = $"{Designs[0].Design} and {other.Design}";
            if (Target(other.Scored) != Target(First))
            {
                yield return $"{both} differ in training.pre_onset_s or training.merge_gap_s, so each is scored "
                    + "against a target of its own.";
            }

            if (!Names(other.Scored).SequenceEqual(Names(First)))
            {
                yield return $"{both} could not be scored on the same subjects.";
            }
        }
    }
}
