using System.Text.RegularExpressions;
using FogAccel.Hdl;

namespace FogAccel.Tests.Manual;

/// <summary>The README's excerpts must be what the default design says, and what it generates.</summary>
public class FrontPageTests
{
    [Test]
    public void The_design_shown_is_part_of_the_default_preset()
    {
        string preset = ManualPages.Read($"generator/FogAccel.Model/Presets/{Design.DefaultPreset}.toml");

        string[] tables = ManualPages.Blocks("README.md", "toml").Single().Split("\n\n");

        Assert.That(tables, Has.Length.GreaterThan(1));
        Assert.That(tables.Where(table => !preset.Contains(table, StringComparison.Ordinal)), Is.Empty);
    }

    // A block's first line names its file, and "// ..." stands for lines that are left out.
    [Test]
    public void The_Verilog_shown_is_what_that_preset_generates()
    {
        var generated = RtlGenerator.Generate(TrainedModel.Shipped(Design.DefaultPreset));
        var blocks = ManualPages.Blocks("README.md", "verilog").ToList();

        Assert.That(blocks, Is.Not.Empty);
        foreach (string block in blocks)
        {
            string[] nameAndCode = block.Split('\n', 2);
            string file = Unindent(generated[Path.GetFileName(nameAndCode[0])]);
            foreach (string excerpt in nameAndCode[1].Split("// ...\n"))
            {
                Assert.That(file, Does.Contain(Unindent(excerpt)));
            }
        }
    }

    private static string Unindent(string text) => Regex.Replace(text, "(?m)^ +", "");
}
