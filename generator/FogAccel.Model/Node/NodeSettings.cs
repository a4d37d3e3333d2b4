using FogAccel.Model.Settings;

namespace FogAccel.Model.Node;

/// <summary>Whose hand is on the node's button.</summary>
internal enum ButtonUser
{
    /// <summary>A rater holds it through every freeze, to label the samples.</summary>
    Rater,

    /// <summary>The wearer presses it when the node is wrong.</summary>
    Wearer,
}

/// <summary>The <c>[node]</c> table: what surrounds the core on a board.</summary>
internal sealed record NodeSettings
{
    public const int DefaultUsbBaud = 3_000_000;

    [Key("The highest frequency of the sensor's I2C clock. Up to 100000, the bus runs in standard mode.",
        Min = 100_000, Max = 400_000)]
    public int SensorBusHz { get; init; } = 400_000;

    [Key("Baud rate of the USB link.", Min = 9600, Max = DefaultUsbBaud)]
    public int UsbBaud { get; init; } = DefaultUsbBaud;

    [Key("Include a UART for a BLE module, which receives labels and sends telemetry.")]
    public bool Ble { get; init; } = true;

    [Key("Baud rate of the BLE module.", Min = 9600, Max = 1_000_000)]
    public int BleBaud { get; init; } = 115_200;

    [Key("Keep the learned model in the SPI flash.")]
    public bool Store { get; init; } = true;

    [Key("Minutes between saves while the node learns. At 30 the flash lasts ten years.", Min = 30, Max = 1440)]
    public int SaveMinutes { get; init; } = 30;

    [Key("A rater holds the button through each freeze; a wearer presses it to stop a cue, or to call for one.")]
    public ButtonUser Button { get; init; }
}
