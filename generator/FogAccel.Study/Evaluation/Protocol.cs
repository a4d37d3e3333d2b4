using System.Text.Json.Serialization;
using FogAccel.Model.Node;

namespace FogAccel.Study.Evaluation;

/// <summary>How an evaluation is run and scored.</summary>
internal sealed record Protocol
{
    /// <summary>Seeds the training of each fold, and the bootstrap.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How the model is fitted to the start of each subject's recordings; the rest is then scored.</summary>
    public AdaptMode Adapt { get; init; }

    /// <summary>How reliably the simulated wearer presses; null unless the way of adapting is the button.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public PressHabit? Presses { get; init; }

    /// <summary>Score only the end of each 2 s block. Recordings with coarse labels are always scored so.</summary>
    public bool BlockEnds { get; init; }

    /// <summary>Give Bächlin's tolerant counts beside the strict ones.</summary>
    public bool Tolerance { get; init; }
}
