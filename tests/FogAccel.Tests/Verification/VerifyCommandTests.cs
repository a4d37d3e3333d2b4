using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using FogAccel.Hdl;
using FogAccel.Sim.Building;
using FogAccel.Sim.Core;
using FogAccel.Study;

namespace FogAccel.Tests.Verification;

public class VerifyCommandTests
{
    [Test]
    [NeedsTools]
    public async Task A_mismatch_is_reported_in_JSON_JUnit_and_a_waveform()
    {
        using var scratch = new Scratch();
        Break(scratch, "fog_decision.v", ">= THRESHOLD", "< THRESHOLD");

        var result = await scratch.Run("verify", "--rtl", "rtl", "--json", "--junit", "a b.xml", "--trace", "a b.vcd");

        var verdict = JsonNode.Parse(result.StandardOutput);
        var first = verdict["first_mismatch"];
        Assert.That((result.ExitCode, (bool)verdict["ok"], (int)verdict["mismatches"]), Is.EqualTo((1, false, 1)));
        Assert.That(
            ((int)first["sample"], (string)first["stage"], (int)first["golden"], (int)first["rtl"]),
            Is.EqualTo((0, "decision", 0, 1)));
        var failure = XDocument.Load(scratch["a b.xml"]).Descendants("failure").Single();
        Assert.That(failure.Parent.Attribute("name").Value, Is.EqualTo("decision"));
        Assert.That(File.ReadAllText(scratch["a b.vcd"]), Does.Contain("u_decision").And.Match(@"\n#\d{7}"));
    }

    [Test]
    [NeedsTools]
    public async Task A_run_that_compared_nothing_fails()
    {
        using var scratch = new Scratch();

        var result = await scratch.Run("verify", "--design", "baechlin", "--samples", "0");

        Assert.That((result.ExitCode, result.StandardOutput.Contains("no sample was compared")), Is.EqualTo((1, true)));
    }

    [TestCase("while ($c1(\"true\")) $c(\";\");")]
    [TestCase("$stop;")]
    [NeedsTools]
    public async Task A_simulation_that_spins_or_dies_fails(string sabotage)
    {
        using var scratch = new Scratch();
        Break(scratch, "fog_decision.v", "endmodule", $"""
            integer decisions = 0;
            always @(posedge clk_i) if (decide_i && !rst_i) decisions <= decisions + 1;
            always @(posedge clk_i) if (decisions == 3) {sabotage}
            endmodule
            """);
        var verifier = new CoreVerifier(TrainedModel.Shipped("baechlin"))
        {
            Rtl = RtlSource.Read(scratch["rtl"]),
            TimeLimit = TimeSpan.FromSeconds(3),
            Optimisation = "-O0",
        };

        var verdict = await verifier.RunAsync(
            SyntheticWalk.Samples(64).Take(5000).Select(sample => new Transaction.Feed(sample, LearningMode.Off)));

        Assert.That((verdict.Ok, verdict.FirstMismatch.Stage), Is.EqualTo((false, "simulation")));
        Assert.That(verdict.FirstMismatch.Sample, Is.Positive, "It must have run until the sabotage.");
    }

    [Test]
    [NeedsTools]
    public async Task Verilog_that_does_not_compile_shows_the_error()
    {
        using var scratch = new Scratch();
        Break(scratch, "fog_decision.v", "endmodule", "oops(");

        var result = await scratch.Run("verify", "--rtl", "rtl");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.StandardError, Does.Contain("verilator failed").And.Contain("fog_decision.v"));
    }

    [TestCase(null, "is not on the PATH")]
    [TestCase("echo Verilator 4.038 2020-07-11", "4.038 is too old")]
    [UnsupportedOSPlatform("windows")]
    public async Task A_missing_or_old_Verilator_exits_3_and_says_how_to_get_it(string? standIn, string cause)
    {
        using var scratch = new Scratch();
        if (standIn is not null)
        {
            string script = scratch.Write("verilator", $"#!/bin/sh\n{standIn}\n");
            File.SetUnixFileMode(script, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        foreach (string command in new[] { "verify", "doctor" })
        {
            var result = await Scratch.Run(
                scratch.Command(command).WithEnvironmentVariables(each => each.Set("PATH", scratch.Folder)));

            Assert.That(result.ExitCode, Is.EqualTo(3));
            Assert.That(
                result.StandardOutput + result.StandardError,
                Does.Contain(cause).And.Contain("apt-get install verilator"));
        }
    }

    [Test]
    [NeedsTools]
    public async Task A_build_is_cached_by_content_in_a_folder_with_a_space()
    {
        using var scratch = new Scratch();
        var verify = scratch.Command("verify", "--design", "baechlin", "--samples", "300")
            .WithEnvironmentVariables(each => each.Set("FOGACCEL_CACHE", scratch["my cache"]));
        string profile = scratch["my cache/verify.jit"];
        List<(string, DateTime)> Cached() =>
        [
            .. Directory.GetFileSystemEntries(scratch["my cache"]).Except([profile]).Order()
                .Select(path => (path, File.GetLastWriteTimeUtc(path))),
        ];

        var first = await Scratch.Run(verify);
        var built = Cached();
        var second = await Scratch.Run(verify);

        Assert.That((first.ExitCode, second.ExitCode), Is.EqualTo((0, 0)), first.StandardError);
        Assert.That(Cached(), Is.EqualTo(built).And.Not.Empty);
        Assert.That(new FileInfo(profile).Length, Is.GreaterThan(10_000), "Each run leaves its profile for the next.");
    }

    private static void Break(Scratch scratch, string file, string good, string bad)
    {
        RtlGenerator.Write(TrainedModel.Shipped("baechlin"), scratch["rtl"]);
        scratch.Write($"rtl/{file}", File.ReadAllText(scratch[$"rtl/{file}"]).Replace(good, bad));
    }
}
