using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Core;

/// <summary>The core's sample ports, and the units that make the history's signals of them.</summary>
internal sealed class SignalShape(Design design)
{
    private readonly List<Source> _wholes = design.PreWaveletSources;

    public IReadOnlyList<SamplePort> Ports { get; } = new SampleShape(design.SensorSet).Ports;

    /// <summary>The ports that nothing reads.</summary>
    public IReadOnlyList<string> Idle
    {
        get
        {
            var read = _wholes.Where(source => !source.Signal.IsInsole())
                .SelectMany(source => source.Signal.IsMagnitude() ? source.Components() : [source]);
            var inUse = Ports.Take(Insoles is null ? Ports.Count : design.SensorSet.Feet[0].FirstWord);
            return [.. inUse.Select(port => port.Port).Except(read.Select(WireOf))];
        }
    }

    public IReadOnlyList<Source> Magnitudes => _wholes.FindAll(source => source.Signal.IsMagnitude());

    public IReadOnlyList<object> Haars =>
    [
        .. design.Sources.Where(source => source.IsHaar).Select(source =>
            new
            {
                source.Name,
                Wire = WireOf(source.PreWavelet),
                Detail = source.Derivation == Derivation.Detail ? 1 : 0,
            }),
    ];

    /// <summary>Null if no feature reads them.</summary>
    public InsoleShape? Insoles => _wholes.Exists(source => source.Signal.IsInsole()) ? new InsoleShape(design) : null;

    public static string WireOf(Source source) =>
        source is { Signal: < Signal.AccelMagnitude, IsHaar: false } ? $"sample_{source.Name}_i" : source.Name;
}
