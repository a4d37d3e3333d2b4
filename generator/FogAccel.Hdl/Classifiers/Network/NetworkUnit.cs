using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Network;

namespace FogAccel.Hdl.Classifiers.Network;

/// <summary>The network, with the OLBC and the self-labeller that it learns from.</summary>
internal sealed class NetworkUnit(Design design) : ClassifierUnit
{
    // From the BPPU's last product being issued to its weight being written.
    private const int UpdateClocks = 4;

    private readonly int _word = design.Network.WordBits;

    public NetworkShape Net { get; } = new(design);

    public BatchShape Olbc { get; } = new(design, new CoreRegisters(design));

    public override string Name => "network";

    public override string Stage => "score";

    public override IEnumerable<string> Modules =>
    [
        "fog_theta_ram", "fog_cache", "fog_cache_arbiter", "fog_ffpu", "fog_bppu", "fog_theta_updater", "fog_network",
        "fog_vector_ram", "fog_self_labeller", "fog_olbc",
    ];

    public override IEnumerable<LookUpTable> Tables
    {
        get
        {
            int fraction = design.Formats.Fraction;
            yield return new(
                "fog_sigmoid_table", $"The sigmoid from -8 to 8, with {fraction} fraction bits.",
                fraction, NetworkTables.Sigmoid(design));
            yield return new(
                "fog_slope_table", $"The sigmoid's derivative from -8 to 8, with {fraction} fraction bits.",
                Net.SlopeBits, NetworkTables.Slope(design));
            yield return new(
                "fog_square_table", "The squares of 0 to 63, which are too small to spend a multiplier on.",
                12, [.. Enumerable.Range(0, 64).Select(number => number * number)]);
        }
    }

    public override object View => new { Net, Olbc };

    public override UnitCost Cost
    {
        get
        {
            int inputs = design.Classifier.Inputs;
            int forward = Net.WeightCount + Net.Pause + NetworkShape.ForwardLatency;
            int backward = (Net.Hidden * (inputs + 3)) + 1;
            int overlapped = ((Net.Batch / Net.Lanes) - 1) * Math.Max(forward, backward);
            int cycle = forward + overlapped + backward + UpdateClocks;
            int judgeAndStore = (2 * inputs) + 5 + inputs + 2;
            int vectors = Olbc.DatabaseWords + (Olbc.HasReservoir ? 1 << Olbc.KeptBits : 0) + Net.CacheWords;
            int memory = (Net.Lanes * vectors * _word) + (Net.WeightCount * (Net.WeightBits + Net.GradientBits));
            return new UnitCost(forward, memory, 2 * Net.Lanes, cycle, judgeAndStore + 2 + cycle);
        }
    }

    public override MultiplierUser SharedMultiplier => new("network", _word, _word);

    /// <summary>An FFPU and a BPPU.</summary>
    public override int MultiplierBlocks => 2 * SharedMultiplier.Blocks;

    public override object BuiltIn(TrainedModel model)
    {
        var image = new ModelImage(design);
        var registers = image.Registers;
        int[] Contents(Register memory) => image.Contents(model, memory);
        int[] database =
            [.. Contents(registers.Anchors), .. Contents(registers.References), .. new int[registers.VectorStride]];

        return new
        {
            BuiltInWeights = Contents(registers.Weights),
            BuiltInOutputWeights = model.Weights.TakeLast(Net.Hidden)
                .Select(weight => weight >> design.Formats.WeightGuardBits).ToArray(),
            BuiltInDatabase = database,
        };
    }
}
