using FogAccel.Model;
using FogAccel.Model.Designs;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Study.Reports;

/// <summary>The HTML reports of <c>evaluate</c> and <c>detect</c>.</summary>
internal static class Report
{
    private const int MostStrips = 12;
    private const double StripS = 150;

    public static string OfEvaluation(EvaluationResult evaluation, Summary summary)
    {
        var page = new Page($"Freezing-of-gait detection: design {summary.Design}");
        page.Paragraph(EvaluationListings.Method(summary));
        AddAccuracy(page, evaluation, summary);

        page.Heading("Subjects");
        page.Figure("Results of each subject.", AccuracyPlots.Subjects(evaluation.Subjects));
        page.Table(EvaluationListings.Subjects(summary));

        page.Heading("Timelines");
        page.Paragraph($"Of each subject, the recording with the most episodes. {Timeline.Key}");
        foreach (var subject in evaluation.Subjects)
        {
            var replay = subject.Replays.MaxBy(each => (each.Cueing.Episodes, each.Cueing.LabelledS > 0))!;
            page.Figure(
                $"{subject.Name}: {Path.GetFileName(replay.Recording.Path)}.",
                Timeline.Of(replay, replay.Stretch.From, replay.Stretch.To));
        }

        page.Heading("Recordings");
        page.Table(EvaluationListings.Recordings(summary));
        return Close(page, summary.Credits, $"The seed is {summary.Protocol.Seed}.", evaluation.Design);
    }

    public static string OfComparison(Comparison comparison)
    {
        var designs = comparison.Designs;
        var page = new Page($"Freezing-of-gait detection: {string.Join(", ", designs.Select(each => each.Design))}");
        AddWarnings(page, comparison.Warnings);
        page.Table(ComparisonListings.Headline(comparison));
        page.Table(ComparisonListings.Subjects(comparison));
        foreach (var design in designs)
        {
            page.Heading($"Design {design.Design}");
            page.Paragraph(EvaluationListings.Method(design.Evaluation));
            AddAccuracy(page, design.Scored, design.Evaluation);
        }

        string origin = $"The seed is {designs[0].Evaluation.Protocol.Seed}.";
        return Close(page, comparison.Credits, origin, designs.Select(design => design.Scored.Design));
    }

    public static string OfDetection(TrainedModel model, Recording recording, LearningMode mode = LearningMode.Off)
    {
        var (design, protocol) = (model.Design, new Protocol());
        var replay = new Replay(model, new FeatureTrack(design, recording).Whole, mode);
        int length = replay.Track.Length;
        var page = new Page($"Freezing-of-gait detection: {Path.GetFileName(recording.Path)}");
        page.Paragraph($"Design {design.Name} on subject {recording.Subject}, sensor {recording.Sensor}: "
            + $"{Listing.Number(length / recording.SampleRate, "F1")} s, "
            + $"{Listing.Percent((double)replay.Detections.Count(each => each.Fog) / length)} of it flagged; "
            + $"{Enumerable.Range(0, length).Count(replay.StartsCue)} cue(s).");
        if (mode != LearningMode.Off)
        {
            page.Paragraph($"The model learned from this recording as it went ({Key.SnakeCase($"{mode}")}), "
                + "so the figures do not say how it does on data that it has not seen.");
        }

        page.Heading("Timeline");
        int strips = Math.Clamp((int)Math.Ceiling(length / recording.SampleRate / StripS), 1, MostStrips);
        int Edge(int strip) => (int)((long)length * strip / strips);
        var plots = Enumerable.Range(0, strips).Select(strip => Timeline.Of(replay, Edge(strip), Edge(strip + 1)));
        page.Figure(Timeline.Key, [.. plots]);

        var score = new SubjectScore(recording.Subject, [replay], protocol);
        if (score.Recordings.Count > 0)
        {
            var evaluation = new EvaluationResult(design, protocol, CrossValidated: false, [score], []);
            page.Heading("Against the labels");
            AddAccuracy(
                page, evaluation,
                new Summary(evaluation) { Warnings = [.. EvaluationRules.Warnings(evaluation, model)] });
        }

        var credits = Credits.For([recording]).Union(model.Provenance.Credits);
        return Close(
            page, credits, $"Model {ModelFile.Checksum(model)} was trained on {model.Provenance.Source}.", design);
    }

    private static void AddWarnings(Page page, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            page.Paragraph($"Warning: {warning}", "warning");
        }
    }

    private static void AddAccuracy(Page page, EvaluationResult evaluation, Summary summary)
    {
        AddWarnings(page, summary.Warnings);
        page.Table(CueListings.Headline(summary));
        page.Figure(TradePlots.Caption(summary), TradePlots.Of(summary, evaluation.Design.Decision.Threshold));
        foreach (var listing in EvaluationListings.Overall(summary))
        {
            page.Table(listing);
        }

        if (evaluation.Counts is { Freezes: > 0, Others: > 0 })
        {
            page.Figure(
                "Left: ROC curves; the dot is the pooled result at the design's threshold. "
                    + "Right: time frozen in each recording.",
                AccuracyPlots.Roc(evaluation),
                AccuracyPlots.TimeFrozen(summary.Recordings));
        }
    }

    private static string Close(Page page, IEnumerable<string> credits, string origin, params IEnumerable<Design> all)
    {
        page.Heading("Design");
        string? version = typeof(Report).Assembly.GetName().Version?.ToString(3);
        page.Paragraph($"Computed by FogAccel {version} with the bit-exact model of the hardware. "
            + $"Nothing is scored within a recording's first window. {origin}");
        foreach (var design in all)
        {
            page.Preformatted(DesignText.Write(design.Tables, comments: false));
        }

        foreach (string credit in credits)
        {
            page.Paragraph($"Data and labels. {credit}.", "credit");
        }

        return page.ToString();
    }
}
