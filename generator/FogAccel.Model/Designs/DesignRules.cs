using FogAccel.Model.Features;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Designs;

/// <summary>The rules that tie a design's keys to each other.</summary>
internal static class DesignRules
{
    public const int MostFeatures = 64;

    public static void Check(Design design)
    {
        if (design.Features.Count is < 1 or > MostFeatures && design.Classifier.Window is null)
        {
            throw design.Refuse("feature", $"a design needs 1 to {MostFeatures} [[feature]] tables, and this has "
                + $"{design.Features.Count}. `fogaccel init` writes an example.");
        }

        foreach (var (index, feature) in design.Features.Index())
        {
            CheckFeature(design, $"feature.{index + 1}", feature);
        }

        if (design.GateFeature is { } gate)
        {
            CheckBands(design, "gate", gate);
            Require(design, design.Gate.MemoryS == 0 || design.Gate.WalkingPower >= design.Gate.StillPower,
                "gate.walking_power", $"at least still_power, {Key.Spell(design.Gate.StillPower)}");
        }

        design.Classifier.Check();
        design.Learner?.Check();
        Require(design, design.Formats.ReleaseThreshold > 0,
            "decision.hysteresis", $"below threshold, {Key.Spell(design.Decision.Threshold)}, or no freeze would end");
        Require(design, design.Trigger.HoldS <= design.Trigger.LongestS,
            "trigger.hold_s", $"at most longest_s, {Key.Spell(design.Trigger.LongestS)}");
    }

    /// <summary>Unless the rule holds, refuses the key with "it must be" and what is allowed.</summary>
    public static void Require(this Design design, bool rule, string key, string allowed)
    {
        if (!rule)
        {
            throw design.Refuse(key, $"it must be {allowed}.");
        }
    }

    private static void CheckFeature(Design design, string table, Feature feature)
    {
        var settings = feature.Settings;
        string kind = Key.Spell(feature.Kind);
        Require(design, settings.IsPower || feature.Signal.Axes().Length == 1, $"{table}.signal",
            $"one axis or a magnitude for {kind}; only powers are summed over three axes");
        Require(design, !settings.IsStride || !feature.Signal.IsInsole(), $"{table}.signal",
            $"an inertial sensor's for {kind}");
        Require(design, !settings.NeedsSwing || feature.Signal is Signal.Gx or Signal.Gy or Signal.Gz,
            $"{table}.signal", $"gx, gy or gz for {kind}: the axis about which the shank swings");

        // Outside these the filter's coefficients lose their precision or their range.
        var (lowest, highest) = (design.SampleRate / 100.0, design.SampleRate * 0.4);
        Require(design, !settings.IsStride || (settings.Cutoff >= lowest && settings.Cutoff <= highest),
            $"{table}.cutoff", $"from {Key.Spell(lowest)} to {Key.Spell(highest)} Hz at this sample rate");
        Require(design, settings.AverageS == 0 || settings.AverageS >= 2 * design.DecisionS, $"{table}.average_s",
            $"0, or at least two decisions: {Key.Spell(2 * design.DecisionS)} s at this decision.every");
        CheckBands(design, table, feature);
    }

    private static void CheckBands(Design design, string table, Feature feature)
    {
        double nyquist = design.SampleRate / 2.0;
        int fewest = feature.Settings.Edges == BandEdges.Half ? 2 : 1;
        foreach (var ((key, band), bins) in feature.Bands.Zip(feature.Bins))
        {
            if (band.High > nyquist)
            {
                throw design.Refuse($"{table}.{key}", $"{Key.Spell(band)} reaches above the Nyquist frequency; at "
                    + $"{design.SampleRate} samples a second a band must end by {Key.Spell(nyquist)} Hz.");
            }

            if (bins.Count < fewest)
            {
                string spacing = Key.Spell(Math.Round((double)design.SampleRate / feature.Window, 4));
                string holds = bins.Count < 1 ? "no bin" : "one bin, and half edges need two";
                throw design.Refuse($"{table}.{key}", $"{Key.Spell(band)} holds {holds}: a window of {feature.Window} "
                    + $"has one at each multiple of {spacing} Hz. Widen the band or the window.");
            }
        }
    }
}
