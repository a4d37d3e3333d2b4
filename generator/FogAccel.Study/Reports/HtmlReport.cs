using FogAccel.Model;
using FogAccel.Model.Designs;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Study.Reports;

/// <summary>The HTML reports of <c>evaluate</c> and <c>detect</c>.</summary>
internal static class HtmlReport
{
    // A long recording's timeline is cut into rows of about this many seconds, up to this many rows.
    private const int MaxTimelineRows = 12;
    private const double TimelineRowS = 150;

    public static string OfEvaluation(EvaluationResult evaluation, Summary summary)
    {
        var page = new HtmlPage($"Freezing-of-gait detection: design {summary.Design}");
        page.Paragraph(EvaluationTables.DescribeMethod(summary));
        AddAccuracy(page, evaluation, summary);

        page.Heading("Subjects");
        page.Figure("Each subject's results.", AccuracyPlots.Subjects(evaluation.Subjects));
        page.Table(EvaluationTables.BySubject(summary));

        page.Heading("Timelines");
        page.Paragraph($"Each subject's recording with the most episodes is shown. {TimelinePlot.Legend}");
        foreach (var subject in evaluation.Subjects)
        {
            var replay = subject.Replays.MaxBy(each => (each.Cueing.Episodes, each.Cueing.LabelledS > 0))!;
            page.Figure(
                $"{subject.Name}: {Path.GetFileName(replay.Recording.Path)}.",
                TimelinePlot.Of(replay, replay.Stretch.From, replay.Stretch.To));
        }

        page.Heading("Recordings");
        page.Table(EvaluationTables.ByRecording(summary));
        return Finish(page, summary.Credits, $"The seed is {summary.Protocol.Seed}.", evaluation.Design);
    }

    public static string OfComparison(Comparison comparison)
    {
        var designs = comparison.Designs;
        string names = string.Join(", ", designs.Select(each => each.Design));
        var page = new HtmlPage($"Freezing-of-gait detection: {names}");
        AddWarnings(page, comparison.Warnings);
        page.Table(ComparisonTables.Headline(comparison));
        page.Table(ComparisonTables.Subjects(comparison));
        foreach (var design in designs)
        {
            page.Heading($"Design {design.Design}");
            page.Paragraph(EvaluationTables.DescribeMethod(design.Evaluation));
            AddAccuracy(page, design.Scored, design.Evaluation);
        }

        string origin = $"The seed is {designs[0].Evaluation.Protocol.Seed}.";
        return Finish(page, comparison.Credits, origin, designs.Select(design => design.Scored.Design));
    }

    public static string OfDetection(TrainedModel model, Recording recording, LearningMode mode = LearningMode.Off)
    {
        var (design, protocol) = (model.Design, new Protocol());
        var replay = new Replay(model, new FeatureTrack(design, recording).Whole, mode);
        int length = replay.Track.Length;
        var page = new HtmlPage($"Freezing-of-gait detection: {Path.GetFileName(recording.Path)}");
        double flagged = (double)replay.Detections.Count(each => each.Fog) / length;
        page.Paragraph($"Design {design.Name} on subject {recording.Subject}, sensor {recording.Sensor}: "
            + $"{ReportTable.Number(length / recording.SampleRate, "F1")} s, "
            + $"{ReportTable.Percent(flagged)} of it flagged as freezing; "
            + $"{Enumerable.Range(0, length).Count(replay.StartsCue)} cue(s).");
        if (mode != LearningMode.Off)
        {
            page.Paragraph($"The model learned from this recording as it went ({Key.SnakeCase($"{mode}")}), "
                + "so the figures do not say how it does on data that it has not seen.");
        }

        page.Heading("Timeline");
        int rows = Math.Clamp((int)Math.Ceiling(length / recording.SampleRate / TimelineRowS), 1, MaxTimelineRows);
        int StartOf(int row) => (int)((long)length * row / rows);
        var plots = Enumerable.Range(0, rows).Select(row => TimelinePlot.Of(replay, StartOf(row), StartOf(row + 1)));
        page.Figure(TimelinePlot.Legend, [.. plots]);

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
        return Finish(
            page, credits, $"Model {ModelFile.Checksum(model)} was trained on {model.Provenance.Source}.", design);
    }

    private static void AddWarnings(HtmlPage page, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            page.Paragraph($"Warning: {warning}", "warning");
        }
    }

    private static void AddAccuracy(HtmlPage page, EvaluationResult evaluation, Summary summary)
    {
        AddWarnings(page, summary.Warnings);
        page.Table(CueTables.Headline(summary));
        ButtonReport.AddTo(page, summary);
        page.Figure(TradeOffPlots.Caption(summary), TradeOffPlots.Of(summary, evaluation.Design.Decision.Threshold));
        foreach (var table in EvaluationTables.OverallFigures(summary))
        {
            page.Table(table);
        }

        if (evaluation.Counts is { Freezes: > 0, Others: > 0 })
        {
            page.Figure(
                "Left: ROC curves; the dot is the pooled result at the design's threshold. "
                    + "Right: time frozen by the node against that by the raters, with a dot for each recording.",
                AccuracyPlots.Roc(evaluation),
                AccuracyPlots.TimeFrozen(summary.Recordings));
        }
    }

    /// <summary>Ends a report with the designs, the model's origin and the data's credits.</summary>
    private static string Finish(
        HtmlPage page, IEnumerable<string> credits, string origin, params IEnumerable<Design> designs)
    {
        page.Heading("Design");
        string? version = typeof(HtmlReport).Assembly.GetName().Version?.ToString(3);
        page.Paragraph($"Computed by FogAccel {version} with the bit-exact model of the hardware. "
            + $"Scoring starts once a recording's first window is full. {origin}");
        foreach (var design in designs)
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
