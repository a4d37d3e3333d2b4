using FogAccel.Model;
using FogAccel.Model.Learning;

namespace FogAccel.Sim.Core;

/// <summary>
/// One step of the core's stimulus, such as a sample, a bus access or a reset. Each is applied both to the simulation
/// and to the golden model.
/// </summary>
internal abstract record Transaction
{
    /// <summary>The name of the closing check (directed test) that made it, for a mismatch to quote.</summary>
    public string? Check { get; init; }

    /// <summary>Streams one sample.</summary>
    internal sealed record Feed(LabelledSample Input, LearningMode Mode) : Transaction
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
    internal sealed record Reset : Transaction;

    /// <summary>Resets the core <paramref name="After"/> clocks into a sample, then loads a model by the bus.</summary>
    internal sealed record ResetMidSample(Feed Sample, int After, TrainedModel Model) : Transaction;

    /// <summary>Writes those memories that are not empty in <paramref name="Parts"/>. The core is not reset.</summary>
    internal sealed record Load(TrainedModel Parts) : Transaction;

    /// <summary>Sets an internal register of an idle core directly from the testbench, not through the bus.</summary>
    internal sealed record Force(Tap Tap, uint Value) : Transaction;

    /// <summary>A bus write that must change nothing.</summary>
    internal sealed record IgnoredWrite(int Address, uint Value) : Transaction;

    /// <summary>A bus read that must return <paramref name="Value"/>.</summary>
    internal sealed record Read(int Address, uint Value) : Transaction;

    /// <summary>Takes a training step through the bus.</summary>
    internal sealed record Train(TrainingStep Step) : Transaction;

    /// <summary>Writes the COMMAND register's forget bit.</summary>
    internal sealed record Forget : Transaction;

    /// <summary>Reads the model and the counters through the bus.</summary>
    internal sealed record ReadBack : Transaction;
}
