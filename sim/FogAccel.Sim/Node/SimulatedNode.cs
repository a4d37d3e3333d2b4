using System.Diagnostics;
using System.Text;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Node;

/// <summary>
/// A powered node on a simulated bench. Time passes only in <see cref="RunClocks"/>, so a run always repeats
/// exactly. A breach of a data sheet is thrown from there.
/// </summary>
internal sealed class SimulatedNode : IDisposable
{
    private const double SensorHz = 952;
    private const int LongestSlice = 1 << 16;

    private readonly Process _process;
    private readonly Timer _watchdog;
    private readonly TimeSpan _patience;
    private readonly CancellationTokenRegistration _cancelled;
    private readonly BinaryWriter _orders;
    private readonly BinaryReader _events;
    private readonly StringBuilder _violation = new();
    private readonly SensorSet _sensorSet;
    private readonly short[] _reading;
    private long _clocks;
    private double _nextConversion;

    public SimulatedNode(NodeSimulator simulator, FlashImage flash, string? waveform)
    {
        (Clock, Flash) = (simulator.Clock, flash);
        (_sensorSet, _reading) = (simulator.Design.SensorSet, new short[simulator.Design.SensorSet.Words]);
        long[] numbers =
        [
            Clock.Hz, Clock.UsbBit, Clock.BleBit, Clock.SensorBusHz,
            FlashLayout.Start, flash.Bytes.Length, _sensorSet.Inertial.Count,
        ];
        string[] arguments = [.. numbers.Select(number => $"{number}"), waveform ?? ""];
        var start = new ProcessStartInfo(simulator.Program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        foreach (var variable in simulator.Tally?.Variables ?? new Dictionary<string, string?>())
        {
            start.Environment[variable.Key] = variable.Value;
        }

        _process = Process.Start(start)!;
        (_watchdog, _patience) = (new Timer(_ => _process.Kill()), simulator.Patience);
        _cancelled = simulator.Cancellation.Register(_process.Kill);
        _orders = new BinaryWriter(new BufferedStream(_process.StandardInput.BaseStream, 1 << 16));
        _events = new BinaryReader(new BufferedStream(_process.StandardOutput.BaseStream, 1 << 16));
        foreach (var (offset, value) in flash.Bytes.Index().Where(each => each.Item != FlashImage.Erased))
        {
            SetFlashByte(offset, value);
        }

        SetGyroscopeStart(simulator.GyroscopeStart);
        if (simulator.FirstRelease)
        {
            Send(Order.LooseBursts, 0);
        }
    }

    /// <summary>The outputs have changed, at this time in seconds.</summary>
    public event Action<double, Pins>? PinsChanged;

    /// <summary>The node has read every axis of its sensors, which have them in their own directions.</summary>
    public event Action<double, LabelledSample>? SensorRead;

    public event Action<byte>? BleReceived;

    // Both lists are repeated in node_events.h.
    private enum Order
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
    /// Who wears the node, by the time in seconds, which never goes back. A freeze holds the button down.
    /// </summary>
    public Func<double, LabelledSample>? Wearer { get; set; }

    /// <summary>The speed of the sensor's own clock; 1.05 is 5% fast.</summary>
    public double SensorSpeed { get; set; } = 1;

    /// <summary>What the node has sent over USB, for the caller to take.</summary>
    public Queue<byte> UsbReceived { get; } = [];

    /// <summary>Bytes that still wait to go down the USB line.</summary>
    public int UsbBacklog { get; private set; }

    public void SetSwitches(int switches) => Send(Order.Switches, switches);

    /// <summary>Without a number, this and the other settings of a sensor are for each one.</summary>
    public void SetSensor(SensorFault fault, int? sensor = null) => Tell(sensor, Order.SensorFault, (int)fault);

    public void SetSensorAddress(int address, int sensor = 0) => Tell(sensor, Order.SensorAddress, address);

    public void SetSensorIdentity(int identity, int? sensor = null) => Tell(sensor, Order.SensorIdentity, identity);

    /// <summary>Makes the sensor hold SCL low for this long after each byte.</summary>
    public void SetSensorStretch(double seconds) => Tell(null, Order.Stretch, (int)(seconds * Clock.Hz));

    /// <summary>The time from the gyroscope's power-up to its first conversion.</summary>
    public void SetGyroscopeStart(double seconds, int? sensor = null) =>
        Tell(sensor, Order.GyroscopeStart, 0, (long)(seconds * Clock.Hz));

    public void SetFlash(FlashFault fault) => Send(Order.FlashFault, (int)fault);

    /// <summary>Changes a byte behind the node's back.</summary>
    public void SetFlashByte(int offset, byte value) =>
        Send(Order.FlashByte, (offset << 8) | (Flash.Bytes[offset] = value));

    /// <summary>How fast the BLE module sends; 103 is 3% fast.</summary>
    public void SetBleSpeed(int percent) => Send(Order.BleSpeed, percent);

    /// <summary>Pulses rst_i. The sensor and the flash go on as they were.</summary>
    public void Reset() => Send(Order.Reset, 0);

    public void TraceFrom(double seconds) => Send(Order.Trace, 0, (long)(seconds * Clock.Hz));

    public void SendUsb(ReadOnlySpan<byte> bytes, Flaw flaw = Flaw.None) => Send(Order.UsbByte, bytes, flaw);

    public void SendBle(ReadOnlySpan<byte> bytes, Flaw flaw = Flaw.None) => Send(Order.BleByte, bytes, flaw);

    public void Run(double seconds) => RunClocks((long)Math.Round(seconds * Clock.Hz));

    public void RunClocks(long clocks)
    {
        for (; clocks > 0; clocks -= LongestSlice)
        {
            int slice = (int)Math.Min(clocks, LongestSlice);
            try
            {
                _watchdog.Change(_patience, Timeout.InfiniteTimeSpan);
                Convert(until: _clocks + slice);
                Send(Order.Run, slice);
                _orders.Flush();
                while (Hear((Event)_events.ReadInt32(), _events.ReadInt32(), _events.ReadInt64()))
                {
                }
            }
            catch (IOException error)
            {
                _cancelled.Token.ThrowIfCancellationRequested();
                throw FogAccelException.CheckFailed(
                    $"the node's simulation ended or fell silent after {Seconds:F3} s.", error);
            }
            finally
            {
                _watchdog.Change(Timeout.Infinite, Timeout.Infinite);
            }
        }
    }

    /// <summary>Cuts the power.</summary>
    public void Dispose()
    {
        _watchdog.Dispose();
        _cancelled.Dispose();
        try
        {
            _orders.Dispose();
        }
        catch (IOException)
        {
            // It has ended already.
        }

        // With its pipes closed it ends by itself, and completes its waveform.
        _events.Dispose();
        if (!_process.WaitForExit(TimeSpan.FromSeconds(5)))
        {
            _process.Kill();
        }

        _process.Dispose();
    }

    private void Convert(long until)
    {
        static int Negated(short value) => Math.Min(-value, short.MaxValue);

        for (; _nextConversion < until; _nextConversion += Clock.Hz / (SensorHz * SensorSpeed))
        {
            var felt = Wearer?.Invoke(_nextConversion / Clock.Hz) ?? default;
            Send(Order.Button, felt.Label == Label.Freeze ? 1 : 0, (long)_nextConversion);
            for (int axis = 0; axis < _reading.Length; axis++)
            {
                short word = axis < felt.WordCount ? felt.Word(axis) : default;
                int value = Decimator.IsMirrored(axis) ? Negated(word) : word;
                Send(Order.Conversion, (axis << 16) | (ushort)value, (long)_nextConversion);
            }
        }
    }

    // False at the end of a run.
    private bool Hear(Event kind, int value, long clock)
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
                HearWord(value >> 16, (short)value);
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

    // The last accelerometer's Z is the last of a poll.
    private void HearWord(int axis, short word)
    {
        _reading[axis] = word;
        if (axis == _sensorSet.Inertial[^1].FirstWord + (int)Signal.Az)
        {
            SensorRead?.Invoke(Seconds, LabelledSample.Of(_reading));
        }
    }

    private void Tell(int? sensor, Order kind, int value, long clock = 0)
    {
        foreach (int each in sensor is { } only ? [only] : Enumerable.Range(0, _sensorSet.Inertial.Count))
        {
            Send(Order.SensorChoice, each);
            Send(kind, value, clock);
        }
    }

    private void Send(Order kind, ReadOnlySpan<byte> bytes, Flaw flaw)
    {
        foreach (byte each in bytes)
        {
            Send(kind, ((int)flaw << 8) | each);
        }
    }

    private void Send(Order kind, int value, long clock = 0)
    {
        _orders.Write((int)kind);
        _orders.Write(value);
        _orders.Write(clock);
    }
}
