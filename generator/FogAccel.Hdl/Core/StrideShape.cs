using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Hdl.Core;

/// <summary>
/// One stride filter of a design: an instance of fog_stride, perhaps with a fog_swing. The filters' results form one
/// row of words for the features: a peak and a time for each filter, and then the swings.
/// </summary>
/// <param name="design">The design.</param>
/// <param name="number">The filter's place in <see cref="Design.Strides"/>.</param>
/// <param name="start">The wire that starts it.</param>
internal sealed class StrideShape(Design design, int number, string start = "")
{
    public const int CoefficientBits = 18;

    private readonly StrideSource _source = design.Strides[number];

    public string Name => Names(design)[number];

    public string Upper => Name.ToUpperInvariant();

    public string Start => start;

    /// <summary>The wire of the signal that it filters.</summary>
    public string Input => SignalShape.WireOf(_source.Input);

    public double Cutoff => _source.Cutoff;

    /// <summary>The least height of a peak that counts as a stride.</summary>
    public int Above => _source.Above;

    /// <summary>The coefficients of the filter's first section, as Verilog literals.</summary>
    public string FirstSection => Coefficients(0);

    public string SecondSection => Coefficients(1);

    public int PeakWord => 2 * number;

    public int TimeWord => PeakWord + 1;

    /// <summary>Null if no feature measures this filter's swing.</summary>
    public int? SwingWord
    {
        get
        {
            int swing = design.Swings.ToList().IndexOf(_source);
            return swing < 0 ? null : (2 * design.Strides.Count) + swing;
        }
    }

    /// <summary>How the names of its wires to fog_swing begin. The linter lets those of no fog_swing pass.</summary>
    public string SwingWires => SwingWord is null ? $"unused_{Name}" : Name;

    public static string[] Names(Design design) => [.. design.Strides.Select((_, number) => $"stride{number}")];

    /// <summary>The length of the row of results.</summary>
    public static int Words(Design design) => (2 * design.Strides.Count) + design.Swings.Count;

    private string Coefficients(int section)
    {
        var filter = Butterworth.Quantise(Cutoff, design.SampleRate)[section];
        long[] coefficients = [filter.B0, filter.B1, filter.A1, filter.A2];
        return string.Join(", ", coefficients.Select(value => Verilog.Signed(CoefficientBits, value)));
    }
}
