using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Project;
using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Models;

namespace FogAccel.Hdl;

/// <summary>Turns a model and its design into Verilog, and into the files that carry it into other flows.</summary>
public static class RtlGenerator
{
    internal const string FileList = "files.f";

    /// <summary>The built-in model, which also tells <c>verify --rtl</c> what a folder was made from.</summary>
    internal const string ModelFileName = "fog_model.json";

    /// <summary>Each file's text by its name. The same model always gives the same bytes.</summary>
    /// <exception cref="FogAccelException">The design is too slow for its sample rate.</exception>
    public static IReadOnlyDictionary<string, string> Generate(TrainedModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return GeneratedFolder.WithRecord(Generate(model, BusKind.None));
    }

    /// <summary>The core, its wrapper for a bus if one is named, and the node if the design can have one.</summary>
    internal static IReadOnlyDictionary<string, string> Generate(TrainedModel model, BusKind bus)
    {
        if (NodeSensors.WhyNoNode(model.Design) is null)
        {
            return Generate(model, NodeClock.Of(model.Design), bus);
        }

        HardwareLimits.Require(model.Design);
        return WithProjectFiles(model, bus, [.. CoreModules.Render(model), .. BusModules.Render(model.Design, bus)]);
    }

    /// <summary>The core and the node for a given clock, with any modules that wrap the node.</summary>
    internal static IReadOnlyDictionary<string, string> Generate(
        TrainedModel model, NodeClock clock, params KeyValuePair<string, string>[] wrappers) =>
        Generate(model, clock, BusKind.None, wrappers);

    /// <summary>The core and the node for a given clock, and the core's wrapper and C driver for a bus.</summary>
    /// <remarks>The wrapper's top module is last, where Verilator looks for the waiver of a second one.</remarks>
    internal static IReadOnlyDictionary<string, string> Generate(
        TrainedModel model, NodeClock clock, BusKind bus, params KeyValuePair<string, string>[] wrappers) =>
        WithProjectFiles(
            model,
            bus,
            [
                .. CoreModules.Render(model), .. NodeModules.Render(model.Design, clock), .. wrappers,
                .. BusModules.Render(model.Design, bus),
            ]);

    /// <summary>Writes <see cref="Generate(TrainedModel)"/>'s files into a folder, all or none.</summary>
    /// <remarks>Files that only the last run wrote there are removed, unless they have been edited.</remarks>
    /// <exception cref="FogAccelException">The design is too slow, or the folder cannot be written.</exception>
    public static void Write(TrainedModel model, string folder) =>
        new GeneratedFolder(folder) { Edits = HandEdits.Overwrite }.Write(Generate(model));

    /// <summary>Picks the Verilog modules out of a set of generated files.</summary>
    internal static IEnumerable<KeyValuePair<string, string>> Modules(IReadOnlyDictionary<string, string> files) =>
        files.Where(file => Path.GetExtension(file.Key) == ".v");

    private static OrderedDictionary<string, string> WithProjectFiles(
        TrainedModel model, BusKind bus, List<KeyValuePair<string, string>> modules)
    {
        var design = model.Design;
        var registers = new CoreRegisters(design);
        bool wrapped = bus != BusKind.None;
        var view = new
        {
            Origin = Templates.Origin(design),
            Name = Verilog.Plain(design.Name),
            Files = modules.Select(module => module.Key).ToList(),
            design.Fingerprint,
            design.SampleRate,
            Inputs = design.Classifier.Inputs,
            design.Formats.Fraction,
            design.Formats.WeightFraction,
            registers.VectorStride,
            Registers = registers.All.Concat(wrapped ? HostRegisters.All(design.SensorSet) : []).ToList(),
            Top = wrapped ? bus.Top() : "fog_core",
        };
        return new OrderedDictionary<string, string>(modules.Concat(wrapped ? Driver.Render(model) : []))
        {
            [FileList] = string.Concat(view.Files.Select(file => file + "\n")),
            ["fogaccel.core"] = Templates.Render("fogaccel.core", view),
            ["fog_registers.h"] = Templates.Render("fog_registers.h", view),
            [ModelFileName] = ModelFile.Write(model),
        };
    }
}
