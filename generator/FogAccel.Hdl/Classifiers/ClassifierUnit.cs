using FogAccel.Hdl.Classifiers.Cnn;
using FogAccel.Hdl.Classifiers.Network;
using FogAccel.Hdl.Classifiers.Thresholds;
using FogAccel.Hdl.Classifiers.Trees;
using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Classifiers.Thresholds;
using FogAccel.Model.Classifiers.Trees;

namespace FogAccel.Hdl.Classifiers;

/// <summary>A constant table, which becomes a module from fog_table.</summary>
internal sealed record LookUpTable(string Name, string Purpose, int Width, int[] Entries);

/// <summary>What a unit adds to <see cref="CoreCost"/>.</summary>
/// <param name="ScoreClocks">The most that the sequencer waits for it in a decision.</param>
/// <param name="MemoryBits">Its RAMs.</param>
/// <param name="Multipliers">Its multipliers, the one that it can share included.</param>
/// <param name="LearningCycle">From a batch's first forward pass to its last weight written.</param>
/// <param name="LearningClocks">All that a lesson adds to a sample.</param>
internal readonly record struct UnitCost(
    int ScoreClocks, int MemoryBits, int Multipliers = 0, int LearningCycle = 0, int LearningClocks = 0);

/// <summary>A classifier's hardware, or one link of it. The last link drives fog_core's <c>score</c>.</summary>
internal abstract class ClassifierUnit
{
    /// <summary>
    /// Its part of fog_core is the template <c>NAME.v</c>: with <c>head</c> its constants, and else its instances.
    /// </summary>
    public abstract string Name { get; }

    /// <summary>The sequencer's state for it, with the wires STAGE_start and STAGE_done; null if it has none.</summary>
    public virtual string? Stage => null;

    /// <summary>From the leaves up.</summary>
    public abstract IEnumerable<string> Modules { get; }

    public virtual IEnumerable<LookUpTable> Tables => [];

    /// <summary>What its templates and probes see, beside <see cref="CoreShape"/>.</summary>
    public virtual object View => new { };

    public abstract UnitCost Cost { get; }

    /// <summary>The multiplier that it gives up where fog_multiplier serves the units in turn.</summary>
    public virtual MultiplierUser? SharedMultiplier => null;

    /// <summary>The 16 by 16 multipliers that it takes if it shares none, with a single lane.</summary>
    public virtual int MultiplierBlocks => 0;

    /// <summary>The links, in the order in which they work.</summary>
    public static IReadOnlyList<ClassifierUnit> Of(Design design) => design.Classifier switch
    {
        ThresholdClassifier => [new ThresholdUnit()],
        TreeClassifier trees => [new TreeUnit(trees.Layout)],
        CnnClassifier { Learner: not null } => [new CnnUnit(design), new NetworkUnit(design)],
        CnnClassifier => [new CnnUnit(design)],
        _ => [new NetworkUnit(design)],
    };

    /// <summary>What its memories hold at power-up, for its templates.</summary>
    public virtual object BuiltIn(TrainedModel model) => new { };
}
