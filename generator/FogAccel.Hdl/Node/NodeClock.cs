using FogAccel.Model;

namespace FogAccel.Hdl;

/// <summary>The clock that a node is generated for, and the times that do not simply follow from it.</summary>
/// <param name="Hz">The clock's rate.</param>
/// <param name="UsbBit">Clocks in a bit of the USB link.</param>
/// <param name="BleBit">Clocks in a bit of the BLE link.</param>
/// <param name="SaveSeconds">The least time between two saves that the node makes by itself.</param>
internal sealed record NodeClock(long Hz, int UsbBit, int BleBit, int SaveSeconds)
{
    private const int ShortestBit = 4;
    private const double BaudTolerance = 0.02;

    /// <summary>A real node's. A design that this clock cannot serve is refused by the key at fault.</summary>
    public static NodeClock Of(Design design, long hz = CoreCost.NodeClockHz)
    {
        int BitClocks(string key, int baud)
        {
            int clocks = Math.Max((int)Math.Round((double)hz / baud), ShortestBit);
            string cause =
                FormattableString.Invariant($"a clock of {hz / 1e6} MHz cannot make {baud} baud within 2%.");
            return Math.Abs(((double)hz / clocks / baud) - 1) <= BaudTolerance
                ? clocks
                : throw design.Refuse(key, $"{cause} The nearest that it makes is {hz / clocks}.");
        }

        var node = design.Node;
        CoreCost.RequireRealTime(design, hz);
        var clock = new NodeClock(
            hz, BitClocks("node.usb_baud", node.UsbBaud),
            node.Ble ? BitClocks("node.ble_baud", node.BleBaud) : ShortestBit, 60 * node.SaveMinutes);
        return new SensorTiming(design, hz).Fits ? clock : throw design.Refuse("node.sensor_bus_hz",
            $"at {node.SensorBusHz} Hz the sensor cannot be read in time for {design.SampleRate} samples a second. "
                + "Raise it, or lower sample_rate.");
    }

    /// <summary>
    /// For simulation: the slowest clock that does the design's work, so that a second takes few clocks. The
    /// USB link runs as fast as that clock allows, and minutes between saves become seconds.
    /// </summary>
    public static NodeClock Shortened(Design design)
    {
        long step = SensorTiming.FlipsPerPoll * new SensorTiming(design, CoreCost.NodeClockHz).PollHz;

        // Room in each sample for the core, and for a host to read the sample out.
        const int HostClocks = 4000;
        long hz = step * (1 + ((CoreCost.Of(design).BusyClocks + HostClocks) * (long)design.SampleRate / step));
        while (hz < CoreCost.NodeClockHz && !new SensorTiming(design, hz).Fits)
        {
            hz += step;
        }

        return new NodeClock(hz, ShortestBit, Math.Max((int)(hz / design.Node.BleBaud), ShortestBit),
            design.Node.SaveMinutes);
    }
}
