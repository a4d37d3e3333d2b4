using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Board;

/// <summary>The state of a node at one moment.</summary>
public sealed class DeviceStatus
{
    private readonly uint _word;
    private readonly SensorSet? _sensorSet;

    internal DeviceStatus(uint word, SensorSet? sensorSet = null) => (_word, _sensorSet) = (word, sensorSet);

    /// <summary>Whether the sensor gives readings, and if not, why. With two sensors, both must work.</summary>
    public SensorState Sensor => (SensorState)NodeRegisters.Sensor.Of(_word);

    /// <summary>The (first) sensor's I2C address, or null unless it is running.</summary>
    public int? SensorAddress =>
        Sensor == SensorState.Running ? NodeSensors.FirstAddress + (HasTwoSensors ? 0 : AddressBit) : null;

    /// <summary>
    /// A load or a training run was cut off and no stored model could replace it, so the node gives no cues.
    /// </summary>
    public bool ModelUnfinished => NodeRegisters.Unfinished.IsSet(_word);

    /// <summary>The node has learned from its wearer since it last saved.</summary>
    public bool ModelUnsaved => NodeRegisters.Unsaved.IsSet(_word);

    /// <summary>The flash holds a model, which the node starts with in place of its built-in one.</summary>
    public bool ModelStored => NodeRegisters.Stored.IsSet(_word);

    /// <summary>The model is being saved or loaded.</summary>
    public bool StoreBusy => NodeRegisters.StoreBusy.IsSet(_word);

    /// <summary>The last save or load failed.</summary>
    public bool StoreFault => NodeRegisters.StoreFault.IsSet(_word);

    /// <summary>
    /// The four switches: the kind of cue in the low two bits, and the way of learning in the high two.
    /// </summary>
    public int Switches => NodeRegisters.Switches.Of(_word);

    /// <summary>The button is pressed.</summary>
    public bool Button => NodeRegisters.Button.IsSet(_word);

    /// <summary>The wearer's button is held down, or pressed again and again. The node ignores it meanwhile.</summary>
    public bool ButtonFault => NodeRegisters.ButtonFault.IsSet(_word);

    /// <summary>Each thing that is wrong, with what to check.</summary>
    public IReadOnlyList<string> Faults => new[]
    {
        SensorAdvice,
        StoreFault ? StoreAdvice : null,
        ButtonFault ? ButtonAdvice : null,
        ModelUnfinished && !Held && !StoreBusy ? UnfinishedAdvice : null,
    }.OfType<string>().ToList();

    internal static string StoreAdvice =>
        "the flash does not answer, or does not keep what is written. Check its pins, "
            + "and that its last 128 KB under 4 MiB are not protected.";

    internal static string ButtonAdvice =>
        "the button is held down, or pressed again and again, so the node ignores it. Check that no clothing presses "
            + "on it, and that its lead has no short.";

    internal static string UnfinishedAdvice =>
        "the node's model is unfinished, as a load or a training run was cut off. Load or train one, "
            + "or power the node off and on.";

    internal bool Held => NodeRegisters.Held.IsSet(_word);

    internal string? SensorAdvice => Sensor switch
    {
        SensorState.Running or SensorState.Starting => null,
        SensorState.Absent => $"no sensor answers at {FailedAddress}. Check its power, "
            + $"that SDA and SCL are not swapped, and that its CS pins are high.{Strapping}",
        SensorState.WrongIdentity => $"the device at {FailedAddress} is not an LSM9DS1. Check which part is fitted.",
        SensorState.BusHeld =>
            "the sensor's SDA or SCL is held low. Check for a short, and for the pull-up resistors.",
        _ => $"the sensor{(HasTwoSensors ? $" at {FailedAddress}" : "")} answers, but has no new readings. "
            + "Check that its supply is steady.",
    };

    /// <summary>Of two sensors, the number of the one that has failed.</summary>
    internal int AddressBit => NodeRegisters.SensorAddress.Of(_word);

    private bool HasTwoSensors => _sensorSet?.Inertial.Count > 1;

    private string FailedAddress => HasTwoSensors
        ? $"{NodeSensors.FirstAddress + AddressBit:X2} ({_sensorSet!.Positions[AddressBit]})"
        : "6A or 6B";

    private string Strapping => HasTwoSensors ? $" Its SDO_AG pin must be {(AddressBit == 0 ? "low" : "high")}." : "";
}
