using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Trees;

namespace FogAccel.Hdl.Classifiers.Trees;

/// <summary>The hardware of a tree ensemble: one engine that walks the trees in turn, with no multiplier.</summary>
internal sealed class TreeUnit(TreeLayout layout) : ClassifierUnit
{
    private const int ClocksPerSplit = 2;

    public override string Name => "trees";

    public override string SequencerState => "trees";

    public override IEnumerable<string> Modules => ["fog_tree_ram", "fog_trees"];

    public override object View => new
    {
        Trees = layout,
        AddressBits = Fixed.BitsFor(layout.Words - 1),
        LevelBits = Fixed.BitsFor(layout.Depth),
        TotalBits = TreeLayout.ValueBits + Fixed.BitsFor(layout.Trees - 1),
        HasSparePairs = !int.IsPow2(layout.Splits + 1),
        HasSpareInputs = layout.Inputs < 1 << layout.InputBits,
    };

    public override PartCost Cost => new(
        ScoreClocks: 1 + (layout.Trees * ((ClocksPerSplit * layout.Depth) + 1)),
        MemoryBits: (layout.Words * layout.NodeBits) + (layout.Inputs * TreeLayout.ValueBits));

    public override object BuiltIn(TrainedModel model) =>
        new { BuiltInNodes = model.Parameters[TreeClassifier.Memory].ToArray() };
}
