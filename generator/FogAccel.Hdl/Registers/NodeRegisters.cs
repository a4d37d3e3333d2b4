using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Registers;

/// <summary>
/// The node's own register map, above the core's. Its decoder, the manual and the host all come from it.
/// </summary>
internal static class NodeRegisters
{
    public static readonly Flag Fog = new("fog", 0, "The decision is a freeze.");
    public static readonly Flag Cue = new("cue", 1, "The trigger asks for a cue.");
    public static readonly Flag First = new("first", 2, "The sample restarted the windows.");
    public static readonly Flag Label = new("label", 3, "0 unknown, 1 no freeze, 2 freeze.", 2);
    public static readonly Flag Learn = new("learn", 5, "0 off, 1 supervised, 2 unsupervised, 3 from presses.", 2);
    public static readonly Flag Count = new("count", 7, "Samples since reset, modulo 256.", 8);

    public static readonly Flag Sensor = new(
        "sensor", 0, "0 running, 1 starting, 2 absent, 3 wrong identity, 4 bus held, 5 stale.", 3);
    public static readonly Flag SensorAddress = new(
        "sensor_address", 3, "The I2C address: 0 for 6A, 1 for 6B. Of two, that of the last to fail.");
    public static readonly Flag Held = new("held", 4, "The host holds the node.");
    public static readonly Flag Unfinished = new("unfinished", 5, "The model was changed and not committed.");
    public static readonly Flag Unsaved = new(
        "unsaved", 6, "The node has learned from its wearer since the last save.");
    public static readonly Flag StoreBusy = new("store_busy", 7, "A save or a load is under way.");
    public static readonly Flag Stored = new("stored", 8, "The flash holds a model for this design.");
    public static readonly Flag StoreFault = new("store_fault", 9, "The last save or load failed.");
    public static readonly Flag Switches = new("switches", 10, "The switches, debounced.", 4);
    public static readonly Flag Button = new("button", 14, "The button, debounced.");

    // Only a node with the wearer's button has these two.
    public static readonly Flag Pressed = new("pressed", 15, "Wearer's button: it was down at the decision.");
    public static readonly Flag ButtonFault = new(
        "button_fault", 15, "Wearer's button: it is held down, or pressed again and again.");

    public static readonly Flag Hold = new("hold", 0, "Disconnect the sensor, once the store is idle.");
    public static readonly Flag Release = new(
        "release", 1, "End the hold. An unfinished model is replaced by the stored one.");
    public static readonly Flag Commit = new("commit", 2, "While held: mark the model as completely written.");
    public static readonly Flag Reset = new("reset", 3, "While held: reset the core, which keeps its model.");
    public static readonly Flag Save = new("save", 4, "Save the model, unless it is unfinished.");

    public static readonly Flag FeedFirst = First with { Bit = 0, Meaning = "Restart the windows and the trigger." };
    public static readonly Flag FeedLabel = Label with { Bit = 1 };
    public static readonly Flag FeedLearn = Learn with { Bit = 3 };

    public static readonly Register Sample = new(
        "sample", 0x8000, Access.ReadWrite, 16, "The latest sample: ax, ay, az, gx, gy, gz. Writable while held.", 6);

    public static readonly Register Score = new("score", 0x8006, Access.Read, 16, "SAMPLE's score, in 65,536ths.");

    public static readonly Register Result = new("result", 0x8007, Access.Read, 15, "SAMPLE's decision and label.")
    {
        Flags = [Fog, Cue, First, Label, Learn, Count],
    };

    public static readonly Register Status = new("status", 0x8008, Access.Read, 15, "The state of the node.")
    {
        Flags = [Sensor, SensorAddress, Held, Unfinished, Unsaved, StoreBusy, Stored, StoreFault, Switches, Button],
    };

    public static readonly Register Dropped = new(
        "dropped", 0x8009, Access.Read, 8, "Frames that were corrupt or found no room, modulo 256.");
    public static readonly Register BitClocks = new(
        "bit_clocks", 0x800A, Access.Read, 16, "Clocks in a bit of the USB link.");
    public static readonly Register Next = new(
        "next", 0x800B, Access.Read, 1, "A read waits for the next decision, or 20 ms if no samples flow.");

    public static readonly Register Control = new(
        "control", 0x800C, Access.Write, 5, "Write 1 to a bit to run that command once.")
    {
        Flags = [Hold, Release, Commit, Reset, Save],
    };

    public static readonly Register Feed = new(
        "feed", 0x800D, Access.Write, 5, "While held: gives the sample to the core.")
    {
        Flags = [FeedFirst, FeedLabel, FeedLearn],
    };

    public static readonly Register SecondSample = new(
        "second_sample", 0x8010, Access.ReadWrite, 16, "The second sensor's six axes, on a node that has two.", 6);

    /// <summary>The design file that the node carries. The count here is the most that it can be.</summary>
    public static readonly Register Description = new(
        "description", 0x9000, Access.Read, 8, "The design file: one character in each word, then a zero.", 4096);

    /// <summary>The sample's registers, one for each sensor, given the words in a whole sample.</summary>
    public static IReadOnlyList<Register> Samples(int words) =>
        words > SensorSet.Axes ? [Sample, SecondSample] : [Sample];

    public static Register ResultOf(Design design) => WithButtonFlag(design, Result, Pressed);

    public static Register StatusOf(Design design) => WithButtonFlag(design, Status, ButtonFault);

    /// <summary>The node's registers, but for <see cref="Description"/>, whose length varies.</summary>
    public static IReadOnlyList<Register> Fixed(Design design) =>
    [
        Sample, Score, ResultOf(design), StatusOf(design), Dropped, BitClocks, Next, Control, Feed,
        .. Samples(design.SensorSet.Words).Skip(1),
    ];

    private static Register WithButtonFlag(Design design, Register register, Flag flag) =>
        design.Button is null ? register : register with { Width = flag.Bit + 1, Flags = [.. register.Flags, flag] };
}
