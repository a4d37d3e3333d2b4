using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Golden;

/// <summary>Tells standing from freezing: stillness may be a freeze only soon after walking.</summary>
internal sealed class StandingGate(Formats formats, Func<long> measurePower)
{
    private readonly long _still = formats.StillPower;
    private readonly long _walking = formats.WalkingPower;
    private readonly int _memory = formats.GateMemory;
    private int _remembered;

    /// <summary>Decisions for which it stays open without movement.</summary>
    public int Remembered => _remembered;

    /// <summary>Whether the features are to be scored. It counts decisions, so call it once for each.</summary>
    public bool IsOpen()
    {
        long power = measurePower();
        bool open = power >= _still || _remembered > 0;
        _remembered = power >= _walking ? _memory : Math.Max(_remembered - 1, 0);
        return open;
    }

    public void Clear() => _remembered = 0;
}
