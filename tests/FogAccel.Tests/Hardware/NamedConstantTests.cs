using System.Text.RegularExpressions;
using FogAccel.Hdl.Core;
using FogAccel.Study;

namespace FogAccel.Tests.Hardware;

/// <summary>A module names its numbers in its head, which is its ports and parameters, and its body is plain.</summary>
public partial class NamedConstantTests
{
    private static readonly string[] Folders =
        ["Templates/Bus", "Templates/Core", "Templates/Node", "Templates/Board", "Classifiers", "Learning"];

    private static IEnumerable<string> TemplatePaths => Folders.SelectMany(folder => Directory.GetFiles(
        Path.Combine(Checkout.Root, "generator", "FogAccel.Hdl", folder), "*.v.sbn", SearchOption.AllDirectories));

    [Test]
    public void No_template_computes_in_its_body()
    {
        var found = TemplatePaths.SelectMany(path =>
            Computations(File.ReadAllText(path)).Select(line => $"{Path.GetFileName(path)}: {line}"));

        Assert.That(TemplatePaths, Is.Not.Empty);
        Assert.That(string.Join('\n', found), Is.Empty, "name the number in the module's head");
    }

    [TestCase("  reg {{ bits word }} sum_q;")]
    [TestCase("  wire [{{ word }}:0] sum;")]
    [TestCase("  assign top = sum[{{ top }}];")]
    [TestCase("  assign done = count_q == {{ words - 1 }};")]
    [TestCase("  assign done = count_q == {{ dec width last }};")]
    [TestCase("  assign zero = {{ width }}'d0;")]
    [TestCase("  {{~ top = word + 1 ~}}")]
    public void A_computation_is_allowed_only_in_the_head(string line)
    {
        const string Head = "module m (\n);\n  localparam TOP = {{ word - 1 }};\n  wire first;\n";

        Assert.That(Computations(Head), Is.Empty);
        Assert.That(Computations($"{Head}{line}\n"), Is.EqualTo(new[] { line.Trim() }));
    }

    [Test]
    public void No_generated_body_has_a_bare_width()
    {
        TrainedModel[] models =
        [
            .. Design.PresetNames.Select(TrainedModel.Shipped),
            Trainer.OnSyntheticWalk(TestDesigns.Catalogue(log: false)),
        ];

        var found = models.SelectMany(CoreModules.Render).SelectMany(file => Body(file.Value)
            .Where(line => !TableRow().IsMatch(line) && BareWidth().IsMatch(line))
            .Select(line => $"{file.Key}: {line}"));

        Assert.That(found.Distinct(), Is.Empty);
    }

    private static IEnumerable<string> Body(string module) => module.Split('\n')
        .SkipWhile(line => line != ");" && !line.EndsWith("head ~}}", StringComparison.Ordinal))
        .SkipWhile(line => !OpensBody().IsMatch(line)).Select(line => line.Trim());

    private static IEnumerable<string> Computations(string template) => Body(template).Where(line =>
        IntoWidth().IsMatch(line)
        || Substitution().Matches(line).Any(each => Computes().IsMatch(Quoted().Replace(each.Groups[1].Value, "@"))));

    [GeneratedRegex(@"^  (reg|wire|assign|always|function|genvar|integer|initial|\(\*|fog_)")]
    private static partial Regex OpensBody();

    // Conditions and loops choose lines, and put nothing into them.
    [GeneratedRegex(@"\{\{[~-]? *(?![~-]| |if |else|for |end)(.*?)[~-]?\}\}")]
    private static partial Regex Substitution();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    // A sum that has text on either side joins names.
    [GeneratedRegex(@"\b(bits|dec|hex|signed|fit|extend|extend_top) |[^@] ([-+*]|//?|<<|>>) [^@]")]
    private static partial Regex Computes();

    // Allowed in brackets: an instance's number, an address, and the start of a parameter's name.
    [GeneratedRegex(@"\[\{\{(?! (\w+\.number|for\.index|address) | [\w.]+ (\| string\.upcase )?\}\}_)|:\{\{|\}\}'")]
    private static partial Regex IntoWidth();

    // Codes of states and the stages of pipelines stay below 6.
    [GeneratedRegex(@"\[ *(\d\d+|[6-9]) *[:\]]|: *(\d\d+|[6-9])\]|\b(\d\d+|[6-9])'")]
    private static partial Regex BareWidth();

    [GeneratedRegex(@"^(\w+\[ *\d+\] =|(\d+|default): +data_o <=) \d+'h")]
    private static partial Regex TableRow();
}
