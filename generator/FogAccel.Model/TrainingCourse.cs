using FogAccel.Model.Learning;

namespace FogAccel.Model;

/// <summary>A data set made ready for a node to learn: the model to start from, and the shuffled vectors.</summary>
public sealed class TrainingCourse
{
    internal TrainingCourse(TrainedModel start, IEnumerable<TrainingStep> steps, int stepCount) =>
        (Start, Steps, StepCount) = (start, steps, stepCount);

    /// <summary>The gradient steps that it takes.</summary>
    public int StepCount { get; }

    internal TrainedModel Start { get; }

    internal IEnumerable<TrainingStep> Steps { get; }
}
