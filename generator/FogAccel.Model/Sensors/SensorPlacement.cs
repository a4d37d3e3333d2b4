using FogAccel.Model.Designs;
using FogAccel.Model.Features;

namespace FogAccel.Model.Sensors;

/// <summary>Moves a design to other inertial sensors, so that positions on the body can be compared.</summary>
internal static class SensorPlacement
{
    /// <summary>
    /// A copy of the design that takes each of its inertial inputs from every one of these positions.
    /// </summary>
    public static Design OnSensors(this Design design, params string[] positions)
    {
        var inertial = design.Features.Select(feature => feature.Settings).Where(feature => !feature.ReadsInsoles)
            .Select(feature => feature with { Sensor = null });
        inertial = design.SensorSet.Inertial.Count > 1 ? inertial.Distinct() : inertial;
        string?[] named = positions.Length > 1 ? [.. positions] : [null];
        IEnumerable<FeatureSettings> features =
        [
            .. named.SelectMany(_ => inertial, (position, feature) => feature with { Sensor = position }),
            .. design.Features.Select(feature => feature.Settings).Where(feature => feature.ReadsInsoles),
        ];
        object Moved(object settings) => settings is GeneralSettings general
            ? general with { Sensors = new PositionList(positions) }
            : design.Classifier.OnSensors(settings, named);

        var tables = design.Tables.Where(table => table.Settings is not FeatureSettings)
            .Select(table => (table.Name, Moved(table.Settings)))
            .Concat(features.Select((feature, index) => ($"feature.{index + 1}", (object)feature)));
        return Design.Parse(DesignText.Write(tables, comments: false), $"design {design.Name}");
    }
}
