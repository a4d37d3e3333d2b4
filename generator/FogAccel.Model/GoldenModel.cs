using FogAccel.Model.Golden;

namespace FogAccel.Model;

/// <summary>The core, bit for bit: it streams samples, detects and learns, and allocates nothing meanwhile.</summary>
public sealed class GoldenModel
{
    /// <summary>Starts as the hardware does after a reset, holding <paramref name="model"/>.</summary>
    public GoldenModel(TrainedModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        FrontEnd = new FrontEnd(model.Design, Saturations);
        BackEnd = new BackEnd(model, Saturations);
    }

    /// <summary>The features of the latest decision as integers, before normalisation.</summary>
    internal ReadOnlySpan<long> Features => FrontEnd.Features;

    /// <summary>The normalised features of the latest decision.</summary>
    public ReadOnlySpan<int> Inputs => BackEnd.Inputs;

    /// <summary>The stored weights: each hidden unit's bias and weights, then the output unit's.</summary>
    public ReadOnlySpan<int> Weights => BackEnd.Learner is { } learner ? learner.Network.Weights : [];

    internal Saturations Saturations { get; } = new();

    internal FrontEnd FrontEnd { get; }

    internal BackEnd BackEnd { get; }

    /// <summary>What the front end made of the latest sample.</summary>
    internal Activity Activity { get; private set; }

    /// <summary>Takes the next sample.</summary>
    public Detection Step(in LabelledSample input, LearningMode mode = LearningMode.Off)
    {
        if (input.StartsSegment)
        {
            BackEnd.Restart();
        }

        Activity = FrontEnd.Step(input);
        return BackEnd.Step(FrontEnd.Features, FrontEnd.Window, Activity, input.Label, mode);
    }

    /// <summary>The model as it now stands, with all that it has learned.</summary>
    public TrainedModel Snapshot() => BackEnd.Snapshot();
}
