using FogAccel.Model;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Study.Onnx;

namespace FogAccel.Study.Classifiers.Trees;

/// <summary>Writes an ensemble of trees as ONNX: one TreeEnsembleRegressor node.</summary>
internal sealed class TreeExporter : ClassifierExporter
{
    public override GraphWriter Write(TrainedModel model)
    {
        var nodes = Number(Ensemble.Of(model));
        var leaves = nodes.Where(each => each.Node is TreeNode.Leaf).ToList();
        var graph = NormalisedFeatures(model);
        graph.Then("TreeEnsembleRegressor").With("n_targets", 1).With("base_values", [Ensemble.Undecided])
            .With("nodes_treeids", nodes.Select(each => each.Tree))
            .With("nodes_nodeids", nodes.Select(each => each.Id))
            .With("nodes_modes", nodes.Select(each => each.Below > 0 ? "BRANCH_LT" : "LEAF"))
            .With("nodes_featureids", nodes.Select(each => (each.Node as TreeNode.Split)?.Input ?? 0))
            .With("nodes_values", nodes.Select(each => (each.Node as TreeNode.Split)?.Threshold ?? 0))
            .With("nodes_truenodeids", nodes.Select(each => each.Below))
            .With("nodes_falsenodeids", nodes.Select(each => each.Below > 0 ? each.Below + 1 : 0))
            .With("target_treeids", leaves.Select(each => each.Tree))
            .With("target_nodeids", leaves.Select(each => each.Id))
            .With("target_ids", leaves.Select(_ => 0))
            .With("target_weights", leaves.Select(each => ((TreeNode.Leaf)each.Node).Vote));
        graph.Clip(0, 1);
        return graph;
    }

    // Numbers each tree's nodes level by level, so that a split's two branches follow it, side by side. Below is the
    // number of the first branch, and 0 for a leaf.
    private static List<(int Tree, int Id, TreeNode Node, int Below)> Number(Ensemble ensemble)
    {
        List<(int Tree, int Id, TreeNode Node, int Below)> nodes = [];
        foreach (var (tree, root) in ensemble.Trees.Index())
        {
            List<TreeNode> found = [root];
            for (int id = 0; id < found.Count; id++)
            {
                nodes.Add((tree, id, found[id], found[id] is TreeNode.Split ? found.Count : 0));
                if (found[id] is TreeNode.Split split)
                {
                    found.AddRange(split.Below, split.Above);
                }
            }
        }

        return nodes;
    }
}
