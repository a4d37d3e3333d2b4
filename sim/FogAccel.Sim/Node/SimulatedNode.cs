using System.Text;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Node;

/// <summary>
/// One running simulation of the node: a child process that takes commands and reports events (see
/// harness/node_main.cpp). Time passes only in <see cref="RunClocks"/>, so a run repeats exactly. That method throws if
/// the node violates the data sheet of its sensor or flash.
/// </summary>
internal sealed class SimulatedNode : IDisposable
{
    private const double SensorHz = 952;
    private const int LongestSlice = 1 << 16;

    private readonly HarnessProcess _process;
    private readonly StringBuilder _violation = new();
    private readonly SensorSet _sensorSet;
    private readonly short[] _reading;
    private long _clocks;
    private double _nextConversion;

    public SimulatedNode(NodeSimulator simulator, FlashImage flash, string? waveform)
    {
        (Clock, Flash) = (simulator.Clock, flash);
        _sensorSet = simulator.Design.SensorSet;
        _reading = new short[_sensorSet.Words];
        long[] numbers =
        [
            Clock.Hz, Clock.UsbBit, Clock.BleBit, Clock.SensorBusHz,
            FlashLayout.Start, flash.Bytes.Length, _sensorSet.Inertial.Count,
        ];
        string[] arguments = [.. numbers.Select(number => $"{number}"), waveform ?? ""];

        _process = new HarnessProcess(simulator, arguments);
        foreach (var (offset, value) in flash.Bytes.Index().Where(each => each.Item != FlashImage.Erased))
        {
            SetFlashByte(offset, value);
        }

        SetGyroscopeStart(simulator.GyroscopeStart);
        if (simulator.FirstRelease)
        {
            Send(Command.LooseBursts, 0);
        }
    }

    /// <summary>The outputs have changed, at this time in seconds.</summary>
    public event Action<double, Pins>? PinsChanged;

    /// <summary>
    /// The node has read every axis of its sensors. The values are raw: no mirrored axis has been negated back.
    /// </summary>
    public event Action<double, LabelledSample>? SensorRead;

    public event Action<byte>? BleReceived;

    // Both lists are repeated in node_events.h.
    private enum Command
    {
        Run, Reset, Switches, Button, UsbByte, BleByte, Conversion, SensorAddress,
        SensorIdentity, SensorFault, Stretch, FlashByte, FlashFault, Trace, GyroscopeStart,
        LooseBursts, BleSpeed, SensorChoice,
    }

    private enum Event
    {
        Ran, Pins, UsbByte, BleByte, SensorWord, Erased, Programmed, Violation,
    }

    public NodeClock Clock { get; }

    public FlashImage Flash { get; }

    public double Seconds => (double)_clocks / Clock.Hz;

    public Pins Pins { get; private set; }

    /// <summary>
    /// Gives the wearer's movement at a time in seconds, and is asked for rising times. A sample labelled as a freeze
    /// also holds the button down.
    /// </summary>
    public Func<double, LabelledSample>? Movement { get; set; }

    /// <summary>The speed of the sensor's own clock; 1.05 is 5% fast.</summary>
    public double SensorSpeed { get; set; } = 1;

    /// <summary>What the node has sent over USB, for the caller to take.</summary>
    public Queue<byte> UsbReceived { get; } = [];

    /// <summary>Bytes that still wait to go down the USB line.</summary>
    public int UsbBacklog { get; private set; }

    public void SetSwitches(int switches) => Send(Command.Switches, switches);

    /// <summary>Injects a fault into one sensor, or by default into all.</summary>
    public void SetSensor(SensorFault fault, int? sensor = null) =>
        SendToSensors(sensor, Command.SensorFault, (int)fault);

    public void SetSensorAddress(int address, int sensor = 0) => SendToSensors(sensor, Command.SensorAddress, address);

    public void SetSensorIdentity(int identity, int? sensor = null) =>
        SendToSensors(sensor, Command.SensorIdentity, identity);

    /// <summary>Makes the sensor hold SCL low for this long after each byte.</summary>
    public void SetSensorStretch(double seconds) => SendToSensors(null, Command.Stretch, (int)(seconds * Clock.Hz));

    /// <summary>The time from the gyroscope's power-up to its first conversion.</summary>
    public void SetGyroscopeStart(double seconds, int? sensor = null) =>
        SendToSensors(sensor, Command.GyroscopeStart, 0, (long)(seconds * Clock.Hz));

    public void SetFlash(FlashFault fault) => Send(Command.FlashFault, (int)fault);

    /// <summary>Changes a byte of the flash directly, without the node's knowledge.</summary>
    public void SetFlashByte(int offset, byte value)
    {
        Flash.Bytes[offset] = value;
        Send(Command.FlashByte, (offset << 8) | value);
    }

    /// <summary>How fast the BLE module sends; 103 is 3% fast.</summary>
    public void SetBleSpeed(int percent) => Send(Command.BleSpeed, percent);

    /// <summary>Pulses rst_i. The sensor and the flash go on as they were.</summary>
    public void Reset() => Send(Command.Reset, 0);

    public void TraceFrom(double seconds) => Send(Command.Trace, 0, (long)(seconds * Clock.Hz));

    public void SendUsb(ReadOnlySpan<byte> bytes, UartFault fault = UartFault.None) =>
        Send(Command.UsbByte, bytes, fault);

    public void SendBle(ReadOnlySpan<byte> bytes, UartFault fault = UartFault.None) =>
        Send(Command.BleByte, bytes, fault);

    public void Run(double seconds) => RunClocks((long)Math.Round(seconds * Clock.Hz));

    public void RunClocks(long clocks)
    {
        for (; clocks > 0; clocks -= LongestSlice)
        {
            int slice = (int)Math.Min(clocks, LongestSlice);
            try
            {
                _process.Exchange(() => RunSlice(slice));
            }
            catch (IOException error)
            {
                throw FogAccelException.CheckFailed(
                    $"the node's simulation ended or fell silent after {Seconds:F3} s.", error);
            }
        }
    }

    /// <summary>Cuts the power.</summary>
    public void Dispose() => _process.Dispose();

    // Sends the harness the button's level and the sensors' values for each conversion up to a clock.
    private void QueueConversions(long until)
    {
        static int Negated(short value) => Math.Min(-value, short.MaxValue);

        for (; _nextConversion < until; _nextConversion += Clock.Hz / (SensorHz * SensorSpeed))
        {
            var movement = Movement?.Invoke(_nextConversion / Clock.Hz) ?? default;
            Send(Command.Button, movement.Label == Label.Freeze ? 1 : 0, (long)_nextConversion);
            for (int axis = 0; axis < _reading.Length; axis++)
            {
                short word = axis < movement.WordCount ? movement.Word(axis) : default;
                int value = Decimator.IsMirrored(axis) ? Negated(word) : word;
                Send(Command.Conversion, (axis << 16) | (ushort)value, (long)_nextConversion);
            }
        }
    }

    private void RunSlice(int clocks)
    {
        QueueConversions(until: _clocks + clocks);
        Send(Command.Run, clocks);
        _process.Commands.Flush();
        bool running = true;
        while (running)
        {
            var kind = (Event)_process.Events.ReadInt32();
            int value = _process.Events.ReadInt32();
            long clock = _process.Events.ReadInt64();
            running = HandleEvent(kind, value, clock);
        }
    }

    // Returns false for the event that ends a run.
    private bool HandleEvent(Event kind, int value, long clock)
    {
        _clocks = clock;
        switch (kind)
        {
            case Event.Ran:
                UsbBacklog = value;
                return false;
            case Event.Pins:
                Pins = (Pins)value;
                PinsChanged?.Invoke(Seconds, Pins);
                break;
            case Event.UsbByte:
                UsbReceived.Enqueue((byte)value);
                break;
            case Event.BleByte:
                BleReceived?.Invoke((byte)value);
                break;
            case Event.SensorWord:
                HandleSensorWord(value >> 16, (short)value);
                break;
            case Event.Erased:
                Flash.Change(value, null);
                break;
            case Event.Programmed:
                Flash.Change(value >> 8, (byte)value);
                break;
            case Event.Violation when value == '\n':
                throw FogAccelException.CheckFailed(
                    $"the node broke a data sheet's rule at {Seconds:F6} s: {_violation}.");
            case Event.Violation:
                _violation.Append((char)value);
                break;
        }

        return true;
    }

    // A poll of the sensors ends with the Z axis of the last accelerometer.
    private void HandleSensorWord(int axis, short word)
    {
        _reading[axis] = word;
        if (axis == _sensorSet.Inertial[^1].FirstWord + (int)Signal.Az)
        {
            SensorRead?.Invoke(Seconds, LabelledSample.Of(_reading));
        }
    }

    private void SendToSensors(int? sensor, Command kind, int value, long clock = 0)
    {
        foreach (int each in sensor is { } only ? [only] : Enumerable.Range(0, _sensorSet.Inertial.Count))
        {
            Send(Command.SensorChoice, each);
            Send(kind, value, clock);
        }
    }

    private void Send(Command kind, ReadOnlySpan<byte> bytes, UartFault fault)
    {
        foreach (byte each in bytes)
        {
            Send(kind, ((int)fault << 8) | each);
        }
    }

    private void Send(Command kind, int value, long clock = 0)
    {
        _process.Commands.Write((int)kind);
        _process.Commands.Write(value);
        _process.Commands.Write(clock);
    }
}
