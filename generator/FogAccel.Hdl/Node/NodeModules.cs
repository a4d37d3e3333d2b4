using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Designs;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Node;

/// <summary>Renders the Verilog files that make fog_core into fog_node, each after those that it uses.</summary>
internal static class NodeModules
{
    public static IEnumerable<KeyValuePair<string, string>> Render(Design design, NodeClock clock)
    {
        var node = design.Node;
        var sensor = new SensorTiming(design, clock);
        object[] views = [SensorView(design, clock, sensor), CueView(design, sensor), HostView(design)];
        IEnumerable<KeyValuePair<string, string>> Modules(params string[] names) =>
            names.Select(name => Templates.Module(design, name, views));

        // A part that the design lacks is a module with the same name and ports, which leaves its pins idle.
        IEnumerable<KeyValuePair<string, string>> Absent(string name) =>
            [Templates.ModuleFrom($"{name}_absent", design, name, views)];

        return
        [
            .. Modules("fog_divider", "fog_timebase", "fog_debounce", "fog_controls"),
            .. Modules("fog_i2c", "fog_lsm9ds1", "fog_decimator", "fog_imu", "fog_feeder", "fog_sensor"),
            .. Modules("fog_trigger", "fog_motor_guard", "fog_cue", "fog_uart_rx", "fog_uart_tx"),
            .. design.Button is null ? [] : Modules("fog_press_filter", "fog_button"),
            .. design.Button is null || !node.Store ? [] : Modules("fog_save_budget"),
            .. node.Ble ? Modules("fog_ble_labels", "fog_ble_telemetry", "fog_ble") : Absent("fog_ble"),
            .. Modules("fog_crc16", "fog_deframer", "fog_commands", "fog_framer", "fog_link"),
            .. Modules("fog_keeper", "fog_description", "fog_node_registers", "fog_bus", "fog_host"),
            .. node.Store ? Modules("fog_spi", "fog_record", "fog_store", "fog_storage") : Absent("fog_storage"),
            .. Modules("fog_node"),
        ];
    }

    /// <summary>
    /// The ticks after which fog_motor_guard stops the motor: just more than the trigger's longest cue can
    /// span.
    /// </summary>
    public static int GuardTicks(Design design, SensorTiming sensor) =>
        (TriggerTimes.Of(design).Longest * sensor.Polls / sensor.PollsPerTick) + 2;

    private static object SensorView(Design design, NodeClock clock, SensorTiming sensor) => new
    {
        clock,
        sensor,
        SensorTiming.FlipsPerPoll,
        Cost = CoreCost.Of(design),
        design.SampleRate,
        design.Node.Ble,
        Store = design.Node.Store ? StoreView(design) : null,
        sensor.Script,
        Sample = new SampleShape(design.SensorSet),
        Sensors = design.SensorSet.Inertial.Count,
        SensorStates = Constants(Enum.GetValues<SensorState>()),
        SensorStarting = (int)SensorState.Starting,
    };

    private static object CueView(Design design, SensorTiming sensor)
    {
        var trigger = TriggerTimes.Of(design);
        var beat = BeatTimes.Of(design);
        int guardTicks = GuardTicks(design, sensor);
        return new
        {
            Button = design.Button is null ? null : new ButtonShape(design),
            trigger,
            TriggerBits = Fixed.BitsFor(Math.Max(trigger.Run, Math.Max(trigger.Hold, trigger.Rest)) - 1),
            AgeBits = Fixed.BitsFor(trigger.Longest - 1),
            beat,
            BeatBits = Fixed.BitsFor(beat.Period - 1),
            guardTicks,
            GuardBits = Fixed.BitsFor(guardTicks),
            CueKinds = Constants([CueKind.Motor, CueKind.Buzzer, CueKind.Ble]),
        };
    }

    private static object HostView(Design design)
    {
        byte[] text = NodeDescription.Of(design);
        var description = NodeRegisters.Description with { Count = text.Length };
        Register[] all = [.. NodeRegisters.Fixed(design), description];
        return new
        {
            UsbProtocol = new { UsbProtocol.Version, UsbProtocol.Flag, UsbProtocol.Escape },
            Outcomes = Constants(Enum.GetValues<FrameOutcome>()),
            Description = System.Text.Encoding.ASCII.GetString(text).TrimEnd('\0'),
            TablesAsLogic = design.Hardware.Tables == TableStyle.Logic,
            FillsPage = int.IsPow2(text.Length) && description.Address % text.Length == 0,
            Registers = new
            {
                all,
                description,
                NodeRegisters.Sample,
                Samples = NodeRegisters.Samples(design.SensorSet.Words),
                Result = NodeRegisters.ResultOf(design),
                Status = NodeRegisters.StatusOf(design),
                NodeRegisters.Control,
                NodeRegisters.Feed,
                WrittenBits = Math.Max(NodeRegisters.Control.Width, NodeRegisters.Feed.Width),
            },
        };
    }

    private static object StoreView(Design design)
    {
        var memories = new CoreRegisters(design).ModelMemories;

        // fog_record walks through a record's parts as if each were a memory.
        var header = new Register("header", Address: 0, Access.Read, Width: 32, Meaning: "", Count: 3);
        var checksum = new Register("checksum", Address: 3, Access.Read, Width: 32, Meaning: "");
        Register[] parts = [header, .. memories, checksum];
        return new
        {
            parts,
            IndexBits = parts.Max(part => part.IndexBits),
            WordBits = memories.Max(memory => memory.Width),
            Address = FlashLayout.Start,
            FlashLayout.Magic,
            design.ModelFingerprint,
        };
    }

    // Each value of an enum, as the name and the number of a Verilog localparam.
    private static object Constants<T>(T[] values)
        where T : Enum =>
        values.Select(value => new { Name = Key.SnakeCase($"{value}").ToUpperInvariant(), Value = (int)(object)value })
            .ToList();
}
