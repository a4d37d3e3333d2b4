namespace FogAccel.Board;

/// <summary>The outside tools.</summary>
internal static class Toolbox
{
    public static Tool Verilator { get; } = new("verilator", "verify, emulate", Tool.FromDebian("verilator"), "--version", "5.006");

    public static Tool Compiler { get; } = new("g++", "verify, emulate", Tool.FromDebian("g++"), "--version", "9.0");

    /// <summary>Without these the main job, verification, cannot be done.</summary>
    public static IReadOnlyList<Tool> Essential { get; } = [Verilator, Compiler];

    public static IReadOnlyList<Tool> All { get; } = [.. Essential];
}
