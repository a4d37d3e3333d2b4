using FogAccel.Hdl.Registers;

namespace FogAccel.Hdl.Node;

/// <summary>Where the node keeps its model in the SPI flash. Nothing else may write there.</summary>
internal static class FlashLayout
{
    /// <summary>The first slot's address: the slots are the last 128 KB of a 4 MiB flash.</summary>
    public const int Start = 0x3E0000;

    public const int SlotBytes = 0x10000;

    /// <summary>The address after the second slot.</summary>
    public const int End = Start + (2 * SlotBytes);

    public const int Format = 1;

    /// <summary>A record's first word: "FOG", and the format.</summary>
    public const uint Magic = 0x464F4700 | Format;

    /// <summary>
    /// Whether a memory of the core is saved whole. A slot's two halves keep the bus's words from 0000 to 1FFF, and
    /// from 4000 to 5FFF.
    /// </summary>
    public static bool Holds(Register memory) =>
        memory.Address + memory.Count <= (memory.Address < 0x4000 ? 0x2000 : 0x6000);
}
