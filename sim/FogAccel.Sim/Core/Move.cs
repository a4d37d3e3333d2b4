using FogAccel.Board.Building;
using FogAccel.Model;
using FogAccel.Model.Learning;

namespace FogAccel.Sim.Core;

/// <summary>Something that is done to the simulation and to the golden model alike.</summary>
internal abstract record Move
{
    /// <summary>What the closing check that it belongs to is about.</summary>
    public string? Check { get; init; }

    /// <summary>Streams one sample.</summary>
    internal sealed record Feed(LabelledSample Input, LearningMode Mode) : Move
    {
        /// <summary>Idle clocks before the sample.</summary>
        public int Gap { get; init; }

        /// <summary>Clocks for which the result is kept waiting.</summary>
        public int Stall { get; init; }

        /// <summary>The bus asks for a register in the same clock in which the sample arrives.</summary>
        public bool Contended { get; init; }

        /// <summary>The sample is one of the user's, and counts in the report.</summary>
        public bool Counted { get; init; } = true;
    }

    /// <summary>Resets an idle core, which keeps its model.</summary>
    internal sealed record Reset : Move;

    /// <summary>Resets the core <paramref name="After"/> clocks into a sample, then loads a model by the bus.</summary>
    internal sealed record Interrupt(Feed Sample, int After, TrainedModel Model) : Move;

    /// <summary>Writes, without a reset, those memories that are not empty in <paramref name="Parts"/>.</summary>
    internal sealed record Load(TrainedModel Parts) : Move;

    /// <summary>Sets a register of an idle core from the bench.</summary>
    internal sealed record Preset(Tap Tap, uint Value) : Move;

    /// <summary>A write that must change nothing.</summary>
    internal sealed record Poke(int Address, uint Value) : Move;

    /// <summary>A read whose answer is known beforehand.</summary>
    internal sealed record Peek(int Address, uint Value) : Move;

    /// <summary>Takes a training step through the bus.</summary>
    internal sealed record Train(TrainingStep Step) : Move;

    /// <summary>Writes the COMMAND register's forget bit.</summary>
    internal sealed record Forget : Move;

    /// <summary>Reads the model and the counters through the bus.</summary>
    internal sealed record ReadBack : Move;
}
