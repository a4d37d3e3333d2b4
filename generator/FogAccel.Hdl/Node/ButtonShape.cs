using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Node;

namespace FogAccel.Hdl.Node;

/// <summary>The times and widths of the modules that read the wearer's button.</summary>
internal sealed class ButtonShape(Design design)
{
    /// <summary>
    /// The saves that may follow presses at once after power-up. With one in each interval besides, and a power-up a
    /// day, the flash lasts ten years.
    /// </summary>
    public int FirstCredits { get; } = 6;

    public ButtonTimes Times { get; } = ButtonTimes.Of(design);

    public int MostHasty { get; } = ButtonTimes.MostHastyPresses;

    /// <summary>No cue is older than the trigger's longest, so a later time need not be counted.</summary>
    public int Late => Math.Min(Times.Late, TriggerTimes.Of(design).Longest);

    public int WindowBits => Fixed.BitsFor(Times.After);

    public int GapBits => Fixed.BitsFor(Times.Calm);

    /// <summary>Bits of the count of samples since a press. Its top lies beyond each time that it is held to.</summary>
    public int OrderBits => Fixed.BitsFor(Math.Max(Times.Stuck, Math.Max(Times.Quiet, Times.Call)));
}
