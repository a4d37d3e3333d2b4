using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Core;

/// <summary>An instance of fog_magnitude.</summary>
/// <param name="Name">The signal that it makes.</param>
/// <param name="Axes">The wires of its three inputs.</param>
/// <param name="Start">The wire that starts it.</param>
internal sealed record MagnitudeUnit(string Name, IReadOnlyList<string> Axes, string Start);

/// <summary>An instance of fog_haar.</summary>
/// <param name="Name">The signal that it makes.</param>
/// <param name="Input">The wire of the signal that it transforms.</param>
/// <param name="Detail">1 for the differences of pairs, and 0 for their sums.</param>
internal sealed record HaarUnit(string Name, string Input, int Detail);

/// <summary>The units within fog_signals, which make the history's signals from a sample's axes.</summary>
internal sealed class SignalShape
{
    /// <param name="design">The design.</param>
    /// <param name="sharesMultiplier">Whether the units share one multiplier, and so must take turns.</param>
    public SignalShape(Design design, bool sharesMultiplier)
    {
        var sources = design.PreWaveletSources;
        Ports = new SampleShape(design.SensorSet).Ports;
        Insoles = sources.Any(source => source.Signal.IsInsole()) ? new InsoleShape(design) : null;

        var magnitudes = MagnitudesOf(design);
        var magnitudeTurns = new Turns("magnitude", [.. magnitudes.Select(source => source.Name)], sharesMultiplier);
        Magnitudes =
        [
            .. magnitudes.Select((source, number) => new MagnitudeUnit(
                source.Name, [.. source.Components().Select(WireOf)], magnitudeTurns.StartOf(number))),
        ];
        MagnitudesDone = magnitudeTurns.Done;

        var strideTurns = new Turns("stride", StrideShape.Names(design), sharesMultiplier);
        Strides =
            [.. design.Strides.Select((_, number) => new StrideShape(design, number, strideTurns.StartOf(number)))];
        StridesDone = strideTurns.Done;

        Haars =
        [
            .. design.Sources.Where(source => source.IsHaar).Select(source =>
                new HaarUnit(
                    source.Name, WireOf(source.PreWavelet), source.Derivation == Derivation.Detail ? 1 : 0)),
        ];
        UnusedInputs = FindUnusedInputs(design);
    }

    /// <summary>The core's ports for a sample's words.</summary>
    public IReadOnlyList<SamplePort> Ports { get; }

    /// <summary>Null if no feature reads the insoles.</summary>
    public InsoleShape? Insoles { get; }

    public IReadOnlyList<MagnitudeUnit> Magnitudes { get; }

    /// <summary>The Verilog expression that is true as the last magnitude is done.</summary>
    public string MagnitudesDone { get; }

    public IReadOnlyList<StrideShape> Strides { get; }

    /// <summary>The Verilog expression that is true as the last stride filter is done.</summary>
    public string StridesDone { get; }

    public IReadOnlyList<HaarUnit> Haars { get; }

    /// <summary>The inputs of fog_signals that nothing reads, of which the linter must be told.</summary>
    public IReadOnlyList<string> UnusedInputs { get; }

    /// <summary>The magnitudes that a design reads, each of which needs a fog_magnitude.</summary>
    public static List<Source> MagnitudesOf(Design design) =>
        [.. design.PreWaveletSources.Where(source => source.Signal.IsMagnitude())];

    /// <summary>The wire within fog_signals that carries a signal: a port for an axis, and else its own name.</summary>
    public static string WireOf(Source source)
    {
        bool isAxis = source.Signal < Signal.AccelMagnitude && !source.IsHaar;
        return isAxis ? $"sample_{source.Name}_i" : source.Name;
    }

    private List<string> FindUnusedInputs(Design design)
    {
        var inertial = design.PreWaveletSources.Where(source => !source.Signal.IsInsole());
        var axesRead = inertial.SelectMany(source => source.Signal.IsMagnitude() ? source.Components() : [source]);

        // fog_insoles reads every force, and the forces come after the axes.
        var candidates = Insoles is null ? Ports : Ports.Take(design.SensorSet.Feet[0].FirstWord);
        var unused = candidates.Select(port => port.Port).Except(axesRead.Select(WireOf));

        // Only fog_magnitude has a reset.
        return Magnitudes.Count == 0 ? ["rst_i", .. unused] : [.. unused];
    }

    // Units of one kind work at once, unless they share a multiplier: then each starts as the one before is done.
    private sealed record Turns(string Stage, IReadOnlyList<string> Units, bool OneAtATime)
    {
        public string Done
        {
            get
            {
                var awaited = OneAtATime ? Units.TakeLast(1) : Units;
                return string.Join(" && ", awaited.Select(unit => $"{unit}_done"));
            }
        }

        public string StartOf(int number) =>
            OneAtATime && number > 0 ? $"{Units[number - 1]}_done" : $"{Stage}_start_i";
    }
}
