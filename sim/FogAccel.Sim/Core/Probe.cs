namespace FogAccel.Sim.Core;

/// <summary>
/// Tags each value that the core's simulation reports with what it is. The testbench's Verilog and C++ get these
/// numbers from here.
/// </summary>
internal enum Probe
{
    // The pipeline's stages in order, so that the first one that differs is where a fault began.
    Signals,
    Spectrum,
    Features,
    Normalisation,
    Gate,
    Classifier,
    Score,
    Decision,
    SelfLabelling,
    Batch,
    Weights,
    Registers,

    // Not compared: a training step's clocks, and the two ways in which a transaction's report ends.
    LearningCycle,
    Hung,
    Done,
}
