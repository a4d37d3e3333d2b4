using FogAccel.Board;
using FogAccel.Hdl.Node;
using FogAccel.Sim.Node;

namespace FogAccel.Tests.Support;

/// <summary>What a flash holds if the power goes during a save. The step under way is left half done.</summary>
internal sealed record PowerCuts(FlashImage Before, IReadOnlyList<(int Offset, byte? Value)> Journal)
{
    /// <summary>The erase, and each byte that is written.</summary>
    public int Steps => Journal.Count;

    /// <summary>Has a node save three models, and records the third save, which overwrites the first.</summary>
    public static PowerCuts Record(SimulatedNode node, Device device, TrainedModel oldest,
        TrainedModel old, TrainedModel newest)
    {
        device.Load(oldest);
        device.Load(old);
        var (before, journal) = (node.Flash.Copy(), new List<(int, byte?)>());
        node.Flash.Changed += (offset, value) => journal.Add((offset, value));
        device.Load(newest);
        return new PowerCuts(before, journal);
    }

    public FlashImage After(int steps)
    {
        var (flash, random) = (Before.Copy(), new Random(steps));
        foreach (var (step, (offset, value)) in Journal.Take(steps + 1).Index())
        {
            if (step < steps)
            {
                flash.Change(offset, value);
            }
            else if (value is { } wanted)
            {
                // The lowest bit that had to be cleared is still set.
                flash.Bytes[offset] = (byte)(wanted | (wanted + 1));
            }
            else
            {
                // The worst of erases: it has raised the generation, and a few other bits.
                flash.Bytes[offset + 11] |= 3;
                flash.Bytes[offset + random.Next(FlashLayout.SlotBytes)] = FlashImage.Erased;
            }
        }

        return flash;
    }
}
