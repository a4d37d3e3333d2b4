using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Registers;

/// <summary>The registers that a bus wrapper adds to the core's, clear of the node's.</summary>
internal static class HostRegisters
{
    public const int Base = 0xC000;

    public static readonly Flag First = new("first", 0, "Time has jumped: start the windows afresh.");
    public static readonly Flag Labelled = new("label", 1, "0 unknown, 1 no freeze, 2 freeze.", Width: 2);
    public static readonly Flag Learn =
        new("learn", 3, "0 off, 1 supervised, 2 unsupervised, 3 from presses.", Width: 2);

    public static readonly Flag Score = new("score", 0, "In 65,536ths.", Formats.ScoreBits);
    public static readonly Flag Frozen = new("frozen", Formats.ScoreBits, "The decision is a freeze.");
    public static readonly Flag Pending = new("pending", Formats.ScoreBits + 1, "A fed sample has no result yet.");

    public static readonly Flag Busy = new("busy", 0, "The core is at work.");
    public static readonly Flag InFreeze = new("frozen", 1, "The last decision, fed or streamed, is a freeze.");

    public static readonly Flag Answered = new("result", 0, "A fed sample has had its result.");
    public static readonly Flag Onset = new("onset", 1, "The decision has turned to a freeze.");
    public static readonly Flag Recovery = new("recovery", 2, "The decision has turned from a freeze to none.");

    public static Register Feed { get; } = new("feed", Base + 8, Access.Write, 5, "Gives the sample to the core.")
    {
        Flags = [First, Labelled, Learn],
    };

    public static Register Result { get; } =
        new("result", Base + 9, Access.Read, Pending.Bit + 1, "The latest result of a fed sample.")
        {
            Flags = [Score, Frozen, Pending],
        };

    public static Register Status { get; } = new("status", Base + 10, Access.Read, 2, "The core's state.")
    {
        Flags = [Busy, InFreeze],
    };

    public static Register Events { get; } =
        new("events", Base + 11, Access.ReadWrite, 3, "What has happened. Writing a 1 clears a bit.")
        {
            Flags = [Answered, Onset, Recovery],
        };

    public static Register Interrupts { get; } =
        new("interrupts", Base + 12, Access.ReadWrite, Events.Width, "The events that raise the interrupt.");

    /// <summary>The register for the next sample. One of more than six words is too long to lie below FEED.</summary>
    public static Register SampleOf(SensorSet sensorSet) => sensorSet.Words == SensorSet.Axes
        ? new("sample", Base, Access.ReadWrite, Formats.SampleBits,
            "The next sample to feed: ax, ay, az, gx, gy, gz.", SensorSet.Axes)
        : new("sample", Base + 0x40, Access.ReadWrite, Formats.SampleBits,
            "The next sample to feed, in the order of fog_core's ports.", sensorSet.Words);

    public static IReadOnlyList<Register> All(SensorSet sensorSet) =>
        [.. new[] { SampleOf(sensorSet), Feed, Result, Status, Events, Interrupts }.OrderBy(each => each.Address)];

    /// <summary>The flags that go with a sample, in <see cref="Feed"/> and on a wrapper's stream.</summary>
    public static uint FlagsOf(LabelledSample sample, LearningMode mode) =>
        (sample.StartsSegment ? First.Mask : 0) | ((uint)sample.Label << Labelled.Bit) | ((uint)mode << Learn.Bit);

    /// <summary>A detection as one word, in <see cref="Result"/> and on a wrapper's stream.</summary>
    public static uint WordOf(Detection detection) => (uint)detection.RawScore | (detection.Fog ? Frozen.Mask : 0);
}
