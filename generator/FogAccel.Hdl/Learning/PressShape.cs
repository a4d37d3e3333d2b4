using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Learning;

namespace FogAccel.Hdl.Learning;

/// <summary>The widths and constants of fog_presses and fog_drift_limit, with which presses teach the core.</summary>
internal sealed class PressShape(PressLayout layout)
{
    public PressLayout Layout => layout;

    public int RowBits { get; } = Fixed.Exponent(PressLayout.RingRows);

    public int VectorBits => Fixed.Exponent(layout.Vectors);

    public int RunBits => Fixed.BitsFor(layout.CallReach);

    public int SpacingBits => Fixed.BitsFor(layout.Spacing - 1);

    /// <summary>Bits of a burst's count of steps, whose low bits also choose among the press's vectors.</summary>
    public int StepBits =>
        Math.Max(Fixed.BitsFor(Math.Max(layout.Settings.Steps, layout.Settings.CallSteps) - 1), VectorBits);

    /// <summary>Null for a design in which presses teach nothing.</summary>
    public static PressShape? Of(Design design) => design.Learner?.Presses is { } layout ? new(layout) : null;
}
