namespace FogAccel.Sim.Node;

/// <summary>The node's output pins that the wearer sees or feels: three LEDs, the motor and the buzzer.</summary>
[Flags]
internal enum Pins
{
    None = 0,
    Life = 1,
    Cue = 2,
    Fault = 4,
    Motor = 8,
    Buzzer = 16,
}
