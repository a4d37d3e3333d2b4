namespace FogAccel.Model.Node;

/// <summary>How the wearer is cued: the value of switches 1 and 0.</summary>
internal enum CueKind
{
    Motor,
    Buzzer,
    Ble,
    None,
}
