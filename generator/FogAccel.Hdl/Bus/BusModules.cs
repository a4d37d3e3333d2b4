using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Bus;

/// <summary>A standard bus, for which the core can be wrapped.</summary>
internal enum BusKind
{
    None,
    Axi,
    Wishbone,
}

/// <summary>Renders the Verilog files that put fog_core on a standard bus, each after those that it uses.</summary>
internal static class BusModules
{
    private static readonly string[] Shared = ["fog_address_map", "fog_host_registers", "fog_peripheral"];
    private static readonly BusKind[] Buses = [BusKind.Axi, BusKind.Wishbone];

    public static string Name(this BusKind bus) => Key.SnakeCase($"{bus}");

    /// <summary>The name of the top module of a bus's wrapper.</summary>
    public static string Top(this BusKind bus) => $"fog_{bus.Name()}";

    /// <summary>The buses whose wrappers are among these files.</summary>
    public static IEnumerable<BusKind> Among(IEnumerable<KeyValuePair<string, string>> verilog) =>
        Buses.Where(bus => verilog.Any(file => file.Key == $"{bus.Top()}.v"));

    /// <summary>Whether a file is part of some wrapper.</summary>
    public static bool Owns(string fileName) =>
        Shared.Concat(Buses.Select(Top)).Contains(Path.GetFileNameWithoutExtension(fileName));

    public static IEnumerable<KeyValuePair<string, string>> Render(Design design, BusKind bus)
    {
        var host = HostRegisters.All(design.SensorSet);
        var sample = HostRegisters.SampleOf(design.SensorSet);
        var view = new
        {
            Map = new CoreRegisters(design).All.Concat(host).OrderBy(each => each.Address).ToList(),
            host,
            Sample = new SampleShape(design.SensorSet),
            HostRegisters.Base,
            Axes = sample.Count,
            AxisBits = sample.Width,
            IndexBits = sample.IndexBits,
            FlagBits = HostRegisters.Feed.Width,
            EventBits = HostRegisters.Events.Width,
            Formats.ScoreBits,
        };
        return bus == BusKind.None ? [] : Shared.Append(bus.Top()).Select(name => Templates.Module(design, name, view));
    }
}
