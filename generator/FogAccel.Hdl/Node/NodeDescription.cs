using System.Text;
using FogAccel.Model;

namespace FogAccel.Hdl;

/// <summary>
/// The design file that a node carries: its name, and each key that shapes the hardware and is not at its
/// default.
/// </summary>
internal static class NodeDescription
{
    /// <summary>ASCII, filled up to a power of two with at least one zero.</summary>
    public static byte[] Of(Design design)
    {
        var tables = DesignText.Values(design.Tables, Reach.Hardware, defaults: false)
            .GroupBy(pair => pair.Key[..Math.Max(pair.Key.LastIndexOf('.'), 0)]);
        var text = new StringBuilder($"name=\"{Verilog.Plain(design.Name)}\"\n");
        foreach (var table in tables)
        {
            text.Append(table.Key == "" ? "" : table.Key.Contains('.') ? "[[feature]]\n" : $"[{table.Key}]\n");
            text.AppendJoin("", table.Select(pair => $"{pair.Key.Split('.')[^1]}={pair.Value}\n"));
        }

        byte[] bytes = new byte[1 << Fixed.BitsFor(text.Length)];
        Encoding.ASCII.GetBytes(text.ToString(), bytes);
        return bytes;
    }
}
