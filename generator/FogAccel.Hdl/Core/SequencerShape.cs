using FogAccel.Hdl.Classifiers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Core;

/// <summary>A state of fog_sequencer in which one unit works, and the state that follows it.</summary>
internal sealed record SequencerStage(string Name, string Next);

/// <summary>The states of fog_sequencer, which takes each sample through those units that a design has.</summary>
internal sealed class SequencerShape
{
    private const string Spectrum = "spectrum", Features = "features";

    public SequencerShape(Design design, SignalShape signals, IReadOnlyList<ClassifierUnit> units)
    {
        (string Name, bool Present)[] readers =
        [
            ("insoles", signals.Insoles is not null),
            ("magnitude", signals.Magnitudes.Count > 0),
            ("stride", signals.Strides.Count > 0),
            (Spectrum, design.Layout.Words > 0),
            ("history", true),
        ];
        string[] reading = [.. readers.Where(reader => reader.Present).Select(reader => reader.Name)];
        string[] extracting = design.Features.Count > 0 ? [Features] : [];
        string[] deciding = [.. extracting, .. units.Select(unit => unit.SequencerState).OfType<string>()];

        SampleStages = InTurn(reading, then: "accept");
        DecisionStages = InTurn(deciding, then: "decide");
        States = ["idle", .. reading, "accept", .. deciding, "decide", "result", "access", "reply"];
        Every = design.Decision.Every;
    }

    /// <summary>The stages that every sample goes through, while it still stands at the core's ports.</summary>
    public IReadOnlyList<SequencerStage> SampleStages { get; }

    /// <summary>The stages that follow for a sample that gets a decision.</summary>
    public IReadOnlyList<SequencerStage> DecisionStages { get; }

    public IReadOnlyList<SequencerStage> Stages => [.. SampleStages, .. DecisionStages];

    /// <summary>The stages whose units lie within fog_signals.</summary>
    public IReadOnlyList<SequencerStage> SignalStages => [.. SampleStages.Where(stage => stage.Name != Spectrum)];

    /// <summary>The stages whose units lie within fog_front_end.</summary>
    public IReadOnlyList<SequencerStage> FrontEndStages =>
        [.. SampleStages, .. DecisionStages.Where(stage => stage.Name == Features)];

    /// <summary>Every state, in the order of their codes.</summary>
    public IReadOnlyList<string> States { get; }

    public int StateBits => Fixed.BitsFor(States.Count - 1);

    /// <summary>One sample in this many gets a decision.</summary>
    public int Every { get; }

    public int EveryBits => Fixed.BitsFor(Every - 1);

    private static SequencerStage[] InTurn(string[] names, string then)
    {
        var following = names.Skip(1).Append(then);
        return [.. names.Zip(following, (name, next) => new SequencerStage(name, next))];
    }
}
