using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Classifiers.Thresholds;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Model.Golden;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Classifiers;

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
    /// <summary>To follow "the design has".</summary>
    public abstract string Noun { get; }

    /// <summary>The keys that make its model smaller and its decisions quicker, to follow "lower".</summary>
    public abstract string SizeKeys { get; }

    /// <summary>What else makes its decisions quicker, as a clause; empty if nothing does.</summary>
    public virtual string SpeedAdvice => "";

    /// <summary>Whether it ends in the network that learns on the chip, with its weights and anchors.</summary>
    public virtual bool Learns => false;

    /// <summary>The length of the vector that it scores.</summary>
    public virtual int Inputs => Design.Features.Count;

    /// <summary>Null for one that reads features alone.</summary>
    public virtual RawWindow? Window => null;

    /// <summary>Whether it is trained on whatever features are listed, so that a search can choose them.</summary>
    public virtual bool ReadsAnyFeatures => Window is null;

    /// <summary>False if the design leaves nothing to train.</summary>
    public virtual bool NeedsData => true;

    /// <summary>What it stores in <see cref="TrainedModel.Parameters"/>.</summary>
    public virtual IReadOnlyList<ParameterMemory> Memories => [];

    /// <summary>What to tell whoever asks it to learn; null if it can.</summary>
    public virtual string? CannotLearn =>
        Learns ? null : $"design {Design.Name} has {Noun}, which cannot learn on the chip";

    /// <summary>Its stages that can clip, each of which has a counter on the bus.</summary>
    public virtual IReadOnlyList<string> CountedStages => [];

    protected Design Design => design;

    /// <summary>Called while the design is bound, so that a kind can bind tables of its own.</summary>
    public static Classifier Of(Design design) => design.Decision.Classifier switch
    {
        ClassifierKind.Thresholds => new ThresholdClassifier(design),
        ClassifierKind.Trees => new TreeClassifier(design),
        ClassifierKind.Cnn => new CnnClassifier(design),
        _ => new NetworkClassifier(design),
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

    /// <summary>What is wrong with stored numbers that are each in range; null if nothing.</summary>
    public virtual string? Fault(TrainedModel model) => null;

    public abstract Scorer CreateScorer(TrainedModel model, Saturations saturations);

    public abstract FloatScorer CreateReference(TrainedModel model);
}
