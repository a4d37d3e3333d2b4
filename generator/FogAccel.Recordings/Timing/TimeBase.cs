using FogAccel.Recordings.Layouts;

namespace FogAccel.Recordings.Timing;

/// <summary>A file's own rate, and what its time column means.</summary>
/// <param name="Rate">Rows a second.</param>
/// <param name="Unit">The time column's unit; null if there is no such column.</param>
/// <param name="SecondsPerUnit">The unit's size, which for counts and ticks follows from the rate.</param>
/// <param name="Jitter">In seconds.</param>
internal sealed record TimeBase(double Rate, Unit? Unit, double SecondsPerUnit = 1, double Jitter = 0)
{
    /// <summary>Nothing but the size of the steps spoke for the unit.</summary>
    public bool IsGuessed { get; init; }
}
