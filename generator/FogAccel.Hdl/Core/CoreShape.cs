using FogAccel.Hdl.Classifiers;
using FogAccel.Hdl.Classifiers.Network;
using FogAccel.Hdl.Features;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Hdl.Core;

/// <summary>A state of fog_sequencer in which one unit works, and the state that follows it.</summary>
internal sealed record Stage(string Name, string Next);

/// <summary>Everything that the core's templates substitute. A part that the design lacks is null.</summary>
internal sealed class CoreShape
{
    private readonly Design _design;

    public CoreShape(Design design)
    {
        _design = design;
        Registers = new CoreRegisters(design);
        Signals = new SignalShape(design);
        History = new HistoryShape(design);
        Spectrum = design.Layout.Words > 0 ? new SpectrumShape(design, History) : null;
        Features = design.Features.Count == 0 ? null
            : new FeatureShape(design, new FeatureProgram(design), History, Spectrum);
        Units = ClassifierUnit.Of(design);
        string[] magnitudes = [.. Signals.Magnitudes.Select(source => source.Name)];
        Multiplier = MultiplierShape.Of(design, magnitudes, Features?.OperandBits ?? 0, Units);
        string[] strides = [.. design.Strides.Select((_, number) => $"stride{number}")];
        Magnitudes =
        [
            .. Signals.Magnitudes.Select((source, number) => new
            {
                source.Name,
                Axes = source.Components().Select(SignalShape.WireOf).ToList(),
                Start = StartOf("magnitude", magnitudes, number),
            }),
        ];
        Strides =
        [
            .. design.Strides.Select((source, number) => new
            {
                number,
                Start = StartOf("stride", strides, number),
                Wire = SignalShape.WireOf(source.Input),
                source.Cutoff,
                source.Above,
                Sections = Butterworth.Quantise(source.Cutoff, SampleRate),
                Swing = design.Swings.Contains(source) ? new { Number = design.Swings.ToList().IndexOf(source) } : null,
            }),
        ];
        (MagnitudesDone, StridesDone) = (DoneOf(magnitudes), DoneOf(strides));

        (string Name, bool Present)[] front =
        [
            ("insoles", Signals.Insoles is not null),
            ("magnitude", Magnitudes.Count > 0),
            ("stride", design.Strides.Count > 0),
            ("spectrum", Spectrum is not null),
            ("history", true),
        ];
        string[] names = [.. front.Where(stage => stage.Present).Select(stage => stage.Name)];
        string[] deciding =
            [.. Units.Select(unit => unit.Stage).Prepend(Features is null ? null : "features").OfType<string>()];
        string[] learning = Learns ? ["judge", "batch", "learn"] : [];
        (FrontStages, DecidingStages) = (InTurn(names, "accept"), InTurn(deciding, "decide"));
        States = ["idle", .. names, "accept", .. deciding, "decide", "result", .. learning, "access", "reply"];
        StartedUnits = [.. names, .. deciding, .. learning];
    }

    public CoreRegisters Registers { get; }

    public SignalShape Signals { get; }

    public HistoryShape History { get; }

    public SpectrumShape? Spectrum { get; }

    public FeatureShape? Features { get; }

    public IReadOnlyList<ClassifierUnit> Units { get; }

    public bool Learns => _design.Learner is not null;

    public BatchShape? Olbc => Units.OfType<NetworkUnit>().FirstOrDefault()?.Olbc;

    public MultiplierShape? Multiplier { get; }

    public IReadOnlyList<object> Magnitudes { get; }

    public string MagnitudesDone { get; }

    public IReadOnlyList<object> Strides { get; }

    public string StridesDone { get; }

    /// <summary>Null where no stride's swing is measured.</summary>
    public int? SwingShift => _design.Swings.Count > 0 ? StrideSource.SwingShift(SampleRate) : null;

    /// <summary>The units that read the sample, in their order.</summary>
    public IReadOnlyList<Stage> FrontStages { get; }

    /// <summary>The units that make a decision, in their order.</summary>
    public IReadOnlyList<Stage> DecidingStages { get; }

    public IReadOnlyList<string> States { get; }

    public IReadOnlyList<string> StartedUnits { get; }

    public int StateBits => Fixed.BitsFor(States.Count - 1);

    public uint Fingerprint => _design.Fingerprint;

    public int SampleRate => _design.SampleRate;

    public IReadOnlyList<string> FeatureNames => _design.FeatureNames;

    public int Inputs => _design.Classifier.Inputs;

    public int InputBits => Fixed.Exponent(Registers.VectorStride);

    public int Word => _design.Network.WordBits;

    public int Fraction => _design.Formats.Fraction;

    public int Every => _design.Decision.Every;

    public int EveryBits => Fixed.BitsFor(Every - 1);

    public int Smoothing => _design.Decision.Smoothing;

    public int SmoothingShift => Fixed.Exponent(Smoothing);

    public long ScoreThreshold => _design.Formats.ScoreThreshold;

    /// <summary>Null where a freeze ends at the score at which it starts.</summary>
    public long? ReleaseThreshold =>
        _design.Formats.ReleaseThreshold < ScoreThreshold ? _design.Formats.ReleaseThreshold : null;

    public object? Gate => _design.Gate.Enabled
        ? new
        {
            Still = _design.Formats.StillPower,
            Walking = _design.Formats.WalkingPower,
            Memory = _design.Formats.GateMemory,
            MemoryBits = Fixed.BitsFor(_design.Formats.GateMemory),
            Settings = _design.Gate,
        }
        : null;

    public IReadOnlyList<Register> Readable => [.. Registers.All.Where(register => register.Readable)];

    /// <summary>The data bits that some register stores.</summary>
    public int WrittenBits => Registers.All.Where(register => register.Writable).Max(register => register.Width);

    private static Stage[] InTurn(string[] names, string then) =>
        [.. names.Zip(names.Skip(1).Append(then), (name, next) => new Stage(name, next))];

    // Units of one kind work at once, unless they share a multiplier: then each starts as the one before is done.
    private string StartOf(string kind, string[] units, int number) =>
        Multiplier is null || number == 0 ? $"{kind}_start" : $"{units[number - 1]}_done";

    private string DoneOf(string[] units) =>
        string.Join(" && ", units.TakeLast(Multiplier is null ? units.Length : 1).Select(unit => $"{unit}_done"));
}
