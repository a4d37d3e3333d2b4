using FogAccel.Hdl.Classifiers;
using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Designs;
using FogAccel.Model.Models;

namespace FogAccel.Hdl.Core;

/// <summary>The Verilog files of fog_core that a design needs, from the leaves up.</summary>
internal static class CoreModules
{
    public static IEnumerable<KeyValuePair<string, string>> Render(TrainedModel model)
    {
        var design = model.Design;
        var shape = new CoreShape(design);
        var builtIn = new
        {
            ModelChecksum = ModelFile.Checksum(model),
            BuiltInNormalisation = new ModelImage(design).Contents(model, shape.Registers.Normalisation),
        };
        KeyValuePair<string, string> Module(string name, params object[] views) =>
            Templates.Module(design, name, [shape, builtIn, .. views]);
        string Parts(bool head) => string.Concat(shape.Units.Select(unit =>
            Templates.Render($"{unit.Name}.v", shape, unit.View, new { head })));

        bool insoles = shape.Signals.Insoles is not null;
        (string Name, bool Present)[] front =
        [
            ("fog_narrow", true),
            ("fog_multiplier", shape.Multiplier is not null),
            ("fog_pressure_centre", insoles),
            ("fog_foot", insoles),
            ("fog_insoles", insoles),
            ("fog_magnitude", shape.Magnitudes.Count > 0),
            ("fog_stride", design.Strides.Count > 0),
            ("fog_swing", design.Swings.Count > 0),
            ("fog_haar", shape.Signals.Haars.Count > 0),
            ("fog_history", true),
            ("fog_spectrum", shape.Spectrum is not null),
            ("fog_feature_program", shape.Features is not null),
            ("fog_logarithm", shape.Features?.TakesLogarithms == true),
            ("fog_long_division", shape.Features?.HasRemainder == true),
            ("fog_feature_terms", shape.Features is { Terms: not "" }),
            ("fog_feature_alu", shape.Features is not null),
            ("fog_normalisation_ram", shape.Features is not null),
            ("fog_average_ram", shape.Features?.KeptWords.Count > 0),
            ("fog_gate", design.Gate.Enabled),
            ("fog_features", shape.Features is not null),
        ];
        return
        [
            .. LookUpTables(shape).Select(table => Render(design, table)),
            .. front.Where(module => module.Present).Select(module => Module(module.Name)),
            .. from unit in shape.Units
               let contents = unit.BuiltIn(model)
               from name in unit.Modules
               select Module(name, unit.View, contents),
            Module("fog_decision"),
            Module("fog_registers"),
            Module("fog_sequencer"),
            Module("fog_core", new { ClassifierHead = Parts(head: true), ClassifierBody = Parts(head: false) }),
        ];
    }

    private static KeyValuePair<string, string> Render(Design design, LookUpTable table) =>
        Templates.ModuleFrom("fog_table", design, table.Name, table, new
        {
            AsLogic = design.Hardware.Tables == TableStyle.Logic,
            AddressBits = Fixed.Exponent(table.Entries.Length),
        });

    private static IEnumerable<LookUpTable> LookUpTables(CoreShape shape)
    {
        if (shape.Spectrum is { } spectrum)
        {
            yield return new(
                "fog_twiddle_table", $"One turn of a cosine, signed, with {spectrum.TwiddleBits - 2} fraction bits.",
                spectrum.TwiddleBits, Tables.Cosine(spectrum.Turn, spectrum.TwiddleBits));
        }

        if (shape.Features?.TakesLogarithms == true)
        {
            yield return new(
                "fog_log_table", "The fraction of a base-2 logarithm, by the bits that follow the leading one.",
                Fixed.LogFraction, Tables.LogFractions());
        }

        foreach (var table in shape.Units.SelectMany(unit => unit.Tables))
        {
            yield return table;
        }
    }
}
