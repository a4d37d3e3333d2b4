using System.Globalization;
using FogAccel.Model;
using FogAccel.Model.Golden;
using FogAccel.Recordings.Samples;

namespace FogAccel.Study.Detecting;

/// <summary>What <c>detect</c> counted: samples, those decided to be a freeze, and cues.</summary>
internal sealed record DetectionSummary(long Samples, long FogSamples, long Cues);

/// <summary>Writes the CSV files of <c>detect</c> and <c>features</c>: a row for each sample.</summary>
internal static class ResultTables
{
    private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;

    public static DetectionSummary WriteDetections(TextWriter csv, IEnumerable<DetectedSample> rows)
    {
        long samples = 0, fogSamples = 0, cues = 0;
        bool cued = false;
        csv.WriteLine("time_s,score,fog,cue,label");
        foreach (var (time, input, detection, cue) in rows)
        {
            string label = input.Label switch { Label.Freeze => "1", Label.NoFreeze => "0", _ => "" };
            var (fogFlag, cueFlag) = (detection.Fog ? 1 : 0, cue ? 1 : 0);
            csv.WriteLine(
                string.Create(Plain, $"{Math.Round(time, 6)},{detection.Score:F5},{fogFlag},{cueFlag},{label}"));
            (samples, fogSamples, cues, cued) = (samples + 1, fogSamples + fogFlag, cues + (cued ? 0 : cueFlag), cue);
        }

        return new DetectionSummary(samples, fogSamples, cues);
    }

    /// <summary>Writes each sample's features in their units, and returns the number of rows.</summary>
    public static long WriteFeatures(TextWriter csv, Design design, IEnumerable<TimedSample> samples)
    {
        long rows = 0;
        var frontEnd = new FrontEnd(design);
        csv.WriteLine(string.Join(',', design.FeatureNames.Prepend("time_s")));
        foreach (var each in samples)
        {
            frontEnd.Step(each.Sample);
            csv.Write(Math.Round(each.Time, 6).ToString(Plain));
            for (int i = 0; i < design.Features.Count; i++)
            {
                csv.Write(string.Create(Plain, $",{design.Features[i].ToPhysical(frontEnd.Features[i]):g7}"));
            }

            csv.WriteLine();
            rows++;
        }

        return rows;
    }
}
