using FogAccel.Hdl.Core;

namespace FogAccel.Hdl.Classifiers.Thresholds;

/// <summary>The hardware of the threshold classifier. It watches the inputs go by, and so takes no clock.</summary>
internal sealed class ThresholdUnit : ClassifierUnit
{
    public override string Name => "thresholds";

    public override IEnumerable<string> Modules => ["fog_thresholds"];

    public override PartCost Cost => default;
}
