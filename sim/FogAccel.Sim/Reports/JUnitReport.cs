using System.Xml.Linq;

namespace FogAccel.Sim.Reports;

/// <summary>Writes a verification's outcome as JUnit XML, for a CI server.</summary>
internal static class JUnitReport
{
    /// <summary>Each stage is a test case. If one failed, the others count as skipped: the run was cut short.</summary>
    public static string ToJUnit(this Verdict verdict)
    {
        string? failed = verdict.Ok ? null : verdict.FirstMismatch?.Stage ?? "samples";
        List<string> stages = [.. verdict.Compared.Keys];
        if (failed is not null && !stages.Contains(failed))
        {
            stages.Add(failed);
        }

        var suite = new XElement(
            "testsuite",
            new XAttribute("name", verdict.Design),
            new XAttribute("tests", stages.Count),
            new XAttribute("failures", verdict.Ok ? 0 : 1),
            new XAttribute("skipped", verdict.Ok ? 0 : stages.Count - 1),
            new XAttribute("time", Math.Round(verdict.Seconds, 3)),
            Properties(verdict),
            stages.Select(stage => TestCase(verdict, stage, stage == failed)));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", suite)}\n";
    }

    private static XElement TestCase(Verdict verdict, string stage, bool failed)
    {
        var testCase = new XElement(
            "testcase", new XAttribute("classname", $"fogaccel.{verdict.Level}"), new XAttribute("name", stage));
        if (failed)
        {
            testCase.Add(new XElement("failure", new XAttribute("message", verdict.Failure!)));
        }
        else if (!verdict.Ok)
        {
            testCase.Add(new XElement("skipped"));
        }

        testCase.Add(new XElement("system-out", $"{verdict.Compared.GetValueOrDefault(stage)} values compared"));
        return testCase;
    }

    private static XElement? Properties(Verdict verdict)
    {
        var properties = new XElement("properties");
        if (verdict.Coverage is { } coverage)
        {
            properties.Add(Property("coverage.lines", coverage.Lines));
            properties.Add(coverage.Missed.Select(line => Property("coverage.missed", $"{line}")));
        }

        properties.Add(verdict.Exercised?.Select(function => Property("exercised", function)));
        return properties.HasElements ? properties : null;
    }

    private static XElement Property(string name, object value) =>
        new("property", new XAttribute("name", name), new XAttribute("value", value));
}
