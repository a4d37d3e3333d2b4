using FogAccel.Model;

namespace FogAccel.Hdl;

/// <summary>How often the sensor is polled and how fast its bus runs, in a given clock.</summary>
internal sealed class SensorTiming(Design design, long clockHz)
{
    /// <summary>The buzzer's tone turns over this often in a poll.</summary>
    public const int FlipsPerPoll = 8;

    private const int NominalTickHz = 50;

    // A bit has five phases and a START or a STOP eight. Each waits three clocks to see SCL high.
    private const int BitPhases = 5, ConditionPhases = 8, SynchroniserClocks = 3, FetchClocks = 2;

    public int Polls { get; } = Decimator.PollsPerSample(design);

    public int Shift => Fixed.Exponent(Polls);

    public int PollHz => Polls * design.SampleRate;

    public int FlipClocks => (int)Math.Round((double)clockHz / (FlipsPerPoll * PollHz));

    public int PollsPerTick => (int)Math.Round((double)PollHz / NominalTickHz);

    public double TickHz => (double)clockHz / (FlipClocks * FlipsPerPoll * PollsPerTick);

    public int PhaseClocks => (int)Math.Ceiling((double)clockHz / (BitPhases * design.Node.SensorBusHz));

    public int PhaseBits => Fixed.BitsFor(PhaseClocks - 1);

    /// <summary>
    /// A poll ends before the next is due, and the core has read a sample before the next overwrites it.
    /// </summary>
    public bool Fits =>
        ReadClocks <= FlipClocks * FlipsPerPoll
            && ReadClocks + CoreCost.Of(design).DetectionClocks <= clockHz / design.SampleRate;

    private int ReadClocks => SensorScript.Lines.Skip(SensorScript.Loop).Sum(line => FetchClocks + BusClocks(line));

    private int BusClocks(ScriptLine line) => line.Operation switch
    {
        "AWAIT" or "REPEAT" => 0,
        "START" or "STOP" => (ConditionPhases * PhaseClocks) + SynchroniserClocks,
        _ => 9 * ((BitPhases * PhaseClocks) + SynchroniserClocks),
    };
}
