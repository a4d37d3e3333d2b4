using FogAccel.Hdl.Classifiers.Cnn;
using FogAccel.Hdl.Classifiers.Network;
using FogAccel.Hdl.Classifiers.Thresholds;
using FogAccel.Hdl.Classifiers.Trees;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Learning;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Classifiers.Thresholds;
using FogAccel.Model.Classifiers.Trees;

namespace FogAccel.Hdl.Classifiers;

/// <summary>
/// The hardware of a classifier. Most kinds have one unit, and a CNN that learns has two in a row. The last unit
/// drives fog_core's <c>score</c>.
/// </summary>
internal abstract class ClassifierUnit : CorePart
{
    /// <summary>
    /// The state in which fog_sequencer waits for the unit, between the wires STATE_start and STATE_done. Null for
    /// a unit that takes no time of its own.
    /// </summary>
    public virtual string? SequencerState => null;

    /// <summary>The multiplier that the unit gives up in a design where fog_multiplier serves several.</summary>
    public virtual MultiplierUser? SharedMultiplier => null;

    /// <summary>The 16 by 16 multipliers that the unit takes if it shares none, with a single lane.</summary>
    public virtual int MultiplierBlocks => 0;

    /// <summary>The units of a design's classifier, in the order in which they work.</summary>
    public static IReadOnlyList<ClassifierUnit> Of(Design design) => design.Classifier switch
    {
        NetworkClassifier => [new NetworkUnit(design)],
        ThresholdClassifier => [new ThresholdUnit()],
        TreeClassifier trees => [new TreeUnit(trees.Layout)],
        CnnClassifier when LearnerPart.IsIn(design) =>
            [new CnnUnit(design, feedsNetwork: true), new NetworkUnit(design)],
        CnnClassifier => [new CnnUnit(design, feedsNetwork: false)],
        var other => throw new NotSupportedException($"{other.GetType().Name} has no hardware unit."),
    };
}
