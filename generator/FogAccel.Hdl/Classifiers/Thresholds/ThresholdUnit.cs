namespace FogAccel.Hdl.Classifiers.Thresholds;

/// <summary>Watches the inputs go by, and so takes no clock of its own.</summary>
internal sealed class ThresholdUnit : ClassifierUnit
{
    public override string Name => "thresholds";

    public override IEnumerable<string> Modules => ["fog_thresholds"];

    public override UnitCost Cost => default;
}
