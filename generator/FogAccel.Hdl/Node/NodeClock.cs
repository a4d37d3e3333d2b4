using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Node;

namespace FogAccel.Hdl.Node;

/// <summary>The parameters of fog_node: its clock, and the rates and times that it makes from it.</summary>
/// <param name="Hz">The clock's rate.</param>
/// <param name="UsbBaud">The USB link's baud rate.</param>
/// <param name="BleBaud">The BLE link's baud rate.</param>
/// <param name="SensorBusHz">The highest rate that the I2C clock may have.</param>
/// <param name="SaveSeconds">The least time between two saves that the node makes by itself.</param>
internal sealed record NodeClock(long Hz, int UsbBaud, int BleBaud, int SensorBusHz, int SaveSeconds)
{
    // A UART needs four clocks in a bit, and a clock within one part in 50 of the one that would suit it.
    private const int ShortestBit = 4;
    private const int BaudParts = 50;
    private const int FastModeHz = 400_000;

    /// <summary>Clocks in a bit of the USB link.</summary>
    public int UsbBit => BitClocks(UsbBaud);

    /// <summary>Clocks in a bit of the BLE link.</summary>
    public int BleBit => BitClocks(BleBaud);

    /// <summary>The parameters of a real node, whether or not they can serve the design.</summary>
    public static NodeClock Real(Design design, long hz = CoreCost.NodeClockHz) =>
        new(hz, design.Node.UsbBaud, design.Node.BleBaud, design.Node.SensorBusHz, 60 * design.Node.SaveMinutes);

    /// <summary>The parameters of a real node. A design that they cannot serve is refused by its key.</summary>
    public static NodeClock Of(Design design, long hz = CoreCost.NodeClockHz)
    {
        var node = design.Node;
        NodeSensors.Require(design);
        HardwareLimits.Require(design, hz);
        var clock = Real(design, hz);
        clock.RequireBaud(design, "node.usb_baud", node.UsbBaud);
        if (node.Ble)
        {
            clock.RequireBaud(design, "node.ble_baud", node.BleBaud);
        }

        if (!new SensorTiming(design, clock).Fits)
        {
            throw design.Refuse("node.sensor_bus_hz",
                $"at {node.SensorBusHz} Hz the sensor cannot be read in time for {design.SampleRate} samples a second. "
                    + "Raise it, or lower sample_rate.");
        }

        return clock;
    }

    /// <summary>
    /// For simulation: the slowest clock that does the design's work, so that a second takes few clocks. The
    /// USB link and the sensor's bus run as fast as they may, and minutes between saves become seconds.
    /// </summary>
    public static NodeClock Shortened(Design design)
    {
        // A BLE bit this long lets a simulation send a little too fast or too slowly.
        const int BleBitClocks = 16;
        NodeClock At(long hz) =>
            new(hz, (int)(hz / ShortestBit), (int)(hz / BleBitClocks), FastModeHz, design.Node.SaveMinutes);

        // Room in each sample for the core, and for a host to read the sample out.
        const int HostClocks = 4000;
        long step = SensorTiming.FlipsPerPoll * Decimator.PollsPerSample(design) * design.SampleRate;
        long neededHz = (CoreCost.Of(design).BusyClocks + HostClocks) * (long)design.SampleRate;

        // The time base is exact only at a multiple of the step.
        long hz = step * (1 + (neededHz / step));
        while (!new SensorTiming(design, At(hz)).Fits && hz < 2 * CoreCost.NodeClockHz)
        {
            hz += step;
        }

        return At(hz);
    }

    /// <summary>The values of fog_node's parameters by name, without those of parts that the design lacks.</summary>
    public IEnumerable<(string Name, long Value)> Parameters(Design design) =>
    [
        ("CLOCK_HZ", Hz), ("USB_BAUD", UsbBaud), ("SENSOR_BUS_HZ", SensorBusHz),
        .. design.Node.Ble ? [("BLE_BAUD", BleBaud)] : Array.Empty<(string, long)>(),
        .. design.Node.Store ? [("SAVE_SECONDS", SaveSeconds)] : Array.Empty<(string, long)>(),
    ];

    private int BitClocks(int baud) => (int)Math.Max((Hz + (baud / 2)) / baud, ShortestBit);

    private void RequireBaud(Design design, string key, int baud)
    {
        long exact = (long)BitClocks(baud) * baud;
        if (Math.Abs(Hz - exact) > exact / BaudParts)
        {
            string cause = FormattableString.Invariant($"a clock of {Hz / 1e6} MHz cannot make {baud} baud within 2%.");
            throw design.Refuse(key, $"{cause} The nearest that it makes is {Hz / BitClocks(baud)}.");
        }
    }
}
