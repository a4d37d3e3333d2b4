namespace FogAccel.Model.Node;

/// <summary>The times by which the wearer's button is read, in samples.</summary>
/// <param name="Early">A press this soon after a cue's start was begun before the cue.</param>
/// <param name="Late">From this far into a cue, a press only stops it.</param>
/// <param name="After">For this long after a cue, a press still dismisses it.</param>
/// <param name="Quiet">A dismissed cue stays off for this long.</param>
/// <param name="Call">A call counts as a freeze for this long.</param>
/// <param name="Tremor">Contacts with a shorter gap between them are one press.</param>
/// <param name="Stuck">A press that lasts this long is a fault.</param>
/// <param name="Confirm">A press teaches once the button has been left alone for this long.</param>
/// <param name="Calm">A press that comes sooner than this after the last contact is hasty, and teaches nothing.</param>
internal readonly record struct ButtonTimes(
    int Early, int Late, int After, int Quiet, int Call, int Tremor, int Stuck, int Confirm, int Calm)
{
    /// <summary>This many hasty presses in a row are a fault: no hand does that, and a sock does.</summary>
    public const int MostHastyPresses = 3;

    // A parkinsonian tremor has 4 to 6 cycles a second, and a stride takes from one to about two seconds.
    public const double EarlyS = 0.5, TremorS = 0.6, StuckS = 3, ConfirmS = 2, CalmS = 4;

    public static ButtonTimes Of(Design design)
    {
        int Samples(double seconds) => Math.Max((int)Math.Round(seconds * design.SampleRate), 1);
        var button = design.Button!;
        return new ButtonTimes(
            Samples(EarlyS), Samples(button.LateS), Samples(button.AfterS), Samples(button.QuietS),
            Samples(button.CallS), Samples(TremorS), Samples(StuckS), Samples(ConfirmS), Samples(CalmS));
    }
}
