using FogAccel.Model.Learning;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Node;

/// <summary>The <c>[button]</c> table, which a design has when <c>node.button</c> is "wearer".</summary>
internal sealed record ButtonSettings
{
    [Key("Seconds after a cue in which a press still dismisses it.", Min = 0.1, Max = 10)]
    public double AfterS { get; init; } = 2;

    [Key("Seconds into a cue from which a press only stops it, and teaches nothing.", Min = 1, Max = 8)]
    public double LateS { get; init; } = 6;

    [Key("Seconds for which a dismissed cue stays off.", Min = 0.5, Max = 30)]
    public double QuietS { get; init; } = 4;

    [Key("Seconds for which a call counts as a freeze. trigger.hold_s follows.", Min = 0.5, Max = 30)]
    public double CallS { get; init; } = 3;

    [Key("Gradient steps after a dismissal, one a sample. At 0 no press teaches.", Min = 0, Max = 256)]
    public int Steps { get; init; } = 16;

    [Key("Gradient steps after a call.", Min = 1, Max = 256)]
    public int CallSteps { get; init; } = 32;

    [Key("Learning rate of those steps.", Min = LearningSettings.SlowestRate, Max = 1, PowerOfTwo = true)]
    public double Rate { get; init; } = 1.0 / 16;

    [Key("No series of presses moves a weight further than this from where training left it.", Min = 0.03125, Max = 2)]
    public double MaxDrift { get; init; } = 0.09375;
}
