using FogAccel.Model.Features;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Sensors;

/// <summary>Ties what a design reads to the sensors that it names, and to those that a recording has.</summary>
internal static class SensorRules
{
    /// <summary>The sensor or insole that a feature reads; null if the design does not have it.</summary>
    public static Site? SiteOf(SensorSet sensorSet, FeatureSettings feature) => !feature.ReadsInsoles
        ? sensorSet.SensorAt(feature.Sensor)
        : sensorSet.Feet.FirstOrDefault(
            foot => foot.Name == feature.Sensor || feature.Kind == FeatureKind.WeightShifts);

    public static void Check(Design design, IEnumerable<FeatureSettings> features)
    {
        var sensorSet = design.SensorSet;
        if (sensorSet.Insoles is { Right.Places.Count: var right } insoles && right != insoles.Count)
        {
            throw design.Refuse("insoles.right", $"it has {right} places, and must have the left's {insoles.Count}.");
        }

        foreach (var (index, feature) in features.Index().Where(each => SiteOf(sensorSet, each.Item) is null))
        {
            string reader = Key.Spell(feature.Family == FeatureFamily.Pressure ? feature.Kind : feature.Signal);
            throw design.Refuse($"feature.{index + 1}.sensor",
                !feature.ReadsInsoles ? Unnamed(sensorSet, feature.Sensor!)
                : sensorSet.Insoles is null ? $"{reader} is an insole's, and the design has no [insoles] table."
                : $"{reader} is an insole's, so it must be \"insole_l\" or \"insole_r\".");
        }
    }

    /// <summary>The error's text for a position at which the design has no sensor.</summary>
    public static string Unnamed(SensorSet sensorSet, string position) =>
        $"{Key.Spell(position)} is no inertial sensor of the design, " + (sensorSet.Positions.Count == 0
            ? "which names none. List their positions in sensors, at the top of the file."
            : $"which has {string.Join(", ", sensorSet.Positions)}.");

    /// <summary>Refuses a recording that lacks an accelerometer or a gyroscope which the design reads.</summary>
    public static void RequireSensors(
        this Design design, string recording, bool hasGyroscope, bool hasAccelerometer, Site? site = null)
    {
        site ??= design.SensorSet.Inertial[0];
        string? Reader(bool gyro)
        {
            bool Reads(Source source) => source.Site == site && source.Signal.IsGyro() == gyro;
            return design.Features.FirstOrDefault(feature => Reads(feature.Source)) is { } first
                    ? $"the feature {first.Name}"
                : design.Classifier.Window?.Signals.Any(Reads) == true ? "the classifier"
                : design.GateFeature is { } gate && Reads(gate.Source) ? "the gate"
                : null;
        }

        string it = site.Name == "" ? "it" : $"its sensor at {site.Name}";
        if (!hasAccelerometer && Reader(gyro: false) is { } accelReader)
        {
            throw FogAccelException.BadInput(
                $"{recording}: {it} has no accelerometer, which {accelReader} of design {design.Name} needs. "
                + "Use a design with gate.enabled = false whose features' signals are all the gyroscope's.");
        }

        if (!hasGyroscope && Reader(gyro: true) is { } gyroReader)
        {
            throw FogAccelException.BadInput($"{recording}: {it} has no gyroscope, which {gyroReader} "
                + $"of design {design.Name} needs. Use the accel preset: --design accel.");
        }
    }
}
