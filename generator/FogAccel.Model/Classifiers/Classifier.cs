using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Classifiers.Thresholds;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Model.Designs;
using FogAccel.Model.Golden;
using FogAccel.Model.Learning;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Classifiers;

/// <summary>The values of <c>decision.classifier</c>. Each project has a folder for each under Classifiers.</summary>
internal enum ClassifierKind
{
    Network,
    Thresholds,
    Trees,
    Cnn,
}

/// <summary>The raw signals that a classifier reads, and how many of their latest samples: a power of two.</summary>
internal sealed record RawWindow(IReadOnlyList<Source> Signals, int Length);

/// <summary>A memory of signed trained numbers. The model file, the bus and the flash record all carry it.</summary>
/// <param name="Name">Its name in each of those.</param>
/// <param name="Meaning">What the register map says of it.</param>
/// <param name="Count">Its words, at least two.</param>
/// <param name="Bits">A word's width, at most 32.</param>
/// <param name="Row">Words on a line of the model file.</param>
internal sealed record ParameterMemory(string Name, string Meaning, int Count, int Bits, int Row);

/// <summary>What gives a design its score. Each kind says here what the code around it needs to know.</summary>
internal abstract class Classifier(Design design)
{
    /// <summary>Its name in a message, after "the design has": such as "a network".</summary>
    public abstract string Noun { get; }

    /// <summary>The keys that a message advises lowering when the design is too large or too slow.</summary>
    public abstract string SizeKeys { get; }

    /// <summary>What that message adds when the design is too slow, such as ", or raise cnn.lanes"; or empty.</summary>
    public virtual string SpeedAdvice => "";

    /// <summary>The network that learns on the chip, if the classifier is one or ends in one.</summary>
    public virtual LearnerLayout? Learner => null;

    /// <summary>The length of the vector that it scores.</summary>
    public virtual int Inputs => Design.Features.Count;

    /// <summary>The raw samples that it reads; null if it reads only features.</summary>
    public virtual RawWindow? Window => null;

    /// <summary>Whether it is trained on whatever features are listed, so that a search can choose them.</summary>
    public virtual bool ReadsAnyFeatures => Window is null;

    /// <summary>False if the design leaves nothing to train.</summary>
    public virtual bool NeedsData => true;

    /// <summary>What it stores in <see cref="TrainedModel.Parameters"/>.</summary>
    public virtual IReadOnlyList<ParameterMemory> Memories => [];

    /// <summary>Why it cannot learn on the chip, as part of an error message; null if it can.</summary>
    public virtual string? CannotLearn =>
        Learner is not null ? null : $"design {Design.Name} has {Noun}, which cannot learn on the chip";

    /// <summary>Its stages that can clip, each of which has a counter on the bus.</summary>
    public virtual IReadOnlyList<string> CountedStages => [];

    protected Design Design => design;

    /// <summary>The design's classifier. It is made while the file is read, and reads its own tables.</summary>
    public static Classifier Of(Design design, DesignReader reader) => design.Decision.Classifier switch
    {
        ClassifierKind.Network => new NetworkClassifier(design),
        ClassifierKind.Thresholds => new ThresholdClassifier(design),
        ClassifierKind.Trees => new TreeClassifier(design, reader),
        ClassifierKind.Cnn => new CnnClassifier(design, reader),
    };

    /// <summary>Refuses keys that do not go together.</summary>
    public virtual void Check()
    {
        if (Design.Features.Index().FirstOrDefault(each => each.Item.Settings.Threshold is not null) is
            { Item: not null, Index: var index })
        {
            throw Design.Refuse(
                $"feature.{index + 1}.threshold", "it must be left out unless decision.classifier is \"thresholds\".");
        }
    }

    /// <summary>A table of the design, changed if it names the sensors that this classifier reads.</summary>
    /// <param name="settings">Any table's settings.</param>
    /// <param name="positions">The sensors to read; null stands for the design's only one.</param>
    public virtual object OnSensors(object settings, IEnumerable<string?> positions) => settings;

    public abstract Scorer CreateScorer(TrainedModel model, Saturations saturations);

    public abstract FloatScorer CreateReference(TrainedModel model);
}
