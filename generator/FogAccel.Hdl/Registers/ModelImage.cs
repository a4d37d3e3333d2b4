using System.Collections.Immutable;
using FogAccel.Hdl.Learning;
using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Model.Models;

namespace FogAccel.Hdl.Registers;

/// <summary>Turns a model into the words that the core's bus carries, and such words back into a model.</summary>
internal sealed class ModelImage(Design design)
{
    private readonly int _inputs = design.Classifier.Inputs;

    public CoreRegisters Registers { get; } = new(design);

    /// <summary>Every word of <see cref="CoreRegisters.ModelMemories"/>, in the order of their addresses.</summary>
    public IEnumerable<BusWord> Words(TrainedModel model) =>
        Registers.ModelMemories.SelectMany(memory => memory.Words(Contents(model, memory)));

    /// <summary>The writes that make the core take one training step.</summary>
    public IEnumerable<BusWord> Words(TrainingStep step) => Registers.RequireLearning().Writes(step);

    /// <summary>What one of <see cref="CoreRegisters.ModelMemories"/> holds, with zeros in its spare words.</summary>
    public int[] Contents(TrainedModel model, Register memory)
    {
        var learning = Registers.Learning;
        return memory switch
        {
            _ when memory == Registers.Normalisation =>
                [.. model.Normalisation.SelectMany(each => new[] { each.Offset, each.Gain, each.Shift, 0 })],
            _ when memory == learning?.Weights => LearningRegisters.StoredWeights(model),
            _ when memory == learning?.Anchors => Padded(model.Anchors),
            _ when memory == learning?.References => Padded(model.References),
            _ when Registers.Parameters.Contains(memory) => [.. model.Parameters.GetValueOrDefault(memory.Name, [])],
            _ => throw new ArgumentException($"{memory.Name} holds no part of a model.", nameof(memory)),
        };
    }

    /// <summary>The model whose <see cref="Words(TrainedModel)"/> have these values.</summary>
    public TrainedModel Decode(IReadOnlyList<uint> values, Provenance provenance)
    {
        var contents = new Dictionary<Register, ImmutableArray<int>>();
        int start = 0;
        foreach (var memory in Registers.ModelMemories)
        {
            contents[memory] = [.. values.Skip(start).Take(memory.Count).Select(memory.DecodeSigned)];
            start += memory.Count;
        }

        ImmutableArray<int> Read(Register? memory) => memory is null ? [] : contents.GetValueOrDefault(memory, []);

        var learning = Registers.Learning;
        var normalisation = Read(Registers.Normalisation).Chunk(CoreRegisters.NormalisationStride)
            .Select(words => new Normalisation(Offset: words[0], Gain: words[1], Shift: words[2]));
        var stored = Read(learning?.Weights);
        int bits = design.Network.WeightBits;
        return new TrainedModel(
            design, [.. normalisation], [.. stored.Select(word => word << (32 - bits) >> (32 - bits))],
            Unpadded(Read(learning?.Anchors)), Unpadded(Read(learning?.References)), provenance)
        {
            Drift = design.Learner?.Presses is null ? [] : [.. stored.Select(word => word >> bits)],
            Parameters = Registers.Parameters.ToImmutableDictionary(memory => memory.Name, memory => contents[memory]),
        };
    }

    // On the bus each vector is filled with zeros to a power of two.
    private int[] Padded(IEnumerable<int> vectors)
    {
        int[] padding = new int[Registers.VectorStride - _inputs];
        return [.. vectors.Chunk(_inputs).SelectMany(vector => vector.Concat(padding))];
    }

    private ImmutableArray<int> Unpadded(IEnumerable<int> rows) =>
        [.. rows.Chunk(Registers.VectorStride).SelectMany(row => row[.._inputs])];
}
