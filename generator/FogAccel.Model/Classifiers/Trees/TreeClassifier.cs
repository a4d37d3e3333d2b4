using FogAccel.Model.Designs;
using FogAccel.Model.Golden;

namespace FogAccel.Model.Classifiers.Trees;

/// <summary>Pardoel's ensemble of small decision trees. The score is one half plus a vote from each.</summary>
internal sealed class TreeClassifier(Design design, DesignReader reader) : Classifier(design)
{
    public const string Memory = "nodes";

    public TreeSettings Settings { get; } = reader.Table<TreeSettings>("trees");

    public TreeLayout Layout => field ??= new TreeLayout(Settings, Inputs, Design.Network.WordBits);

    public override string Noun => "trees";

    public override string SizeKeys => "trees.count, trees.splits or trees.depth";

    public override IReadOnlyList<ParameterMemory> Memories =>
    [
        new(Memory, "Each tree's root, then a pair of children for each split.",
            Layout.Words, Layout.NodeBits, Layout.TreeNodes),
    ];

    public override Scorer CreateScorer(TrainedModel model, Saturations saturations) => new TreeScorer(Layout, model);

    public override FloatScorer CreateReference(TrainedModel model)
    {
        var ensemble = Ensemble.Of(model);
        return (inputs, _) => ensemble.Score(inputs);
    }
}
