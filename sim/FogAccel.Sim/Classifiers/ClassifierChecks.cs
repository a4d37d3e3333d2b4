using System.Diagnostics;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Classifiers.Thresholds;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Sim.Classifiers.Cnn;
using FogAccel.Sim.Classifiers.Network;
using FogAccel.Sim.Classifiers.Thresholds;
using FogAccel.Sim.Classifiers.Trees;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers;

/// <summary>
/// What <c>verify</c> needs from each kind of classifier: names for its internal values, a way to force its score, and
/// its own directed tests.
/// </summary>
internal abstract class ClassifierChecks(Design design)
{
    /// <summary>The verdict's name for the stage that compares the classifier's internal values.</summary>
    public virtual string Stage => "classifier";

    /// <summary>
    /// Whether a model that <see cref="ForceDecision"/> has set to "no freeze" also needs samples of zeros to decide
    /// so.
    /// </summary>
    public virtual bool NeedsZerosForNoFreeze => false;

    protected Design Design => design;

    public static ClassifierChecks Of(Design design) => design.Classifier switch
    {
        ThresholdClassifier => new ThresholdChecks(design),
        TreeClassifier trees => new TreeChecks(design, trees.Layout),
        CnnClassifier => new CnnChecks(design),
        NetworkClassifier => new NetworkChecks(design),
        var other => throw new UnreachableException($"{other.GetType().Name} has no {nameof(ClassifierChecks)}."),
    };

    /// <summary>
    /// The testbench's Verilog that reports a part's internal values, from harness/NAME_probes.sv.sbn. It is empty if
    /// the part has no such file.
    /// </summary>
    public static string ProbesOf(CorePart part, params object[] views)
    {
        var (assembly, name) = (typeof(ClassifierChecks).Assembly, $"Harness/{part.Name}_probes.sv.sbn");
        return assembly.GetManifestResourceInfo(name) is null
            ? ""
            : Templates.Render(assembly, name, [.. views, part.View]);
    }

    /// <summary>Names the value at an index of <see cref="Scorer.Trace"/>, for the report of a mismatch.</summary>
    public virtual string Describe(int index) => $"value {index}";

    public abstract ScoreDriver CreateScoreDriver(StimulusWriter stimulus);

    /// <summary>The directed tests of this kind of classifier, each with the name that a mismatch quotes.</summary>
    public virtual IEnumerable<(string Name, Action Run)> Checks(StimulusWriter stimulus) => [];

    /// <summary>Loads parameters with which the coming decision's inputs have these top 16 bits.</summary>
    public virtual void LoadInputs(StimulusWriter stimulus, int[] inputs) => stimulus.Normalise(inputs);

    /// <summary>
    /// Loads parameters with which the coming decision saturates, and so advances the saturation counter.
    /// </summary>
    public virtual void LoadSaturating(StimulusWriter stimulus) =>
        stimulus.Load(
            normalisation: design.Features.Select((_, n) => stimulus.NormalisationFor(n, 512, short.MaxValue)));

    /// <summary>
    /// Rewrites one word of a model. With all its words rewritten, the model calls every movement a freeze, or none.
    /// </summary>
    public abstract long ForceDecision(bool freeze, Register memory, int index, long value);
}
