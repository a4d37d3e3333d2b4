namespace FogAccel.Model.Models;

/// <summary>What a model was trained on.</summary>
/// <param name="Source">The data in a few words, or the device that the model was read from.</param>
/// <param name="Recordings">The file names.</param>
/// <param name="Credits">Who made and labelled public data among them.</param>
/// <param name="Seed">The seed of the training run.</param>
internal sealed record Provenance(
    string Source, IReadOnlyList<string> Recordings, IReadOnlyList<string> Credits, int Seed);
