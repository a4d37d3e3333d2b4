using FogAccel.Model;

namespace FogAccel.Hdl.Core;

/// <summary>What one part of the core adds to <see cref="CoreCost"/>.</summary>
/// <param name="ScoreClocks">The most that the sequencer waits for the part in a decision.</param>
/// <param name="MemoryBits">The size of its RAMs.</param>
/// <param name="Multipliers">Its multipliers, with the one that it can share.</param>
/// <param name="LearningCycle">Clocks from a batch's first forward pass until its last weight is written.</param>
/// <param name="LearningClocks">All the clocks that it adds to a sample which the core learns from.</param>
internal readonly record struct PartCost(
    int ScoreClocks, int MemoryBits, int Multipliers = 0, int LearningCycle = 0, int LearningClocks = 0);

/// <summary>
/// Hardware that some designs have in fog_core and others lack: a unit of the classifier, or the learner. A part's
/// templates lie in its folder, and the one called <c>NAME_instance.v</c> wires it into fog_core.
/// </summary>
internal abstract class CorePart
{
    /// <summary>The NAME of <c>NAME_instance.v</c>, and of the probes that <c>verify</c> has for the part.</summary>
    public abstract string Name { get; }

    /// <summary>Its Verilog modules, each after those that it instantiates.</summary>
    public abstract IEnumerable<string> Modules { get; }

    public virtual IEnumerable<LookUpTable> Tables => [];

    /// <summary>The values that its templates and probes see, beside those of <see cref="CoreShape"/>.</summary>
    public virtual object View => new { };

    public abstract PartCost Cost { get; }

    /// <summary>What the part's memories hold at power-up, as values for its templates.</summary>
    public virtual object BuiltIn(TrainedModel model) => new { };
}
