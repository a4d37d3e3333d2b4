using FogAccel.Model;

namespace FogAccel.Hdl;

/// <summary>The Verilog files of fog_core that a design needs, from the leaves up.</summary>
internal static class CoreModules
{
    public static IEnumerable<KeyValuePair<string, string>> Render(TrainedModel model)
    {
        var design = model.Design;
        var shape = new CoreShape(design);
        var builtIn = BuiltIn(model);
        KeyValuePair<string, string> Module(string name) => Templates.Module(design, name, shape, builtIn);

        (string Name, bool Present)[] modules =
        [
            ("fog_narrow", true),
            ("fog_multiplier", shape.Multiplier is not null),
            ("fog_magnitude", shape.Magnitudes.Count > 0),
            ("fog_stride", design.Strides.Count > 0),
            ("fog_history", true),
            ("fog_spectrum", shape.Spectrum is not null),
            ("fog_feature_program", true),
            ("fog_feature_alu", true),
            ("fog_normalisation_ram", true),
            ("fog_average_ram", shape.Features.KeptWords.Count > 0),
            ("fog_gate", design.Gate.Enabled),
            ("fog_features", true),
            ("fog_thresholds", !design.HasNetwork),
            ("fog_theta_ram", design.HasNetwork),
            ("fog_cache", design.HasNetwork),
            ("fog_cache_arbiter", design.HasNetwork),
            ("fog_ffpu", design.HasNetwork),
            ("fog_bppu", design.HasNetwork),
            ("fog_theta_updater", design.HasNetwork),
            ("fog_network", design.HasNetwork),
            ("fog_vector_ram", design.HasNetwork),
            ("fog_self_labeller", design.HasNetwork),
            ("fog_olbc", design.HasNetwork),
            ("fog_decision", true),
            ("fog_registers", true),
            ("fog_sequencer", true),
            ("fog_core", true),
        ];
        return LookUpTables(design, shape)
            .Concat(modules.Where(module => module.Present).Select(module => Module(module.Name)));
    }

    private static IEnumerable<KeyValuePair<string, string>> LookUpTables(Design design, CoreShape shape)
    {
        KeyValuePair<string, string> Table(string name, string purpose, int width, int[] entries)
        {
            bool asLogic = design.Hardware.Tables == TableStyle.Logic;
            var view = new { name, purpose, width, entries, asLogic, AddressBits = Fixed.Exponent(entries.Length) };
            return Templates.ModuleFrom("fog_table", design, name, view);
        }

        if (shape.Spectrum is { } spectrum)
        {
            yield return Table(
                "fog_twiddle_table", $"One turn of a cosine, signed, with {spectrum.TwiddleBits - 2} fraction bits.",
                spectrum.TwiddleBits, Tables.Cosine(spectrum.Turn, spectrum.TwiddleBits));
        }

        if (design.Features.Any(feature => feature.Log))
        {
            yield return Table(
                "fog_log_table", "The fraction of a base-2 logarithm, by the bits that follow the leading one.",
                Fixed.LogFraction, Tables.LogFractions());
        }

        if (shape.Net is { } net)
        {
            var (size, fraction) = (design.Network.TableSize, shape.Fraction);
            yield return Table(
                "fog_sigmoid_table", $"The sigmoid from -8 to 8, with {fraction} fraction bits.",
                fraction, Tables.Sigmoid(size, fraction));
            yield return Table(
                "fog_slope_table", $"The sigmoid's derivative from -8 to 8, with {fraction} fraction bits.",
                net.SlopeBits, Tables.Slope(size, fraction));
            yield return Table(
                "fog_square_table", "The squares of 0 to 63, which are too small to spend a multiplier on.",
                12, [.. Enumerable.Range(0, 64).Select(number => number * number)]);
        }
    }

    // What the memories hold at power-up.
    private static object BuiltIn(TrainedModel model)
    {
        var image = new ModelImage(model.Design);
        var registers = image.Registers;
        int[] Contents(Register memory) => image.Contents(model, memory);
        int[] database =
            [.. Contents(registers.Anchors), .. Contents(registers.References), .. new int[registers.VectorStride]];

        return new
        {
            ModelChecksum = ModelFile.Checksum(model),
            BuiltInNormalisation = Contents(registers.Normalisation),
            BuiltInWeights = Contents(registers.Weights),
            BuiltInOutputWeights = model.Weights.TakeLast(model.Design.Network.Hidden)
                .Select(weight => weight >> model.Design.Formats.WeightGuardBits).ToArray(),
            BuiltInDatabase = database,
        };
    }
}
