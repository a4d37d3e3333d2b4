using FogAccel.Model.Settings;

namespace FogAccel.Model.Classifiers.Trees;

/// <summary>The <c>[trees]</c> table.</summary>
internal sealed record TreeSettings
{
    [Key("Trees in the ensemble.", Min = 1, Max = 1000, Reach = Reach.Model)]
    public int Count { get; init; } = 100;

    [Key("The most splits in a tree.", Min = 1, Max = 63, Reach = Reach.Model)]
    public int Splits { get; init; } = 5;

    [Key("The most splits on the way to a leaf.", Min = 1, Max = 12, Reach = Reach.Model)]
    public int Depth { get; init; } = 5;

    [Key("Boosting's learning rate: how much more weight a tree's mistakes get for the next tree.",
        Min = 0.001, Max = 1, Reach = Reach.Host)]
    public double Rate { get; init; } = 0.1;
}
