using FogAccel.Hdl.Classifiers;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Classifiers.Thresholds;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Sim.Classifiers.Cnn;
using FogAccel.Sim.Classifiers.Network;
using FogAccel.Sim.Classifiers.Thresholds;
using FogAccel.Sim.Classifiers.Trees;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers;

/// <summary>How <c>verify</c> looks into a kind of classifier, and steers it.</summary>
internal abstract class ClassifierChecks(Design design)
{
    /// <summary>What a verdict calls the values of <see cref="Scorer.Trace"/>.</summary>
    public virtual string Stage => "classifier";

    /// <summary>Whether the model from <see cref="Deciding"/> that finds no freeze needs a still sensor to.</summary>
    public virtual bool CalmNeedsStillness => false;

    protected Design Design => design;

    public static ClassifierChecks Of(Design design) => design.Classifier switch
    {
        ThresholdClassifier => new ThresholdChecks(design),
        TreeClassifier trees => new TreeChecks(design, trees.Layout),
        CnnClassifier => new CnnChecks(design),
        _ => new LearningChecks(design),
    };

    /// <summary>The part of the core's bench that reports on a unit: harness/NAME_probes.sv, if there is one.</summary>
    public static string ProbesOf(ClassifierUnit unit, params object[] views)
    {
        var (assembly, name) = (typeof(ClassifierChecks).Assembly, $"Harness/{unit.Name}_probes.sv.sbn");
        return assembly.GetManifestResourceInfo(name) is null
            ? ""
            : Templates.Render(assembly, name, [.. views, unit.View]);
    }

    /// <summary>Says which value of the trace an index stands for.</summary>
    public virtual string Describe(int index) => $"value {index}";

    public abstract ScoreLever Lever(StimulusWriter pilot);

    /// <summary>Its own closing checks.</summary>
    public virtual IEnumerable<(string Name, Action Run)> Checks(StimulusWriter pilot) => [];

    /// <summary>Loads what makes these the top 16 bits of each input in the coming decision.</summary>
    public virtual void Give(StimulusWriter pilot, int[] inputs) => pilot.Normalise(inputs);

    /// <summary>Loads what makes the coming decision count saturations.</summary>
    public virtual void Clip(StimulusWriter pilot) =>
        pilot.Load(normalisation: design.Features.Select((_, n) => pilot.Giving(n, 512, short.MaxValue)));

    /// <summary>What a word of any model becomes in one that takes whatever moves for a freeze, or nothing.</summary>
    public abstract long Deciding(bool freeze, Register memory, int index, long value);
}
