namespace FogAccel.Hdl.Core;

/// <summary>A table of constants, which becomes a Verilog module of its own through the template fog_table.</summary>
/// <param name="Name">The module's name.</param>
/// <param name="Purpose">The comment at the module's head.</param>
/// <param name="Width">The bits of an entry.</param>
/// <param name="Entries">Their number is a power of two.</param>
internal sealed record LookUpTable(string Name, string Purpose, int Width, int[] Entries);
