using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Designs;
using FogAccel.Model.Models;

namespace FogAccel.Hdl.Core;

/// <summary>Renders the Verilog files of a design's fog_core, each after the modules that it instantiates.</summary>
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

        List<KeyValuePair<string, string>> files = [.. LookUpTables(shape).Select(table => Render(design, table))];
        files.AddRange(FrontEndModules(design, shape).Select(name => Module(name)));
        foreach (var part in shape.Parts)
        {
            object contents = part.BuiltIn(model);
            files.AddRange(part.Modules.Select(name => Module(name, part.View, contents)));
        }

        files.AddRange([Module("fog_decision"), Module("fog_registers"), Module("fog_sequencer")]);
        files.Add(Module("fog_core", Instances(shape)));
        return files;
    }

    // The pieces of fog_core that wire in its front end, its classifier and its learner.
    private static object Instances(CoreShape shape)
    {
        string Instance(string name, params object[] views) =>
            Templates.Render($"{name}_instance.v", [shape, .. views]).TrimEnd('\n');

        return new
        {
            FrontEndInstance = Instance(shape.Features is null ? "window" : "front_end"),
            ClassifierInstances = string.Join("\n\n", shape.Units.Select(unit => Instance(unit.Name, unit.View))),
            LearnerInstance = shape.Learner is { } learner ? Instance(learner.Name, learner.View) : null,
        };
    }

    private static IEnumerable<string> FrontEndModules(Design design, CoreShape shape)
    {
        var (signals, features) = (shape.Signals, shape.Features);
        (bool Present, string[] Modules)[] groups =
        [
            (true, ["fog_narrow"]),
            (shape.Multiplier is not null, ["fog_multiplier"]),
            (signals.Insoles is not null, ["fog_pressure_centre", "fog_foot", "fog_insoles"]),
            (signals.Magnitudes.Count > 0, ["fog_magnitude"]),
            (signals.Strides.Count > 0, ["fog_stride"]),
            (design.Swings.Count > 0, ["fog_swing"]),
            (signals.Haars.Count > 0, ["fog_haar"]),
            (true, ["fog_history", "fog_signals"]),
            (shape.Spectrum is not null, ["fog_spectrum"]),
            (features is { TakesLogarithms: true }, ["fog_logarithm"]),
            (features is { HasRemainder: true }, ["fog_long_division"]),
            (features is { GathersTerms: true }, ["fog_feature_terms"]),
            (features is { KeptWords.Count: > 0 }, ["fog_average_ram", "fog_averages"]),
            (design.Gate.Enabled, ["fog_gate"]),
            (features is not null, ["fog_feature_program", "fog_feature_multiplier", "fog_feature_alu"]),
            (features is not null, ["fog_normalisation_ram", "fog_normaliser", "fog_features", "fog_front_end"]),
        ];
        return groups.Where(group => group.Present).SelectMany(group => group.Modules);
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

        foreach (var table in shape.Parts.SelectMany(part => part.Tables))
        {
            yield return table;
        }
    }
}
