using FogAccel.Model;

namespace FogAccel.Recordings.Episodes;

/// <summary>Checks that a list's episodes fit their recording, and that their unit is beyond doubt.</summary>
internal static class EpisodeFit
{
    // Raters round, and a video runs a few frames longer than the sensor.
    private const double OverhangSeconds = 0.5;

    // If the median freeze lies outside these seconds, the unit is more likely to be wrong.
    private const double ShortestUsual = 0.25;
    private const double LongestUsual = 120;

    // A video's frame is about as long, so no rater marks freezes that are shorter.
    private const double ShortestSeen = 0.03;

    /// <summary>The median length of those episodes that have one; 0 if none has.</summary>
    public static double UsualLength(IEnumerable<Episode> episodes)
    {
        double[] lengths = [.. episodes.Select(each => each.Length).Where(length => length > 0).Order()];
        return lengths.Length == 0 ? 0 : lengths[(lengths.Length - 1) / 2];
    }

    /// <param name="listed">The recording's episodes.</param>
    /// <param name="length">Its seconds.</param>
    /// <param name="rate">Its rows a second.</param>
    /// <param name="path">Its file.</param>
    public static void Check(ListedEpisodes listed, double length, double rate, string path)
    {
        bool IsOutside(Episode episode) => episode.End < 0 || episode.Start > length
            || episode.Start < -OverhangSeconds || episode.End > length + OverhangSeconds;

        // Unlabelled time may be long, and reach beyond the recording. It shows a wrong unit only by missing it.
        Episode[] judged = [.. listed.Episodes.Where(each => each.IsRated).OrderBy(each => each.Start)];
        if (judged.Length == 0 && listed.HasNoUnit && listed.Episodes.All(each => each.Start > length))
        {
            judged = [.. listed.Episodes];
        }

        var outside = judged.FirstOrDefault(IsOutside);
        string fault = outside is null
            ? ""
            : $"{outside.Place}: the episode from {outside.Start:0.###} to {outside.End:0.###} s lies outside " +
                $"{path}, which runs from 0 to {length:0.###} s.";
        if (listed.HasNoUnit && (outside is not null || UsualLength(judged) > LongestUsual))
        {
            RefuseIfOtherUnitFits(judged, rate, IsOutside, fault);
        }

        if (outside is null && UsualLength(judged) is > 0 and < ShortestSeen and var usual)
        {
            throw FogAccelException.BadInput(
                $"{judged[0].Place}: the episodes last about {usual:G2} s, which is too short for freezes. Check the " +
                "times' unit, and save the list without points or commas between the thousands.");
        }

        if (outside is { IsRated: true })
        {
            throw FogAccelException.BadInput($"{fault} If the list's time starts elsewhere, give --events-offset " +
                "with the seconds from the first row to the list's time 0.");
        }
    }

    private static void RefuseIfOtherUnitFits(
        Episode[] episodes, double rate, Func<Episode, bool> isOutside, string fault)
    {
        (string Name, double Seconds)[] units = [("s", 1), ("ms", 1e-3), ("samples", 1 / rate)];
        var readings = Array.ConvertAll(units, unit =>
            (unit.Name, Episodes: Array.ConvertAll(episodes, each => each.InUnitOf(unit.Seconds))));
        var fitting = Array.FindAll(readings, reading =>
            !reading.Episodes.Any(isOutside) && UsualLength(reading.Episodes) is >= ShortestUsual and <= LongestUsual);
        if (fitting.Length == 0)
        {
            return;
        }

        var shown = readings.Select(reading => $"\n  in {reading.Name}: {new Stretches(reading.Episodes)}" +
            (reading.Episodes.Any(isOutside) ? ", outside the recording" : ""));
        string cause = fault == "" ? $"{episodes[0].Place}: in seconds, the episodes are unusually long." : fault;
        string others = fault == "" ? "s if they are seconds" : "1/25s for a video's frames at 25 a second";
        throw FogAccelException.BadInput($"{cause} The list's times have no unit.{string.Concat(shown)}\n  Give " +
            $"{string.Join(" or ", fitting.Select(reading => $"--events-unit {reading.Name}"))}, or {others}.");
    }
}
