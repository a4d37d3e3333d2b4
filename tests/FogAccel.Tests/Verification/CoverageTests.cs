using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using FogAccel.Hdl;
using FogAccel.Hdl.Core;
using FogAccel.Sim.Core;
using FogAccel.Study;

namespace FogAccel.Tests.Verification;

[NeedsTools]
public class CoverageTests
{
    private const string DeadLine = "idle_q <= 1'b0;";

    [Test]
    public async Task A_line_that_never_ran_is_named_in_text_JSON_and_JUnit()
    {
        using var scratch = new Scratch();
        RtlGenerator.Write(TrainedModel.Shipped("baechlin"), scratch["my rtl"]);
        string edited = File.ReadAllText(scratch["my rtl/fog_decision.v"]).Replace("endmodule", $"""
            reg idle_q;
            always @(posedge clk_i)
              if ($test$plusargs("never"))
                {DeadLine}
              else
                idle_q <= 1'b1;
            endmodule
            """);
        scratch.Write("my rtl/fog_decision.v", edited);
        int line = Array.FindIndex(edited.Split('\n'), text => text.Trim() == DeadLine) + 1;

        var text = await scratch.Run("verify", "--rtl", "my rtl", "--samples", "1");
        var json = await scratch.Run("verify", "--rtl", "my rtl", "--samples", "1", "--json", "--junit", "a.xml");

        Assert.That((text.ExitCode, json.ExitCode), Is.EqualTo((0, 0)), text.StandardOutput + text.StandardError);
        string named = $"fog_decision.v:{line} (if): {DeadLine}";
        Assert.That(text.StandardOutput, Does.Contain($"never ran: {named}").And.Not.Contain("idle_q <= 1'b1"));
        var coverage = JsonNode.Parse(json.StandardOutput)["coverage"];
        var missed = coverage["missed"].AsArray().Select(each => ((string)each["file"], (int)each["line"])).ToList();
        Assert.That(missed, Does.Contain(("fog_decision.v", line)).And.Not.Contain(("fog_decision.v", line + 2)));
        Assert.That((double)coverage["lines"], Is.EqualTo(1 - (missed.Count / (double)coverage["total"])).Within(1e-9));
        Assert.That((double)coverage["lines"], Is.InRange(0.95, 0.995));
        var properties = XDocument.Load(scratch["a.xml"]).Descendants("property")
            .ToLookup(each => each.Attribute("name").Value, each => each.Attribute("value"));
        Assert.That((double)properties["coverage.lines"].Single(), Is.EqualTo((double)coverage["lines"]));
        Assert.That(properties["coverage.missed"].Select(each => each.Value), Does.Contain(named));
    }

    [Test]
    public async Task Verilog_whose_counter_was_renamed_passes_and_says_what_was_left_out()
    {
        var model = TrainedModel.Shipped("baechlin");
        var renamed = CoreModules.Render(model).Select(file =>
            KeyValuePair.Create(file.Key, Regex.Replace(file.Value, @"\bsaturations_q\b", "clips_q")));

        var verdict = await new CoreVerifier(model) { Rtl = [.. renamed], Optimisation = "-O1" }
            .RunAsync(Scenario.For(model, [.. SyntheticWalk.Samples(64).Take(1)], LearningMode.Off));

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Notes.Single(), Does.Contain("no fog_registers.saturations_q"));
    }
}
