namespace FogAccel.Sim.Node;

/// <summary>When an emulated wearer presses the button: at set times, and whenever another thread asks.</summary>
/// <param name="presses">The start and the length of each set press, in seconds since power-up.</param>
internal sealed class PressSchedule(IReadOnlyList<(double Start, double Length)> presses)
{
    public const double UsualLengthS = 0.3;

    private int _asked;
    private double _askedUntil;

    /// <summary>Presses the button as soon as the node runs on. Any thread may call it.</summary>
    public void PressNow() => Interlocked.Exchange(ref _asked, 1);

    public bool IsDown(double seconds)
    {
        if (Interlocked.Exchange(ref _asked, 0) == 1)
        {
            _askedUntil = seconds + UsualLengthS;
        }

        return seconds < _askedUntil
            || presses.Any(press => seconds >= press.Start && seconds < press.Start + press.Length);
    }
}
