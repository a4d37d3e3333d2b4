using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Study.Reports;

namespace FogAccel.Study.Evaluation;

/// <summary>An evaluation repeated with the sensor at one position.</summary>
internal sealed record SensorSummary(string Sensor, Figure Auroc, Figure Sensitivity, Figure Specificity);

/// <summary>An evaluation repeated with the design's inputs taken from each of some sensors.</summary>
internal sealed record SensorSetSummary(
    IReadOnlyList<string> Sensors, Figure Auroc, Figure Sensitivity, Figure Specificity);

/// <summary>Ranks sensor positions and their combinations by AUROC, as O'Day et al. do.</summary>
internal sealed class SensorRanking
{
    /// <summary>The share of the best mean AUROC that a smaller set may give away.</summary>
    public const double Slack = 0.05;

    /// <summary>Pairs and triples are made of this many of the best positions; eleven would make 220.</summary>
    public const int Combined = 6;

    private static readonly string[] Places = ["first", "second", "third"];

    /// <param name="sets">The single positions first, in the files' order.</param>
    public SensorRanking(IReadOnlyList<SensorSetSummary> sets)
    {
        Singles =
        [
            .. sets.Where(set => set.Sensors.Count == 1)
                .Select(set => new SensorSummary(set.Sensors[0], set.Auroc, set.Sensitivity, set.Specificity)),
        ];
        Sets = [.. sets.OrderByDescending(set => set.Auroc.Mean)];
        Smallest = Sets.Where(set => set.Auroc.Mean >= Sets[0].Auroc.Mean * (1 - Slack))
            .MinBy(set => set.Sensors.Count)?.Sensors;
    }

    public IReadOnlyList<SensorSummary> Singles { get; }

    /// <summary>Every set that was tried, the best first.</summary>
    public IReadOnlyList<SensorSetSummary> Sets { get; }

    /// <summary>Of the smallest sets within <see cref="Slack"/>, the best. Null if no set has an AUROC.</summary>
    public IReadOnlyList<string>? Smallest { get; }

    /// <summary>Tries the positions that all the recordings have, reading the files again for each set.</summary>
    /// <param name="design">The design, whose inputs are taken from each sensor of a set.</param>
    /// <param name="recordings">The recordings as they were read for that design.</param>
    /// <param name="options">How they were read.</param>
    /// <param name="largest">The most sensors in a set.</param>
    /// <param name="evaluate">Scores a set's design.</param>
    /// <param name="cancellation">Ends the reading.</param>
    public static SensorRanking Of(
        Design design, IReadOnlyList<Recording> recordings, ReadOptions options, int largest,
        Func<Design, IReadOnlyList<Recording>, EvaluationResult> evaluate, CancellationToken cancellation)
    {
        SensorSetSummary Try(string[] set)
        {
            var moved = design.OnSensors(Places[..set.Length]);
            var how = options with { Sensor = string.Join(',', set), Warn = null };
            var paths = recordings.Select(each => each.Path).Distinct();
            try
            {
                var data = DataSet.LoadFor(moved, paths, how, null, cancellation);
                var summary = new Summary(evaluate(moved, data.Recordings));
                return new SensorSetSummary(set, summary.Auroc, summary.Sensitivity, summary.Specificity);
            }
            catch (FogAccelException error) when (error.Kind == FailureKind.BadInput)
            {
                throw FogAccelException.BadInput($"With {EvaluationTables.SensorNames(set)}: {error.Message}", error);
            }
        }

        string[] shared = Shared(design, recordings);
        List<SensorSetSummary> sets = [.. shared.Select(position => Try([position]))];
        string[] best = [.. shared.Intersect(
            sets.OrderByDescending(set => set.Auroc.Mean).Take(Combined).Select(set => set.Sensors[0]))];
        for (int size = 2; size <= Math.Min(largest, best.Length) && Fits(design, size, options.Warn); size++)
        {
            sets.AddRange(Combinations(best, size).Select(Try));
        }

        return new SensorRanking(sets);
    }

    private static string[] Shared(Design design, IReadOnlyList<Recording> recordings)
    {
        var cache = new FileCache();
        IEnumerable<string> Offered(Recording recording) => recording.Sensors.Count > 1
            ? recording.Sensors
            : PositionFile.Of(recording.Path, design.SensorSet.Positions).Siblings(design.SensorSet.Positions, cache)
                .Select(file => file.Position).Where(position => position != "").Order(StringComparer.Ordinal)
                .DefaultIfEmpty(recording.Sensor);

        string[] shared = [.. recordings.Select(Offered).Aggregate((common, next) => [.. common.Intersect(next)])
            .Where(position => SensorNames.Words(position) is not [SensorNames.Insoles])];
        return !design.IsInertial
            ? throw FogAccelException.BadInput($"--by-sensor ranks inertial sensors, and {design.Name} reads none.")
            : shared.Length >= 2 ? shared
            : throw FogAccelException.BadInput("A table by sensor needs two or more positions that every recording "
                + $"has; these share {shared.FirstOrDefault() ?? "none"}. `fogaccel inspect` lists them.");
    }

    private static bool Fits(Design design, int size, Action<string>? warn)
    {
        try
        {
            design.OnSensors(Places[..size]);
            return true;
        }
        catch (FogAccelException error)
        {
            warn?.Invoke($"sets of {size} sensors are left out: {error.Message}");
            return false;
        }
    }

    private static IEnumerable<string[]> Combinations(string[] items, int size) => size == 0
        ? [[]]
        : items.Index().SelectMany(
            first => Combinations(items[(first.Index + 1)..], size - 1),
            string[] (first, rest) => [first.Item, .. rest]);
}
