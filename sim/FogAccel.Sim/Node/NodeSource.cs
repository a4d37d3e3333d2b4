using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Sim.Building;

namespace FogAccel.Sim.Node;

/// <summary>
/// A node's Verilog, perhaps edited by the user, with the clock and baud rates at which to simulate it.
/// </summary>
internal sealed partial class NodeSource
{
    private const string Top = "fog_node.v";

    private readonly Design _design;
    private readonly List<KeyValuePair<string, string>> _verilog;

    /// <summary>Takes the Verilog as it stands, and reads its clock from its parameters.</summary>
    public NodeSource(Design design, IEnumerable<KeyValuePair<string, string>> verilog)
    {
        NodeSensors.Require(design);
        (_design, _verilog) = (design, [.. verilog]);
        FirstRelease = !Parameter().Matches(Text(Top)).Any(found => found.Groups["name"].Value == "CLOCK_HZ");
        var stated = StatedClock().Match(Text(Top));
        var node = design.Node;
        Clock = new NodeClock(
            ParameterValue("CLOCK_HZ") ?? (stated.Success ? Number(stated.Groups["hz"]) : CoreCost.NodeClockHz),
            ParameterValue("USB_BAUD") ?? node.UsbBaud,
            ParameterValue("BLE_BAUD") ?? node.BleBaud,
            ParameterValue("SENSOR_BUS_HZ") ?? node.SensorBusHz,
            ParameterValue("SAVE_SECONDS") ?? (60 * node.SaveMinutes));
    }

    public NodeClock Clock { get; private init; }

    /// <summary>
    /// Whether the first release wrote the Verilog, which then has literal numbers in place of clock parameters.
    /// </summary>
    public bool FirstRelease { get; }

    public Simulator Simulator => NodeSimulator.Around(_verilog) with { VerilatorFlags = Overrides };

    public IReadOnlyList<KeyValuePair<string, string>> Verilog => _verilog;

    private string[] Overrides { get; init; } = [];

    /// <summary>
    /// The same Verilog at another clock. The first release's files are patched as text, so this is null if the user
    /// has edited the places to patch.
    /// </summary>
    public NodeSource? At(NodeClock clock)
    {
        if (!FirstRelease)
        {
            return new NodeSource(_design, _verilog)
            {
                Clock = clock,
                Overrides = [.. clock.Parameters(_design).Select(each => $"-G{each.Name}={each.Value}")],
            };
        }

        var files = new OrderedDictionary<string, string>(_verilog);
        foreach (var ((file, old), (_, wanted)) in FirstReleaseNumbers(Clock).Zip(FirstReleaseNumbers(clock)))
        {
            if (!Text(file).Contains(old, StringComparison.Ordinal))
            {
                return null;
            }

            files[file] = files[file].Replace(old, wanted, StringComparison.Ordinal);
        }

        return new NodeSource(_design, files) { Clock = clock };
    }

    public async Task<NodeSimulator> BuildAsync(CancellationToken cancellation) =>
        Built(await Simulator.BuildAsync(cancellation), cancellation);

    /// <summary>Wraps a program that is already built from <see cref="Simulator"/>, or from a variant of it.</summary>
    public NodeSimulator Built(string program, CancellationToken cancellation) =>
        new(program, _design, Clock) { FirstRelease = FirstRelease, Cancellation = cancellation };

    private static int Number(Group digits) =>
        int.Parse(digits.Value.Replace("_", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\s*parameter\s+(integer\s+)?(?<name>\w+)\s*=\s*((?<value>\d[\d_]{0,10})\s*(,|//|$))?",
        RegexOptions.Multiline)]
    private static partial Regex Parameter();

    [GeneratedRegex(@"for a clock of (?<hz>\d{1,9}) Hz")]
    private static partial Regex StatedClock();

    // Each place at which the first release wrote a number that follows from the clock.
    private IEnumerable<(string File, string Text)> FirstReleaseNumbers(NodeClock clock)
    {
        var timing = new SensorTiming(_design, clock);
        int timerBits = Fixed.BitsFor(new SensorTiming(_design, Clock).PhaseClocks - 1);
        yield return ("fog_timebase.v", $"#(.RATIO({timing.FlipClocks})) u_flip");
        yield return ("fog_i2c.v", $"PHASE_END = {timerBits}'d{timing.PhaseClocks - 1};");
        yield return ("fog_link.v", $"BIT_CLOCKS = {clock.UsbBit};");
        yield return ("fog_node_registers.v", $"at_bit_clocks ? 16'd{clock.UsbBit} ");
        if (_design.Node.Ble)
        {
            yield return ("fog_ble_labels.v", $".BIT_CLOCKS({clock.BleBit})");
            yield return ("fog_ble_telemetry.v", $".BIT_CLOCKS({clock.BleBit})");
        }

        if (_design.Node.Store)
        {
            yield return ("fog_keeper.v", $"#(.RATIO({timing.SaveInterval})) u_interval");
        }
    }

    private string Text(string file) => _verilog.Find(each => each.Key == file).Value ?? "";

    private int? ParameterValue(string name) => Parameter().Matches(Text(Top))
        .Where(found => found.Groups["name"].Value == name && found.Groups["value"].Success)
        .Select(found => (int?)Number(found.Groups["value"])).FirstOrDefault(value => value > 0);
}
