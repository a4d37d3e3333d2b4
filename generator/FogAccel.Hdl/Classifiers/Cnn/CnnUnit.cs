using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;

namespace FogAccel.Hdl.Classifiers.Cnn;

/// <summary>The CNN's engine. It gives the score, or the inputs of a network that follows.</summary>
internal sealed class CnnUnit(Design design) : ClassifierUnit
{
    // Yosys takes time by the square of an initial block's length.
    private const int WordsInABlock = 256;

    private readonly CnnShape _shape = new(design);

    public override string Name => "cnn";

    public override string Stage => "cnn";

    public override IEnumerable<string> Modules =>
    [
        "fog_cnn_program", "fog_cnn_window", "fog_cnn_walker", "fog_cnn_parameters", "fog_cnn_values", "fog_cnn_lanes",
        "fog_cnn_activation", "fog_cnn",
    ];

    public override IEnumerable<LookUpTable> Tables => !_shape.HasSigmoid ? [] :
    [
        new("fog_cnn_sigmoid_table", $"The sigmoid from -8 to 8, with {CnnFormats.SigmoidFraction} fraction bits.",
            CnnFormats.SigmoidFraction, CnnFormats.Sigmoid()),
    ];

    public override object View => new { Cnn = _shape };

    public override UnitCost Cost => new(
        _shape.Clocks, (_shape.ParameterRows + _shape.ValueRows) * _shape.Lanes * CnnFormats.WordBits, _shape.Lanes);

    public override object BuiltIn(TrainedModel model)
    {
        var (pairs, banks) = (model.Parameters[CnnClassifier.Memory], _shape.Lanes / 2);
        string[] Contents(int bank) => Verilog.Contents(
            $"bank{bank}", 2 * CnnFormats.WordBits,
            Enumerable.Range(0, _shape.ParameterRows).Select(row => pairs.ElementAtOrDefault((row * banks) + bank)))
            .Split('\n');

        return new
        {
            BuiltInBanks = Enumerable.Range(0, banks).Select(number => new
            {
                number,
                Name = $"bank{number}",
                Parts = Contents(number).Chunk(WordsInABlock / 2).Select(lines => string.Join('\n', lines)).ToList(),
            }).ToList(),
        };
    }
}
