using System.Text;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Designs;
using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Node;

/// <summary>
/// The design file that a node carries: its name, and each key that shapes the hardware and is not at its
/// default.
/// </summary>
internal static class NodeDescription
{
    /// <summary>The room that the node's register map has for the text.</summary>
    public const int MostBytes = 0x2000;

    private const int BlockRamBytes = 512;

    /// <summary>The text in ASCII, filled with at least one zero to a power of two or to whole block RAMs.</summary>
    public static byte[] Of(Design design)
    {
        static string TableOf(string key) => key[..Math.Max(key.LastIndexOf('.'), 0)];

        var tables = design.Values(Reach.Hardware, defaults: false)
            .GroupBy(pair => TableOf(pair.Key));
        var text = new StringBuilder($"name=\"{Verilog.Plain(design.Name)}\"\n");
        foreach (var table in tables)
        {
            text.Append(table.Key == "" ? "" : $"{DesignText.Heading(table.Key)}\n");
            text.AppendJoin("", table.Select(pair => $"{pair.Key.Split('.')[^1]}={pair.Value}\n"));
        }

        if (text.Length >= MostBytes)
        {
            throw design.Refuse("feature",
                $"the node carries its design as {text.Length} characters, and has room for {MostBytes - 1}. "
                + "List fewer features, or leave more of their keys at the default.");
        }

        int blocks = (text.Length / BlockRamBytes) + 1;
        byte[] bytes = new byte[Math.Min(1 << Fixed.BitsFor(text.Length), blocks * BlockRamBytes)];
        Encoding.ASCII.GetBytes(text.ToString(), bytes);
        return bytes;
    }
}
