using FogAccel.Hdl.Core;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;

namespace FogAccel.Hdl.Classifiers.Cnn;

/// <summary>The hardware of a CNN: one engine that runs each layer in turn.</summary>
/// <param name="design">A design whose classifier is a CNN.</param>
/// <param name="feedsNetwork">Whether the last layer gives a network its inputs, in place of the score.</param>
internal sealed class CnnUnit(Design design, bool feedsNetwork) : ClassifierUnit
{
    // Yosys takes time by the square of an initial block's length.
    private const int WordsInABlock = 256;
    private const int WordsInALine = 2;

    private readonly CnnShape _shape = new(design);

    public override string Name => "cnn";

    public override string SequencerState => "cnn";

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

    public override object View => new { Cnn = _shape, FeedsNetwork = feedsNetwork };

    public override PartCost Cost => new(
        _shape.Clocks, (_shape.ParameterRows + _shape.ValueRows) * _shape.Lanes * CnnFormats.WordBits, _shape.Lanes);

    public override object BuiltIn(TrainedModel model)
    {
        var pairs = model.Parameters[CnnClassifier.Memory];
        int banks = _shape.Lanes / 2;
        return new { BuiltInBanks = Enumerable.Range(0, banks).Select(Bank).ToList() };

        // The pairs of parameters are dealt to the banks in turn, and the last row is filled with zeros.
        object Bank(int number)
        {
            string name = $"bank{number}";
            var words = Enumerable.Range(0, _shape.ParameterRows)
                .Select(row => pairs.ElementAtOrDefault((row * banks) + number));
            string[] lines = Verilog.Contents(name, 2 * CnnFormats.WordBits, words).Split('\n');
            var blocks = lines.Chunk(WordsInABlock / WordsInALine).Select(block => string.Join('\n', block));
            return new { number, name, Parts = blocks.ToList() };
        }
    }
}
