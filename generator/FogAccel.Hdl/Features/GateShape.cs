using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Designs;

namespace FogAccel.Hdl.Features;

/// <summary>The constants of fog_gate, which keeps a wearer who stands still from being scored.</summary>
internal sealed class GateShape(Design design)
{
    /// <summary>The design's keys, which the module's comments quote.</summary>
    public GateSettings Settings => design.Gate;

    /// <summary>The power below which the wearer is still, as the accumulator holds it.</summary>
    public long Still => design.Formats.StillPower;

    /// <summary>The power from which the wearer is walking, as the accumulator holds it.</summary>
    public long Walking => design.Formats.WalkingPower;

    /// <summary>The decisions for which the gate stays open after walking.</summary>
    public long Memory => design.Formats.GateMemory;

    public int MemoryBits => Fixed.BitsFor(Memory);
}
