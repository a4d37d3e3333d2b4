using System.CommandLine;
using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Study;
using FogAccel.Study.Onnx;

namespace FogAccel.Cli;

/// <summary>The options that choose a design and a model, and the rules for their defaults.</summary>
internal static class DesignOptions
{
    public const string DefaultFile = "fogaccel.toml";

    public static Option<string> DesignName { get; } = new("--design")
    {
        Description = $"A design file, or a preset: {string.Join(", ", Design.PresetNames)}. "
            + $"Default: the model's design, else ./{DefaultFile}, else {Design.DefaultPreset}.",
        HelpName = "FILE|PRESET",
    };

    /// <summary>In place of <see cref="DesignName"/>, for a command that compares designs.</summary>
    public static Option<string[]> DesignNames { get; } = new(DesignName.Name)
    {
        Description = $"{DesignName.Description} Repeat it to compare designs.",
        HelpName = DesignName.HelpName,
    };

    public static Option<string[]> Set { get; } = new("--set")
    {
        Description = "Change a design key, as in network.hidden=8 or feature.1.window=256. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    public static Option<string> ModelPath { get; } = new("--model")
    {
        Description = "A model file, or a preset for its shipped one. Default: the shipped model that fits the design.",
        HelpName = "FILE",
    };

    public static Option<int> Seed { get; } = new("--seed")
    {
        Description = "Seeds whatever is random.",
        DefaultValueFactory = _ => 1,
        HelpName = "N",
    };

    /// <summary>For commands that need a design only.</summary>
    public static IReadOnlyList<Symbol> ForDesign { get; } = [DesignName, Set];

    /// <summary>For commands that need a model too.</summary>
    public static IReadOnlyList<Symbol> ForModel { get; } = [DesignName, Set, ModelPath];

    public static Design ReadDesign(ParseResult parsed) => ReadDesign(parsed, GivenModel(parsed));

    /// <summary>To reach a node. Unless a design is named, any other <c>--set</c> is for the node's own.</summary>
    public static Design ReadForLink(ParseResult parsed) => GivenName(parsed) is not null
        ? ReadDesign(parsed)
        : Design.Load(
            File.Exists(DefaultFile) ? DefaultFile : Design.DefaultPreset,
            parsed.GetValue(Set)?.Where(key => key.StartsWith("node.", StringComparison.OrdinalIgnoreCase)) ?? []);

    /// <summary>One of several designs, each of which takes every <c>--set</c>.</summary>
    public static Design ReadDesign(ParseResult parsed, string name) =>
        Checked(Design.Load(name, parsed.GetValue(Set) ?? []), fromFile: true);

    /// <summary>For a CNN whose layers come from elsewhere: the design's own need not fit what is set.</summary>
    public static Design ReadWithoutLayers(ParseResult parsed) => OnnxImport
        .WithoutLayers(Design.Load(GivenName(parsed) ?? (File.Exists(DefaultFile) ? DefaultFile : "oday")))
        .With(parsed.GetValue(Set) ?? []);

    /// <param name="parsed">The command line.</param>
    /// <param name="fallback">A model file that stands in when neither a design nor a model is named.</param>
    public static TrainedModel ReadModel(ParseResult parsed, string? fallback = null)
    {
        var given = GivenModel(parsed)
            ?? (GivenName(parsed) is null && File.Exists(fallback) ? TrainedModel.Load(fallback) : null);
        var design = ReadDesign(parsed, given);
        return given?.For(design) ?? Trainer.DefaultModel(design, Output.Warn);
    }

    /// <summary>The files that these options read, which no output may replace.</summary>
    public static IEnumerable<string?> Inputs(ParseResult parsed) =>
    [
        GivenName(parsed) ?? (File.Exists(DefaultFile) ? DefaultFile : null), parsed.GetValue(ModelPath),
        .. parsed.GetValue(DesignNames) ?? [], .. DataOptions.Inputs(parsed),
    ];

    public static TrainedModel LoadModel(string fileOrPreset) =>
        Design.PresetNames.Contains(fileOrPreset) && !File.Exists(fileOrPreset)
            ? TrainedModel.Shipped(fileOrPreset)
            : TrainedModel.Load(fileOrPreset);

    private static string? GivenName(ParseResult parsed) =>
        parsed.GetValue(DesignName) ?? parsed.GetValue(DesignNames)?.FirstOrDefault();

    private static TrainedModel? GivenModel(ParseResult parsed) =>
        parsed.GetValue(ModelPath) is { } path ? LoadModel(path) : null;

    private static Design ReadDesign(ParseResult parsed, TrainedModel? model)
    {
        string[] overrides = parsed.GetValue(Set) ?? [];
        string? name = GivenName(parsed);
        if (name is null && model is not null)
        {
            return Checked(model.Design.With(overrides), fromFile: false);
        }

        name ??= File.Exists(DefaultFile) ? DefaultFile : Design.DefaultPreset;
        return Checked(Design.Load(name, overrides), fromFile: true);
    }

    private static Design Checked(Design design, bool fromFile)
    {
        HardwareLimits.Require(design);
        Output.WarnIfAny(design.IgnoredKeysWarning(fromFile));
        Output.WarnIfAny(LostSteps.FromKeys(design));
        return design;
    }
}
