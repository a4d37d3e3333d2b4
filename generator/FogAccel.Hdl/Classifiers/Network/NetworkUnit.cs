using FogAccel.Hdl.Core;
using FogAccel.Hdl.Learning;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Network;

namespace FogAccel.Hdl.Classifiers.Network;

/// <summary>
/// The hardware of the network with one hidden layer. Its feed-forward unit (FFPU) scores a vector, and its
/// back-propagation unit (BPPU) takes the gradient steps that <see cref="LearnerPart"/> asks for.
/// </summary>
internal sealed class NetworkUnit(Design design) : ClassifierUnit
{
    // From the BPPU's last product being issued to its weight being written.
    private const int UpdateClocks = 4;

    private readonly NetworkShape _net = new(design);
    private readonly int _wordBits = design.Network.WordBits;

    public override string Name => "network";

    public override string SequencerState => "score";

    public override IEnumerable<string> Modules =>
    [
        "fog_theta_ram", "fog_cache", "fog_cache_arbiter", "fog_ffpu", "fog_bppu", "fog_theta_updater",
        .. _net.Presses is null ? [] : (string[])["fog_drift_limit"], "fog_network",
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
                _net.SlopeBits, NetworkTables.Slope(design));
        }
    }

    public override object View => new { Net = _net };

    public override PartCost Cost
    {
        get
        {
            int forward = _net.WeightCount + _net.Pause + NetworkShape.ForwardLatency;
            int backward = (_net.Hidden * (design.Classifier.Inputs + 3)) + 1;

            // Each vector's backward pass runs beside the next one's forward pass.
            int overlapped = ((_net.Batch / _net.Lanes) - 1) * Math.Max(forward, backward);
            int cycle = forward + overlapped + backward + UpdateClocks;
            int cacheBits = _net.Lanes * _net.CacheWords * _wordBits;
            int weightBits = _net.WeightCount * (_net.StoredBits + _net.GradientBits);
            return new PartCost(
                ScoreClocks: forward, MemoryBits: cacheBits + weightBits, Multipliers: 2 * _net.Lanes,
                LearningCycle: cycle, LearningClocks: cycle);
        }
    }

    public override MultiplierUser SharedMultiplier => new("network", _wordBits, _wordBits);

    /// <summary>The FFPU and the BPPU each have a multiplier.</summary>
    public override int MultiplierBlocks => 2 * SharedMultiplier.Blocks;

    public override object BuiltIn(TrainedModel model)
    {
        var outputWeights = model.Weights.TakeLast(_net.Hidden);
        return new
        {
            BuiltInWeights = LearningRegisters.StoredWeights(model),
            BuiltInOutputWeights = outputWeights.Select(weight => weight >> design.Formats.WeightGuardBits).ToArray(),
        };
    }
}
