using FogAccel.Model.Classifiers;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Core;

/// <summary>The tag of each value that the simulation reports. The bench and the harness get them from here.</summary>
internal enum Probe
{
    // The stages, in the order in which a fault would spread through them.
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

    // Measurements, and the ends of a command.
    LearningCycle,
    Hung,
    Done,
}
