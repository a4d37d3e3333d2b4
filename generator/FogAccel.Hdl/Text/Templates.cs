using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using FogAccel.Model;
using FogAccel.Model.Files;
using Scriban;
using Scriban.Runtime;

namespace FogAccel.Hdl.Text;

/// <summary>Fills in Scriban templates. A view is any object, whose public properties they see in snake case.</summary>
internal static class Templates
{
    // A module without delays needs no time unit, and to set one would change that of the files read after it.
    private const string Directives = """
        `ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
        `timescale 1ns / 1ps
        `endif
        // verilator lint_off TIMESCALEMOD
        `default_nettype none
        """;

    private static readonly ConcurrentDictionary<(Assembly, string), Template> Parsed = new();

    private static readonly Lazy<ScriptObject> Functions = new(() => ScriptObject.From(typeof(Verilog)));

    /// <summary>The templates in any of this project's folders, by their file names without <c>.sbn</c>.</summary>
    public static IReadOnlySet<string> Names { get; } =
        typeof(Templates).Assembly.GetManifestResourceNames().Select(name => name["Templates/".Length..]).ToHashSet();

    /// <summary>Starts the template engine, which takes a while the first time, on another thread.</summary>
    public static void WarmUp() => Task.Run(() =>
    {
        var context = new TemplateContext();
        context.PushGlobal(Functions.Value);
        return Template.Parse("{{ 0 }}").Render(context);
    });

    /// <summary>Fills in one of this assembly's templates, given its file name without <c>.sbn</c>.</summary>
    public static string Render(string name, params object[] views) =>
        Render(typeof(Templates).Assembly, $"Templates/{name}", views);

    public static string Render(Assembly assembly, string resource, params object[] views)
    {
        var globals = new ScriptObject();
        globals.Import(Functions.Value);
        foreach (object view in views)
        {
            globals.Import(view);
        }

        var context = new TemplateContext
        {
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            NewLine = "\n",
            LoopLimit = 0,
            LimitToString = 0,
        };
        context.PushCulture(CultureInfo.InvariantCulture);
        context.PushGlobal(globals);
        return Parsed.GetOrAdd((assembly, resource), _ => Template.Parse(Resources.Read(assembly, resource), resource))
            .Render(context);
    }

    /// <summary>A Verilog module's file name and text, from the template that is named after the module.</summary>
    public static KeyValuePair<string, string> Module(Design design, string name, params object[] views) =>
        ModuleFrom(name, design, name, views);

    /// <summary>A Verilog module's file name and text, from a template with another name than the module's.</summary>
    public static KeyValuePair<string, string> ModuleFrom(
        string template, Design design, string name, params object[] views)
    {
        string module = VerilogColumns.Align(Render($"{template}.v", views));
        return new($"{name}.v", $"// {Origin(design)}\n{Directives}\n\n{module}\n`default_nettype wire\n");
    }

    /// <summary>The first line of each generated file.</summary>
    public static string Origin(Design design) =>
        $"Made by `fogaccel generate` from the design \"{Verilog.Plain(design.Name)}\". "
        + "Change the design, not this file.";
}
