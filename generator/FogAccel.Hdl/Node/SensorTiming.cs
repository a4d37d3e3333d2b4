using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Node;

/// <summary>How often the sensor is polled and how fast its bus runs, as fog_node derives them.</summary>
internal sealed class SensorTiming(Design design, NodeClock clock)
{
    /// <summary>The buzzer's tone turns over this often in a poll.</summary>
    public const int FlipsPerPoll = 8;

    /// <summary>In fog_timebase's second, and nearly in a true one.</summary>
    public const int TicksPerSecond = 50;

    // A bit has five phases and a START or a STOP eight. Each waits three clocks to see SCL high.
    private const int BitPhases = 5, ConditionPhases = 8, SynchroniserClocks = 3, FetchClocks = 2;
    private const int ByteBits = 9;

    public SensorScript Script { get; } = new(design.SensorSet.Inertial.Count);

    /// <summary>Bytes on the bus in a poll.</summary>
    public int ReadBytes => Script.Poll.Count(line => line.MovesByte);

    /// <summary>A poll takes this many phases of the bus, and <see cref="ReadWaits"/> clocks.</summary>
    public int ReadPhases => (Conditions * ConditionPhases) + (ReadBytes * ByteBits * BitPhases);

    public int ReadWaits =>
        (Script.Poll.Count * FetchClocks) + ((Conditions + (ReadBytes * ByteBits)) * SynchroniserClocks);

    public int Polls { get; } = Decimator.PollsPerSample(design);

    public int Shift => Fixed.Exponent(Polls);

    public int PollHz => Polls * design.SampleRate;

    public int FlipClocks => (int)((clock.Hz + (FlipsPerPoll * PollHz / 2)) / (FlipsPerPoll * PollHz));

    public int PollClocks => FlipClocks * FlipsPerPoll;

    public int PollsPerTick => (int)Math.Round((double)PollHz / TicksPerSecond);

    public double TickHz => (double)clock.Hz / (PollClocks * PollsPerTick);

    public int PhaseClocks => (int)Math.Ceiling((double)clock.Hz / (BitPhases * clock.SensorBusHz));

    /// <summary>The pulses of fog_timebase's second between two saves.</summary>
    public int SaveInterval => (int)Math.Ceiling((double)clock.SaveSeconds * PollHz / (TicksPerSecond * PollsPerTick));

    public int ReadClocks => (ReadPhases * PhaseClocks) + ReadWaits;

    /// <summary>
    /// A poll ends before the next is due, and the core has read a sample before the next overwrites it.
    /// </summary>
    public bool Fits =>
        ReadClocks <= PollClocks && ReadClocks + CoreCost.Of(design).DetectionClocks <= clock.Hz / design.SampleRate;

    private int Conditions => Script.Poll.Count(line => line.IsCondition);
}
