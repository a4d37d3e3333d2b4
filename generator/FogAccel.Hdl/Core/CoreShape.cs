using FogAccel.Hdl.Classifiers;
using FogAccel.Hdl.Features;
using FogAccel.Hdl.Learning;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Hdl.Core;

/// <summary>
/// Every width and constant that the core's templates substitute, worked out from a design. A part that the design
/// lacks is null.
/// </summary>
internal sealed class CoreShape
{
    private readonly Design _design;

    public CoreShape(Design design)
    {
        _design = design;
        Registers = new CoreRegisters(design);
        History = new HistoryShape(design);
        Spectrum = design.Layout.Words > 0 ? new SpectrumShape(design, History) : null;
        Features = design.Features.Count > 0
            ? new FeatureShape(design, new FeatureProgram(design), History, Spectrum)
            : null;
        Units = ClassifierUnit.Of(design);
        Learner = LearnerPart.Of(design);
        Multiplier = Features is null ? null : MultiplierShape.Of(design, Features.OperandBits, Units);
        Signals = new SignalShape(design, sharesMultiplier: Multiplier is not null);
        Sequencer = new SequencerShape(design, Signals, Units);
        Decision = new DecisionShape(design);
        Gate = design.Gate.Enabled ? new GateShape(design) : null;
    }

    public CoreRegisters Registers { get; }

    public SequencerShape Sequencer { get; }

    public SignalShape Signals { get; }

    public HistoryShape History { get; }

    public SpectrumShape? Spectrum { get; }

    public FeatureShape? Features { get; }

    public GateShape? Gate { get; }

    /// <summary>The classifier's units, in the order in which they work.</summary>
    public IReadOnlyList<ClassifierUnit> Units { get; }

    public DecisionShape Decision { get; }

    public LearnerPart? Learner { get; }

    /// <summary>The classifier's units, and then the learner if there is one.</summary>
    public IReadOnlyList<CorePart> Parts => Learner is null ? Units : [.. Units, Learner];

    /// <summary>Null where each unit has a multiplier of its own.</summary>
    public MultiplierShape? Multiplier { get; }

    /// <summary>The units within fog_signals that use the shared multiplier; none if there is none.</summary>
    public IReadOnlyList<MultiplierUser> MultiplierSignalUsers => Multiplier?.SignalUsers ?? [];

    /// <summary>The units outside fog_front_end that use the shared multiplier; none if there is none.</summary>
    public IReadOnlyList<MultiplierUser> MultiplierBorrowers => Multiplier?.Borrowers ?? [];

    /// <summary>The shift that scales a stride's swing. Null where no feature measures a swing.</summary>
    public int? SwingShift => _design.Swings.Count > 0 ? StrideSource.SwingShift(SampleRate) : null;

    public uint Fingerprint => _design.Fingerprint;

    public int SampleRate => _design.SampleRate;

    public IReadOnlyList<string> FeatureNames => _design.FeatureNames;

    /// <summary>The length of the vector that the classifier scores.</summary>
    public int Inputs => _design.Classifier.Inputs;

    /// <summary>The bits of an index into the classifier's inputs.</summary>
    public int InputBits => Fixed.Exponent(Registers.VectorStride);

    /// <summary>The bits of one of the classifier's inputs.</summary>
    public int WordBits => _design.Network.WordBits;

    /// <summary>How many bits of an input are fraction.</summary>
    public int FractionBits => _design.Formats.Fraction;
}
