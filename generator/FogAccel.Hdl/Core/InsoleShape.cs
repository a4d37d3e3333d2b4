using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Core;

/// <summary>The constants of fog_insoles, and how fog_signals wires it.</summary>
internal sealed class InsoleShape(Design design)
{
    private static readonly Derivation[] Marks = [Derivation.StrayStart, Derivation.Straying, Derivation.StrayStep];

    private readonly InsoleSettings _settings = design.SensorSet.Insoles!;

    /// <summary>The force sensors under each foot.</summary>
    public int Sensors => _settings.Count;

    public int SensorBits => Fixed.BitsFor(Sensors - 1);

    /// <summary>The total force from which a foot is on the ground, in counts.</summary>
    public int Contact => _settings.ContactCounts;

    /// <summary>The speed from which the centre of pressure is said to stray, in counts.</summary>
    public int Stray => _settings.StrayCounts(design.SampleRate);

    /// <summary>Clocks for a sample: the start, the totals, the moments bit by bit, the division, the end.</summary>
    public int Clocks => 1 + Sensors + (InsoleSettings.PlaceBits * (Sensors + 1)) + 1;

    /// <summary>Each foot's wires and constants. A list has its last item first, as a concatenation does.</summary>
    public IReadOnlyList<object> Feet =>
    [
        .. design.SensorSet.Feet.Select((foot, number) => new
        {
            Side = number == 0 ? "left" : "right",
            Ports = new SampleShape(design.SensorSet).Ports.Skip(foot.FirstWord).Take(Sensors).Reverse()
                .Select(port => port.Port).ToList(),
            X = Places(number, place => place.X),
            Y = Places(number, place => place.Y),
            Signals = SignalsOf(foot).Reverse().Select(WireOf).ToList(),
        }),
    ];

    /// <summary>The wire that marks a shift of weight from one foot to the other.</summary>
    public string ShiftWire => WireOf(new Source(design.SensorSet.Feet[0], Signal.Force, Derivation.Shift));

    // In the order of fog_foot's signals_o
    private static IEnumerable<Source> SignalsOf(Site foot) =>
    [
        new(foot, Signal.Force),
        .. Along(foot, Signal.CopX, Signal.CopVx, Signal.CopAx),
        .. Along(foot, Signal.CopY, Signal.CopVy, Signal.CopAy),
    ];

    private static IEnumerable<Source> Along(Site foot, Signal position, Signal velocity, Signal acceleration) =>
    [
        new(foot, position), new(foot, velocity), new(foot, acceleration),
        .. Marks.Select(mark => new Source(foot, velocity, mark)),
    ];

    // The linter lets a wire that nothing reads pass by its name.
    private string WireOf(Source source) =>
        design.PreWaveletSources.Contains(source) ? source.Name : $"unused_{source.Name}";

    // One coordinate of each of a foot's force sensors, as the items of a concatenation.
    private string Places(int foot, Func<(double X, double Y), double> along) => string.Join(
        ",\n",
        _settings.PlacesOf(foot).Reverse()
            .Select(place => Verilog.Signed(InsoleSettings.PlaceBits, InsoleSettings.Counts(along(place))))
            .Chunk(4).Select(line => string.Join(", ", line)));
}
