namespace FogAccel.Board;

/// <summary>The first value in which a node differed from the golden model during a replay.</summary>
/// <param name="Sample">The sample's number, from 0. The model is compared after the last.</param>
/// <param name="Item">What differs.</param>
/// <param name="Golden">The golden model's value.</param>
/// <param name="Node">The node's value.</param>
public sealed record ReplayMismatch(long Sample, string Item, long Golden, long Node)
{
    /// <inheritdoc/>
    public override string ToString() => $"sample {Sample}, {Item}: the golden model has {Golden}, the node {Node}";
}

/// <summary>The outcome of streaming samples through a node and comparing it with the golden model.</summary>
/// <param name="Samples">Samples whose score, decision and cue were compared.</param>
/// <param name="Unchecked">Samples that the node took, but whose answer the line lost.</param>
/// <param name="Steps">Gradient steps that the golden model took.</param>
/// <param name="Mismatches">Values that differ, the words of the final model included.</param>
/// <param name="FirstMismatch">The first value that differs, if any does.</param>
public sealed record ReplayResult(long Samples, long Unchecked, long Steps, long Mismatches,
    ReplayMismatch? FirstMismatch)
{
    /// <summary>Something was compared, and nothing differed.</summary>
    public bool Ok => Mismatches == 0 && Samples > 0;

    internal string? Warning { get; init; }
}
