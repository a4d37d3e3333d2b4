using System.Text.RegularExpressions;
using FogAccel.Model;

namespace FogAccel.Sim.Core;

/// <summary>A register that the bench can preset, as no run is long enough to bring it to its end.</summary>
internal enum Tap
{
    Saturations = 1,
    Steps,
    Random,
    AdmittedNoFreeze,
    AdmittedFreeze,
}

/// <summary>The registers that the bench reaches beyond its probes. Edited Verilog may do without them.</summary>
internal static class Taps
{
    public static bool HasReservoir(Design design) =>
        design.Learner is { HasReservoir: true };

    public static bool GateRemembers(Design design) => design.Gate.Enabled && design.Formats.GateMemory > 0;

    /// <summary>Those that the design has and the Verilog lacks, as <c>module.register</c>.</summary>
    public static List<string> Missing(Design design, IEnumerable<KeyValuePair<string, string>> verilog)
    {
        (bool Present, string Module, string Name)[] taps =
        [
            (true, "fog_registers", "saturations_q"),
            (design.Learner is not null, "fog_registers", "steps_q"),
            (HasReservoir(design), "fog_olbc", "random_q"),
            (HasReservoir(design), "fog_olbc", "admitted_no_freeze_q"),
            (HasReservoir(design), "fog_olbc", "admitted_freeze_q"),
            (GateRemembers(design), "fog_gate", "memory_q"),
        ];
        bool Declared(string module, string name) => verilog.Any(file =>
            Regex.IsMatch(file.Value, $@"\bmodule\s+{module}\b")
            && Regex.IsMatch(file.Value, $@"\breg\b[^;]*\b{name}\b"));

        return
        [
            .. taps.Where(tap => tap.Present && !Declared(tap.Module, tap.Name))
                .Select(tap => $"{tap.Module}.{tap.Name}"),
        ];
    }
}
