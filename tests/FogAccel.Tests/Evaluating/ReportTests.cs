using System.Globalization;
using System.Xml.Linq;
using FogAccel.Model.Sensors;
using FogAccel.Study;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Reports;

namespace FogAccel.Tests.Evaluating;

public class ReportTests
{
    [Test]
    public void Names_stay_text_and_the_page_needs_no_other_file()
    {
        const string Name = "<script>x_{1}</script>&\"李\U0001F9B6";
        var people = MadeUp.People(2).Select((person, index) =>
            new Recording("<img src=x onerror=y>\u0001.csv", $"{Name}{index}", person.SampleRate, person.Samples));
        var evaluation = new Evaluator(new Protocol()).CrossValidate(MadeUp.Design, people);

        var page = XDocument.Parse(HtmlReport.OfEvaluation(evaluation, new Summary(evaluation)));

        Assert.That(Named(page, "script").Concat(Named(page, "img")).Concat(Named(page, "link")), Is.Empty);
        Assert.That(page.Descendants().Attributes().Where(each => each.Name.LocalName is "src" or "href"), Is.Empty);
        Assert.That(
            Named(page, "td").Select(cell => cell.Value),
            Does.Contain($"{Name}0").And.Contain("<img src=x onerror=y>\uFFFD.csv"));
        Assert.That(Named(page, "text").Select(label => label.Value.Replace("\u200B", "")), Does.Contain($"{Name}1"));
        Assert.That(page.Descendants().Attributes("id").Select(id => id.Value), Is.Unique);

        // Two of the trade, ROC, time frozen, the subjects, and a timeline of each.
        Assert.That(Named(page, "svg").Count(), Is.EqualTo(7));
    }

    [Test]
    public void A_name_in_a_heading_or_a_note_cannot_break_the_page()
    {
        var page = new HtmlPage("title");
        page.Heading("a\u0001");
        page.Table(new ReportTable("Designs", "b\u0001", [], []));

        Assert.That(page.ToString(), Does.Contain("a\uFFFD").And.Contain("b\uFFFD"));
    }

    [Test]
    public void The_timeline_is_of_the_trial_with_the_most_episodes_where_trials_share_a_file()
    {
        Recording Trial(Recording of) => new("all.csv", "someone", of.SampleRate, of.Samples);
        string LastPlot(params Recording[] trials)
        {
            var evaluation = new Evaluator(new Protocol()).Score(TrainedModel.Shipped("wearable"), trials);
            var page = XDocument.Parse(HtmlReport.OfEvaluation(evaluation, new Summary(evaluation)));
            return Named(page, "svg").Last().ToString();
        }

        var (calm, frozen) = (Trial(MadeUp.Doing(Label.NoFreeze)), Trial(MadeUp.Person(1)));

        Assert.That(LastPlot(calm, frozen), Is.EqualTo(LastPlot(frozen)));
    }

    [TestCase(true, 5)]
    [TestCase(false, 1)]
    public async Task Detect_writes_the_same_table_with_a_report_as_without(bool labelled, int plots)
    {
        using var scratch = new Scratch();
        scratch.Save(labelled ? MadeUp.Person(1) : MadeUp.Person(1).Labelled(Label.Unknown));

        await scratch.Run("detect", "data/p1.csv", "--out", "plain.csv");
        await scratch.Run("detect", "data/p1.csv", "--out", "reported.csv", "--report", "report.html");

        Assert.That(File.ReadAllText(scratch["reported.csv"]), Is.EqualTo(File.ReadAllText(scratch["plain.csv"])));
        Assert.That(
            Named(XDocument.Parse(File.ReadAllText(scratch["report.html"])), "svg").Count(), Is.EqualTo(plots));
    }

    [Test]
    public void A_report_stays_small_however_long_or_short_the_recording([Values(0.02, 7200)] double seconds)
    {
        string page = HtmlReport.OfDetection(
            TrainedModel.Shipped("accel"), MadeUp.Person(1, seconds).Labelled(Label.Unknown));

        Assert.That(page, Has.Length.LessThan(1_500_000).And.Contain("<svg"));

        // OxyPlot draws its own exceptions in place of a plot.
        Assert.That(page, Does.Not.Contain("NaN").And.Not.Contain("xception"));
    }

    [TestCase("data/p1.csv")]
    [TestCase("rows.csv")]
    public async Task A_report_replaces_neither_the_recording_nor_the_table(string report)
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.Person(1, seconds: 5));

        var result = await scratch.Run("detect", "data/p1.csv", "--out", "rows.csv", "--report", report);

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain("also an input, or another output"));
        Assert.That(File.ReadAllText(scratch["data/p1.csv"]), Does.StartWith("time_s"));
    }

    // Three episodes: a cue runs into the first, one starts just before the second, and one starts in the third.
    [TestCase(0, "For 2 of the 3 episode(s) caught, a cue was already running before the onset", "the other 1,")]
    [TestCase(0.06, "For 1 of the 3 episode(s) caught, a cue was already running more than 0.06 s", "Of those, 1 were")]
    public void A_running_cue_and_a_predicted_freeze_are_told_apart(double preOnsetS, string running, string others)
    {
        var tally = CueTests.Tally(
            "........FFF.........FFF.......FFF..",
            "..CCCCCCCC........CCCC.........CC..",
            $"training.pre_onset_s={preOnsetS.ToString(CultureInfo.InvariantCulture)}");

        Assert.That(CueTables.DescribeCaught(tally, preOnsetS), Does.Contain(running).And.Contain(others));
    }

    [Test]
    public void Only_the_report_of_a_design_that_predicts_counts_cues_before_onset([Values(0, 2)] int preOnsetS)
    {
        var model = TrainedModel.Shipped("wearable");
        model = model.For(model.Design.With($"training.pre_onset_s={preOnsetS}"));

        string page = HtmlReport.OfDetection(model, MadeUp.Person(1));

        Assert.That(page, Does.Contain("a cue was already running").And.Not.Contain("started before onset"));
        Assert.That(page.Contains("were predicted", StringComparison.Ordinal), Is.EqualTo(preOnsetS > 0));
    }

    private static IEnumerable<XElement> Named(XDocument page, string name) =>
        page.Descendants().Where(element => element.Name.LocalName == name);
}
