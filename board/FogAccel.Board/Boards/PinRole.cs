namespace FogAccel.Board.Boards;

/// <summary>The direction of an FPGA pin.</summary>
internal enum Direction
{
    Input,
    Output,
    OpenDrain,
}

/// <summary>Something that is wired to the node, and what to buy for it if the board has none.</summary>
internal sealed record Peripheral(string Name, params string[] Parts);

/// <summary>
/// One of fog_node's external signals, such as i2c_scl or motor. A board file assigns each to a package pin.
/// </summary>
/// <param name="Name">Its key in a board file's <c>[pins]</c>.</param>
/// <param name="Direction">As the FPGA sees it.</param>
/// <param name="Peripheral">What is at the other end.</param>
/// <param name="Terminal">The peripheral's terminal that the pin is wired to.</param>
internal sealed record PinRole(string Name, Direction Direction, Peripheral Peripheral, string Terminal)
{
    private static readonly Peripheral Oscillator = new(
        "Oscillator", "A 3.3 V oscillator of the board file's frequency");
    private static readonly Peripheral Usb = new("USB bridge", "A 3.3 V USB serial bridge, such as the FT2232H");
    private static readonly Peripheral Flash = new("SPI flash", "A 3.3 V SPI NOR flash with 4 KB sectors");
    private static readonly Peripheral PushButton = new("Button", "A push button");
    private static readonly Peripheral Switches = new("Switches", "A four-way DIP switch");
    private static readonly Peripheral Leds = new("LEDs", "An LED and a 1 kΩ series resistor for each one on a header");

    private static readonly Peripheral Sensor = new(
        "LSM9DS1",
        "A breakout board on 3.3 V, with its CS pins high for I²C; either address works",
        "Two 2.2 kΩ pull-ups from SCL and SDA to 3.3 V, unless the breakout has its own");

    private static readonly Peripheral Ble = new(
        "BLE module",
        "A transparent UART module on 3.3 V, such as the RN4871, set to the design's baud rate",
        "To make an RN4871 transparent, send it `$$$`, then `SS,C0` and `R,1`, once, before it is wired in");

    private static readonly Peripheral Motor = new(
        "Motor driver",
        "A vibration motor with a flyback diode across it. Never drive it from the pin",
        "A logic-level N-channel MOSFET between the motor and ground",
        "A 4.7 kΩ resistor from the gate to ground, which keeps the motor off while the FPGA loads");

    private static readonly Peripheral Buzzer = new("Buzzer", "A passive piezo disc and a 220 Ω series resistor");

    public static PinRole Clock { get; } = new("clk", Direction.Input, Oscillator, "output");

    public static PinRole Button { get; } =
        new("button", Direction.Input, PushButton, "contact") { HasPolarity = true };

    /// <summary>A second place for <see cref="Button"/>, which a node with the wearer's button uses instead.</summary>
    public static PinRole ButtonOnLead { get; } = Button with { Name = "button_lead", Optional = true };

    public static PinRole FlashClock { get; } = new("flash_sck", Direction.Output, Flash, "SCK");

    public static IReadOnlyList<PinRole> All { get; } =
    [
        Clock,
        new("i2c_scl", Direction.OpenDrain, Sensor, "SCL"),
        new("i2c_sda", Direction.OpenDrain, Sensor, "SDA"),
        new("usb_rx", Direction.Input, Usb, "TXD"),
        new("usb_tx", Direction.Output, Usb, "RXD"),
        new("ble_rx", Direction.Input, Ble, "TX") { Optional = true },
        new("ble_tx", Direction.Output, Ble, "RX") { Optional = true },
        new("flash_cs_n", Direction.Output, Flash, "CS"),
        FlashClock,
        new("flash_mosi", Direction.Output, Flash, "DQ0"),
        new("flash_miso", Direction.Input, Flash, "DQ1"),
        .. Enumerable.Range(0, 4).Select(bit =>
            new PinRole($"switch{bit}", Direction.Input, Switches, $"switch {bit}") { HasPolarity = true }),
        Button,
        new("led_life", Direction.Output, Leds, "life") { HasPolarity = true, Optional = true },
        new("led_cue", Direction.Output, Leds, "cue") { HasPolarity = true, Optional = true },
        new("led_fault", Direction.Output, Leds, "fault") { HasPolarity = true },
        new("motor", Direction.Output, Motor, "gate") { HasPolarity = true },
        new("buzzer", Direction.Output, Buzzer, "+") { HasPolarity = true },
    ];

    /// <summary>Whether a board may make it active low. A bus's levels are fixed.</summary>
    public bool HasPolarity { get; init; }

    /// <summary>Whether a board may leave it out.</summary>
    public bool Optional { get; init; }

    /// <summary>The Verilog constant that replaces it on a board that leaves it out. A UART idles high.</summary>
    public string IdleLevel => HasPolarity ? "1'b0" : "1'b1";

    /// <summary>Its port of fog_top.</summary>
    public string Port => Name + Direction switch { Direction.Input => "_i", Direction.Output => "_o", _ => "_io" };

    /// <summary>This role on a node whose bus has a sensor at each of two positions.</summary>
    public PinRole WithTwoSensors(string first, string second) => Peripheral != Sensor ? this : this with
    {
        Peripheral = new Peripheral(
            "Two LSM9DS1s",
            "Two breakout boards on 3.3 V, with their CS pins high for I²C, and both on the same SCL and SDA",
            $"The one at {first} has SDO_AG low, for address 6A; the one at {second} has it high, for 6B",
            "SDO_M low on one and high on the other, so that their idle magnetometers differ too",
            "One pair of 2.2 kΩ pull-ups from SCL and SDA to 3.3 V, counting any on the breakouts",
            "A thin four-core cable to the far one. Keep the bus under 150 pF, which is about a metre and a half"),
    };
}
