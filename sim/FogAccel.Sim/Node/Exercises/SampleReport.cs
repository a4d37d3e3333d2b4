using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// What a host reads from the node about one sample: SAMPLE, SCORE and RESULT, and when it read them.
/// </summary>
internal readonly record struct SampleReport(double Time, LabelledSample Sample, uint Score, uint Result)
{
    public bool Fog => NodeRegisters.Fog.IsSet(Result);

    public bool Cue => NodeRegisters.Cue.IsSet(Result);

    /// <summary>Whether the sample started a segment, and so restarted the windows.</summary>
    public bool First => NodeRegisters.First.IsSet(Result);

    /// <summary>Whether the wearer's button was down at the decision.</summary>
    public bool Pressed => NodeRegisters.Pressed.IsSet(Result);

    public Label Label => (Label)NodeRegisters.Label.Of(Result);

    public LearningMode Learning => (LearningMode)NodeRegisters.Learn.Of(Result);

    /// <summary>The node's count of samples, which wraps after 255.</summary>
    public int Count => NodeRegisters.Count.Of(Result);

    public override string ToString() => $"{string.Join(' ', Sample.Words)} with score {Score} and RESULT {Result:X}";
}
