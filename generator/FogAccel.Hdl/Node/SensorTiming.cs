using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Node;

/// <summary>How often the node polls its sensor and how fast the I2C bus runs, as the Verilog derives them.</summary>
internal sealed class SensorTiming(Design design, NodeClock clock)
{
    /// <summary>The buzzer's tone turns over this often in a poll.</summary>
    public const int FlipsPerPoll = 8;

    /// <summary>Ticks in one of fog_timebase's seconds, which is close to a true second.</summary>
    public const int TicksPerSecond = 50;

    // A bit has five phases and a START or a STOP eight. Each waits three clocks to see SCL high.
    private const int BitPhases = 5, ConditionPhases = 8, SynchroniserClocks = 3, FetchClocks = 2;
    private const int ByteBits = 9;

    public SensorScript Script { get; } = new(design.SensorSet.Inertial.Count);

    /// <summary>Bytes on the bus in a poll.</summary>
    public int ReadBytes => Script.Poll.Count(line => line.MovesByte);

    /// <summary>The phases of the bus in one poll. A bit takes five.</summary>
    public int ReadPhases => (Conditions * ConditionPhases) + (ReadBytes * ByteBits * BitPhases);

    /// <summary>The clocks that a poll takes beyond its phases, to fetch its script and to see SCL rise.</summary>
    public int ReadWaits =>
        (Script.Poll.Count * FetchClocks) + ((Conditions + (ReadBytes * ByteBits)) * SynchroniserClocks);

    /// <summary>The polls whose mean is one sample.</summary>
    public int Polls { get; } = Decimator.PollsPerSample(design);

    /// <summary>The shift that divides by <see cref="Polls"/>.</summary>
    public int Shift => Fixed.Exponent(Polls);

    public int PollHz => Polls * design.SampleRate;

    /// <summary>Clocks in half a period of the buzzer's tone, from which all slow time is counted.</summary>
    public int FlipClocks => (int)((clock.Hz + (FlipsPerPoll * PollHz / 2)) / (FlipsPerPoll * PollHz));

    public int PollClocks => FlipClocks * FlipsPerPoll;

    public int PollsPerTick => (int)Math.Round((double)PollHz / TicksPerSecond);

    public double TickHz => (double)clock.Hz / (PollClocks * PollsPerTick);

    /// <summary>Clocks in one phase of the bus.</summary>
    public int PhaseClocks => (int)Math.Ceiling((double)clock.Hz / (BitPhases * clock.SensorBusHz));

    /// <summary>The pulses of fog_timebase's second between two saves.</summary>
    public int SaveInterval => (int)Math.Ceiling((double)clock.SaveSeconds * PollHz / (TicksPerSecond * PollsPerTick));

    /// <summary>The clocks that one poll takes in all.</summary>
    public int ReadClocks => (ReadPhases * PhaseClocks) + ReadWaits;

    /// <summary>
    /// Whether a poll ends before the next is due, and the core has read a sample before the next overwrites it.
    /// </summary>
    public bool Fits =>
        ReadClocks <= PollClocks && ReadClocks + CoreCost.Of(design).DetectionClocks <= clock.Hz / design.SampleRate;

    // The STARTs and STOPs in a poll
    private int Conditions => Script.Poll.Count(line => line.IsCondition);
}
