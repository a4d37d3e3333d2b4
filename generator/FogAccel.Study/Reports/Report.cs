using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>The HTML reports of <c>evaluate</c> and <c>detect</c>.</summary>
internal static class Report
{
    private const int MostStrips = 12;
    private const double StripS = 150;

    public static string OfEvaluation(Evaluation evaluation, Summary summary)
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
            string? file = subject.Recordings.MaxBy(recording => recording.Cueing.Episodes)?.File;
            var replay = subject.Replays.FirstOrDefault(each => each.Recording.Path == file) ?? subject.Replays[0];
            page.Figure(
                $"{subject.Name}: {Path.GetFileName(replay.Recording.Path)}.",
                Timeline.Of(replay, replay.Stretch.From, replay.Stretch.To));
        }

        page.Heading("Recordings");
        page.Table(EvaluationListings.Recordings(summary));
        return Close(page, evaluation.Design, summary.Credits, $"The seed is {summary.Protocol.Seed}.");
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
            var evaluation = new Evaluation(design, protocol, CrossValidated: false, [score], []);
            page.Heading("Against the labels");
            AddAccuracy(
                page, evaluation, new Summary(evaluation) { Warnings = [.. Requirements.Doubts(evaluation, model)] });
        }

        var credits = Credits.For([recording]).Union(model.Provenance.Credits);
        return Close(
            page, design, credits, $"Model {ModelFile.Checksum(model)} was trained on {model.Provenance.Source}.");
    }

    private static void AddAccuracy(Page page, Evaluation evaluation, Summary summary)
    {
        foreach (string warning in summary.Warnings)
        {
            page.Paragraph($"Warning: {warning}", "warning");
        }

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

    private static string Close(Page page, Design design, IEnumerable<string> credits, string origin)
    {
        page.Heading("Design");
        string? version = typeof(Report).Assembly.GetName().Version?.ToString(3);
        page.Paragraph($"Computed by FogAccel {version} with the bit-exact model of the hardware. "
            + $"Nothing is scored within a recording's first window. {origin}");
        page.Preformatted(DesignText.Write(design.Tables, comments: false));
        foreach (string credit in credits)
        {
            page.Paragraph($"Data and labels. {credit}.", "credit");
        }

        return page.ToString();
    }
}
