using FogAccel.Hdl.Node;
using FogAccel.Model.Classifiers;

namespace FogAccel.Hdl.Registers;

/// <summary>Gives a classifier's own memories their addresses on the core's bus.</summary>
internal static class MemoryPlacement
{
    /// <summary>The core's addresses end here, and the node's begin.</summary>
    public const int End = 0x8000;

    // The addresses below this are kept for the core's own registers.
    private const int Start = 0x0100;

    /// <summary>Places the largest memory first. One that finds no room ends up past <see cref="End"/>.</summary>
    /// <param name="memories">The memories that need an address.</param>
    /// <param name="taken">The registers that already have one.</param>
    public static List<Register> Place(IEnumerable<ParameterMemory> memories, IReadOnlyList<Register> taken)
    {
        List<Register> placed = [];
        foreach (var memory in memories.OrderByDescending(memory => memory.Count))
        {
            var free = FreePlaces(memory, [.. taken, .. placed]);
            var savedInFlash = free.TakeWhile(place => place.Address < End).FirstOrDefault(FlashLayout.Holds);
            placed.Add(savedInFlash ?? free.First());
        }

        return placed;
    }

    // The memory at each multiple of its page where it overlaps no other, from the lowest up and without end.
    private static IEnumerable<Register> FreePlaces(ParameterMemory memory, List<Register> others)
    {
        int page = Register.PageOf(memory.Count);
        bool Overlaps(Register other, int start) =>
            other.Address < start + page && start < other.Address + Register.PageOf(other.Count);

        return Enumerable.InfiniteSequence(Math.Max(page, Start), page)
            .Where(start => !others.Exists(other => Overlaps(other, start)))
            .Select(start =>
                new Register(memory.Name, start, Access.ReadWrite, memory.Bits, memory.Meaning, memory.Count));
    }
}
