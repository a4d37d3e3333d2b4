using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;

namespace FogAccel.Hdl.Registers;

/// <summary>Where a classifier's own memories go on the bus, and whether a model has room at all.</summary>
internal static class ModelRoom
{
    /// <summary>Below lie the core's registers; from the other end, the node's.</summary>
    private const int Lowest = 0x0100, End = 0x8000;

    /// <summary>The largest first, each at a free multiple of its page: one that the flash holds, if any.</summary>
    public static List<Register> Place(IEnumerable<ParameterMemory> memories, IReadOnlyList<Register> taken)
    {
        List<Register> placed = [];
        foreach (var memory in memories.OrderByDescending(memory => memory.Count))
        {
            int page = 1 << Fixed.BitsFor(memory.Count - 1);
            var free = Enumerable.InfiniteSequence(Math.Max(page, Lowest), page)
                .Where(start => taken.Concat(placed).All(other =>
                    other.Address >= start + page || other.Address + (1 << other.IndexBits) <= start))
                .Select(start =>
                    new Register(memory.Name, start, Access.ReadWrite, memory.Bits, memory.Meaning, memory.Count));
            placed.Add(free.TakeWhile(each => each.Address < End).FirstOrDefault(FlashLayout.Holds) ?? free.First());
        }

        return placed;
    }

    /// <summary>Refuses a model that the bus cannot address, or that the node's flash slot cannot hold.</summary>
    public static void Require(Design design)
    {
        var memories = new CoreRegisters(design).ModelMemories;
        string Size(Register memory) => FormattableString.Invariant($"its {memory.Name} take {memory.Count:N0} words");
        if (memories.FirstOrDefault(memory => memory.Address + memory.Count > End) is { } beyond)
        {
            throw design.Refuse("decision.classifier", $"the model is too large for the bus: {Size(beyond)}, and "
                + $"no memory can pass 16,384. Lower {design.Classifier.SizeKeys}.");
        }

        if (design.Node.Store && memories.FirstOrDefault(memory => !FlashLayout.Holds(memory)) is { } unstored)
        {
            throw design.Refuse("decision.classifier", $"the model is too large for the flash slot: {Size(unstored)}, "
                + "and a slot has two halves of 8,192 for all its memories. "
                + $"Lower {design.Classifier.SizeKeys}, or set node.store = false.");
        }
    }
}
