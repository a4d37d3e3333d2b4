using System.Collections.Immutable;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Designs;
using FogAccel.Model.Files;
using FogAccel.Model.Models;
using FogAccel.Model.Settings;

namespace FogAccel.Model;

/// <summary>A design with everything that training gives it: normalisation, weights and anchors.</summary>
public sealed class TrainedModel
{
    internal TrainedModel(
        Design design,
        ImmutableArray<Normalisation> normalisation,
        ImmutableArray<int> weights,
        ImmutableArray<int> anchors,
        ImmutableArray<int> references,
        Provenance provenance)
    {
        (Design, Normalisation, Weights) = (design, normalisation, weights);
        (Anchors, References, Provenance) = (anchors, references, provenance);
    }

    /// <summary>The design that the model belongs to.</summary>
    public Design Design { get; }

    internal ImmutableArray<Normalisation> Normalisation { get; }

    /// <summary>Each hidden unit's bias and weights, then the output unit's.</summary>
    internal ImmutableArray<int> Weights { get; }

    /// <summary>
    /// Normalised training vectors, kept so that learning does not forget them: by class (no freeze first), row and
    /// input.
    /// </summary>
    internal ImmutableArray<int> Anchors { get; }

    /// <summary>The mean vector of each class, against which self-labelling measures distance.</summary>
    internal ImmutableArray<int> References { get; }

    /// <summary>The words of each of <see cref="Classifier.Memories"/>, by its name.</summary>
    internal ImmutableDictionary<string, ImmutableArray<int>> Parameters { get; init; } =
        ImmutableDictionary<string, ImmutableArray<int>>.Empty;

    /// <summary>For each weight, the cells by which the wearer's presses have moved it. Empty if none has.</summary>
    internal ImmutableArray<int> Drift
    {
        get;
        init => field = value.All(cells => cells == 0) ? [] : value;
    } = [];

    internal Provenance Provenance { get; }

    /// <summary>Reads a model file.</summary>
    /// <exception cref="FogAccelException">The file cannot be read or is damaged.</exception>
    public static TrainedModel Load(string path) => ModelFile.Parse(TextFile.Read(path), path);

    /// <summary>The model that ships with one of <see cref="Design.PresetNames"/>.</summary>
    /// <exception cref="FogAccelException">There is no such preset.</exception>
    public static TrainedModel Shipped(string preset)
    {
        if (!Design.PresetNames.Contains(preset))
        {
            throw FogAccelException.BadInput(
                $"{preset}: no such preset. There are {string.Join(", ", Design.PresetNames)}.");
        }

        return PresetFiles.BaseOf(preset) is { } shared
            ? Shipped(shared).For(Design.Load(preset))
            : ModelFile.Parse(PresetFiles.Model(preset), $"the {preset} model");
    }

    /// <summary>Writes a model file, whole or not at all.</summary>
    public void Save(string path) => AtomicFile.WriteText(path, ModelFile.Write(this));

    /// <summary>This model in another design, which may differ in anything that training does not depend on.</summary>
    /// <exception cref="FogAccelException">The model does not fit; the message names the difference.</exception>
    public TrainedModel For(Design design)
    {
        ArgumentNullException.ThrowIfNull(design);
        if (WhyUnfitFor(design) is { } difference)
        {
            throw FogAccelException.BadInput(
                $"The model does not fit the design: {difference}. Train one for it with `fogaccel train`.");
        }

        var normalisation = design.Features.Zip(Normalisation, (feature, trained) =>
            feature.Settings.Threshold is { } given
                ? Models.Normalisation.AtThreshold(feature, feature.ValueOf(given))
                : trained);
        int kept = design.AnchorsPerClass * design.Classifier.Inputs;
        ImmutableArray<int> anchors = [.. Anchors.Take(kept), .. Anchors.Skip(Anchors.Length / 2).Take(kept)];

        // Drift is counted in cells, and means nothing to a design that has none, or others.
        bool sameCells = design.Learner?.Presses?.CellShift == Design.Learner?.Presses?.CellShift;
        return new TrainedModel(design, [.. normalisation], Weights, anchors, References, Provenance)
        {
            Drift = sameCells ? Drift : [],
            Parameters = Parameters,
        };
    }

    /// <summary>
    /// This model with the parts that are given replaced. New weights have no drift unless it is given.
    /// </summary>
    internal TrainedModel With(
        ImmutableArray<Normalisation>? normalisation = null, ImmutableArray<int>? weights = null,
        ImmutableArray<int>? anchors = null, ImmutableArray<int>? references = null,
        ImmutableDictionary<string, ImmutableArray<int>>? parameters = null, Provenance? provenance = null,
        ImmutableArray<int>? drift = null) => new(
        Design, normalisation ?? Normalisation, weights ?? Weights, anchors ?? Anchors, references ?? References,
        provenance ?? Provenance)
        {
            Drift = drift ?? (weights is null ? Drift : []),
            Parameters = parameters ?? Parameters,
        };

    /// <summary>Why the model cannot serve in a design, or null if it can.</summary>
    internal string? WhyUnfitFor(Design design)
    {
        var differences = Design.DifferencesFrom(design, Reach.Model).Where(change => !design.Ignores(change.Key))
            .Select(change => $"{change.Key} is {change.Here} in the model and {change.There} in the design").ToList();
        if (differences.Count > 0)
        {
            return string.Join("; ", differences);
        }

        return design.AnchorsPerClass > Design.AnchorsPerClass
            ? $"it has {Design.AnchorsPerClass} anchors a class and the design needs {design.AnchorsPerClass}"
            : null;
    }
}
