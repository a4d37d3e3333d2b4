using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Timing;

/// <summary>A file's own rate, and what its time column means.</summary>
/// <param name="Rate">Rows a second.</param>
/// <param name="Unit">The time column's unit; null if there is no such column.</param>
/// <param name="SecondsPerUnit">The unit's size, which for counts and ticks follows from the rate.</param>
/// <param name="Jitter">How far a row's time may be off, in seconds.</param>
internal sealed record TimeBase(double Rate, Unit? Unit, double SecondsPerUnit = 1, double Jitter = 0)
{
    /// <summary>Whether the unit was guessed from the size of the steps alone.</summary>
    public bool IsGuessed { get; init; }
}
