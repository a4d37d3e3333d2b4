using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Designs;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Node;

/// <summary>The Verilog files that make fog_core into fog_node, from the leaves up.</summary>
internal static class NodeModules
{
    public static IEnumerable<KeyValuePair<string, string>> Render(Design design, NodeClock clock)
    {
        string[] ble = design.Node.Ble ? ["fog_ble_labels", "fog_ble_telemetry"] : [];
        string[] store = design.Node.Store ? ["fog_spi", "fog_record", "fog_store"] : [];
        string[] modules =
        [
            "fog_divider", "fog_timebase", "fog_debounce", "fog_i2c", "fog_lsm9ds1", "fog_decimator", "fog_imu",
            "fog_feeder", "fog_trigger", "fog_motor_guard", "fog_cue", "fog_uart_rx", "fog_uart_tx", .. ble,
            "fog_crc16", "fog_deframer", "fog_commands", "fog_framer", "fog_link", .. store,
            "fog_keeper", "fog_description", "fog_node_registers", "fog_bus", "fog_node",
        ];
        var sensor = new SensorTiming(design, clock);
        object[] views = [Timing(design, clock, sensor), Cues(design, sensor), Link(design)];
        return modules.Select(name => Templates.Module(design, name, views));
    }

    /// <summary>
    /// The ticks after which fog_motor_guard stops the motor: just more than the trigger's longest cue can
    /// span.
    /// </summary>
    public static int GuardTicks(Design design, SensorTiming sensor) =>
        (TriggerTimes.Of(design).Longest * sensor.Polls / sensor.PollsPerTick) + 2;

    private static object Timing(Design design, NodeClock clock, SensorTiming sensor) => new
    {
        clock,
        sensor,
        SensorTiming.FlipsPerPoll,
        sensor.ReadPhases,
        sensor.ReadWaits,
        Cost = CoreCost.Of(design),
        design.SampleRate,
        design.Node.Ble,
        Store = design.Node.Store ? Store(design) : null,
        sensor.Script,
        Sample = new SampleShape(design.SensorSet),
        TwoSensors = design.SensorSet.Inertial.Count > 1,
        SensorStates = Constants(Enum.GetValues<SensorState>()),
        SensorStarting = (int)SensorState.Starting,
    };

    private static object Cues(Design design, SensorTiming sensor)
    {
        var (trigger, beat, guardTicks) = (TriggerTimes.Of(design), BeatTimes.Of(design), GuardTicks(design, sensor));
        return new
        {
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

    private static object Link(Design design)
    {
        byte[] text = NodeDescription.Of(design);
        var description = NodeRegisters.Description with { Count = text.Length };
        Register[] all = [.. NodeRegisters.Fixed(design), description];
        return new
        {
            Wire = new { Wire.Version, Wire.Flag, Wire.Escape },
            Outcomes = Constants(Enum.GetValues<Outcome>()),
            Description = System.Text.Encoding.ASCII.GetString(text).TrimEnd('\0'),
            TablesAsLogic = design.Hardware.Tables == TableStyle.Logic,
            FillsPage = int.IsPow2(text.Length) && description.Address % text.Length == 0,
            PortRange = all.SelectMany(register => register.Flags).DistinctBy(flag => flag.Name).ToDictionary(
                flag => flag.Name, object (flag) => (flag.Width > 1 ? $"[{flag.Width - 1}:0]" : "").PadLeft(6)),
            Registers = new
            {
                all,
                description,
                NodeRegisters.Sample,
                NodeRegisters.Result,
                NodeRegisters.Status,
                NodeRegisters.Control,
                NodeRegisters.Feed,
                WrittenBits = Math.Max(NodeRegisters.Control.Width, NodeRegisters.Feed.Width),
            },
        };
    }

    private static object Store(Design design)
    {
        var memories = new CoreRegisters(design).ModelMemories;
        Register[] parts = [new("header", 0, Access.Read, 32, "", 3), .. memories,
            new("checksum", 3, Access.Read, 32, "")];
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

    private static object Constants<T>(T[] values)
        where T : Enum =>
        values.Select(value => new { Name = Key.SnakeCase($"{value}").ToUpperInvariant(), Value = (int)(object)value })
            .ToList();
}
