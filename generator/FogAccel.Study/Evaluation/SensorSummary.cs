using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>An evaluation repeated with the sensor at one position.</summary>
internal sealed record SensorSummary(string Sensor, Figure Auroc, Figure Sensitivity, Figure Specificity)
{
    /// <summary>Evaluates each position that all the recordings have, reading the files again for each.</summary>
    public static List<SensorSummary> OfAll(
        IReadOnlyList<Recording> recordings, ReadOptions options, Func<IReadOnlyList<Recording>, Evaluation> evaluate,
        CancellationToken cancellation)
    {
        var shared = recordings[0].Sensors.Where(sensor => recordings.All(each => each.Sensors.Contains(sensor)))
            .ToList();
        if (shared.Count < 2)
        {
            throw FogAccelException.BadInput("A table by sensor needs two or more positions that every recording "
                + $"has; these share {shared.FirstOrDefault() ?? "none"}. `fogaccel inspect` lists them.");
        }

        return shared.ConvertAll(sensor =>
        {
            var moved = options with { Sensor = sensor, Warn = null };
            var summary = new Summary(evaluate(DataSet.Load(
                recordings.Select(each => each.Path), recordings[0].SampleRate, moved, null, cancellation).Recordings));
            return new SensorSummary(sensor, summary.Auroc, summary.Sensitivity, summary.Specificity);
        });
    }
}
