using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Model.Models;

namespace FogAccel.Hdl.Registers;

/// <summary>A model, and a training step, as words on the core's bus.</summary>
internal sealed class ModelImage(Design design)
{
    private readonly int _inputs = design.Classifier.Inputs;

    public CoreRegisters Registers { get; } = new(design);

    /// <summary>Every word of <see cref="CoreRegisters.ModelMemories"/>, in order.</summary>
    public IEnumerable<BusWord> Words(TrainedModel model) =>
        Registers.ModelMemories.SelectMany(memory => Words(memory, Contents(model, memory)));

    /// <summary>The writes that make the core take one training step.</summary>
    public IEnumerable<BusWord> Words(TrainingStep step)
    {
        uint flags = (step.Freeze ? CoreRegisters.Freeze.Mask : 0) | (step.Settle ? CoreRegisters.Settle.Mask : 0);
        return Words(Registers.Vector, step.Inputs).Append(new BusWord(Registers.Train.Address, flags));
    }

    /// <summary>What one of the model memories holds, with zeros in its spare words.</summary>
    public int[] Contents(TrainedModel model, Register memory) =>
        Registers.Parameters.Contains(memory) ? [.. model.Parameters.GetValueOrDefault(memory.Name, [])]
        : memory == Registers.Weights ? [.. model.Weights]
        : memory == Registers.Normalisation
            ? [.. model.Normalisation.SelectMany(each => new[] { each.Offset, each.Gain, each.Shift, 0 })]
        : [.. (memory == Registers.Anchors ? model.Anchors : model.References).Chunk(_inputs)
            .SelectMany(vector => vector.Concat(new int[Registers.VectorStride - _inputs]))];

    /// <summary>The model whose <see cref="Words(TrainedModel)"/> have these values.</summary>
    public TrainedModel Decode(IReadOnlyList<uint> values, Provenance provenance)
    {
        IEnumerable<int> Read(Register memory) => Registers.ModelMemories.Contains(memory)
            ? values.Skip(Registers.ModelMemories.TakeWhile(other => other != memory).Sum(other => other.Count))
                .Take(memory.Count).Select(memory.DecodeSigned)
            : [];
        IEnumerable<int> Vectors(Register memory) =>
            Read(memory).Chunk(Registers.VectorStride).SelectMany(row => row[.._inputs]);

        var normalisation = Read(Registers.Normalisation).Chunk(CoreRegisters.NormalisationStride)
            .Select(words => new Normalisation(Offset: words[0], Gain: words[1], Shift: words[2]));
        return new TrainedModel(
            design, [.. normalisation], [.. Read(Registers.Weights)],
            [.. Vectors(Registers.Anchors)], [.. Vectors(Registers.References)], provenance)
        {
            Parameters = Registers.Parameters.ToImmutableDictionary(
                memory => memory.Name, memory => Read(memory).ToImmutableArray()),
        };
    }

    private static IEnumerable<BusWord> Words(Register memory, int[] contents) =>
        contents.Select((value, index) => new BusWord(memory.Address + index, memory.Encode(value)));
}
