using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Board.Flashing;
using FogAccel.Hdl;
using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Project;
using FogAccel.Model.Files;
using FogAccel.Sim.Building;
using FogAccel.Tests.Boards;

namespace FogAccel.Tests.Generation;

public class PrefixTests
{
    private static readonly TrainedModel Mikos = TrainedModel.Shipped("mikos");

    [TestCase("2nd", "a letter")]
    [TestCase("left-leg", "a letter")]
    [TestCase("../left", "a letter")]
    [TestCase("left\n", "a letter")]
    [TestCase("höger", "a letter")]
    [TestCase("_Left", "a letter")]
    [TestCase("left_", "two underscores")]
    [TestCase("module", "reserved")]
    [TestCase("always_ff", "reserved")]
    [TestCase("volatile", "reserved")]
    [TestCase("abcdefghijklmnopqrstuvwxyz0123456", "at most 32")]
    public void A_prefix_that_is_no_name_is_refused(string text, string cause) =>
        Assert.That(Assert.Throws<FogAccelException>(() => Prefix.Parse(text)).Message, Does.Contain(cause));

    // Were a generated name to end as a keyword does, `always` or `join` would not be the only prefixes to refuse.
    [Test]
    public void No_prefix_can_make_a_reserved_word()
    {
        var endings = Projects(Prefix.Default).SelectMany(file => Regex.Matches(file.Value, @"\bfog(_\w+)"))
            .Select(match => match.Groups[1].Value).ToHashSet();

        Assert.That(endings, Does.Contain("_core"));
        Assert.That(ReservedWords.All.Where(word => endings.Any(word.EndsWith)), Is.Empty);
    }

    [Test]
    public void Only_signals_keep_the_word_fog()
    {
        var files = Projects(Prefix.Parse("Left")).ToList();
        string Text(string name) => files.First(file => file.Key == name).Value;

        var kept = files.SelectMany(file => Regex.Matches($"{file.Key} {file.Value}", @"\bfog_(?![iodq]\d?\b)\w*"));
        Assert.That(kept.Select(match => match.Value), Is.Empty);
        Assert.That(Text("Left_core.v"), Does.Contain("module Left_core").And.Contain("result_fog_o"));
        Assert.That(Text("Left_registers.h"), Does.Contain("#define LEFT_WEIGHTS ").And.Not.Contain("FOG_"));
        Assert.That(Text("fogaccel.core"), Does.Contain("\"fogaccel:Left:mikos:1.0.0\""));
    }

    [Test]
    public void A_design_named_as_a_module_keeps_its_name()
    {
        var plain = RtlGenerator.Generate(Mikos.For(Mikos.Design.With("name='fog_core'")));

        var files = Prefix.Parse("left").On(plain);

        Assert.That(files["left_model.json"], Is.EqualTo(plain["fog_model.json"]));
        Assert.That(
            files["left_description.v"].Split('\n').Where(line => line.Contains('"')),
            Is.EqualTo(plain["fog_description.v"].Split('\n').Where(line => line.Contains('"'))));
    }

    // These make the names of instances, of signals, and of other modules.
    [Test]
    public void Reading_a_folder_takes_any_prefix_off_again([Values("left", "u", "bus", "fog_node", "F")] string text)
    {
        using var scratch = new Scratch();
        AtomicFile.WriteFolder(scratch.Folder, Prefix.Parse(text).On(RtlGenerator.Generate(Mikos)));
        static IEnumerable<string> Code(IEnumerable<KeyValuePair<string, string>> files) =>
            files.Select(file => file.Key + Regex.Replace(file.Value, "//.*", ""));

        Assert.That(Code(RtlSource.Read(scratch.Folder)), Is.EqualTo(Code(RtlSource.Generate(Mikos))));
        Assert.That(RtlSource.ModelPath(scratch.Folder), Does.Exist);
    }

    [Test]
    public void An_edit_that_forgets_the_prefix_is_refused_as_any_other_tool_would()
    {
        using var scratch = new Scratch();
        AtomicFile.WriteFolder(scratch.Folder, Prefix.Parse("left").On(RtlGenerator.Generate(Mikos)));
        scratch.Write("left_core.v", File.ReadAllText(scratch["left_core.v"]).Replace("left_decision", "fog_decision"));

        Assert.That(
            Assert.Throws<FogAccelException>(() => RtlSource.Read(scratch.Folder)).Message,
            Does.Contain("left_core.v: it names fog_decision, where the folder has left_decision"));
    }

    [TestCase("icebreaker", "left_top.bin")]
    [TestCase("cmod-a7-35t", "left_top.bit")]
    public async Task Build_and_flash_follow_it(string board, string bitstream)
    {
        using var shop = new Workshop();
        shop.InstallIceStorm();
        shop.InstallOpenXc7();
        shop.Install("yosys", writes: File.ReadAllText(shop.Scratch["tools/yosys.writes"]).Replace("fog_", "left_"));

        var built = await shop.Run("build", "--design", "baechlin", "--board", board, "--prefix", "left", "--out", ".");

        Assert.That(built.ExitCode, Is.Zero, built.StandardError);
        Assert.That(built.StandardOutput, Does.Contain("left_b"));
        Assert.That(shop.Calls, Has.Some.Contain("left_top.json").And.None.Contain("fog_"));
        Assert.That(Bitstream.Open(shop.Scratch.Folder, BoardFile.Load(board)).Location, Does.EndWith(bitstream));
    }

    private static IEnumerable<KeyValuePair<string, string>> Projects(Prefix prefix) =>
        BoardFile.Names.Zip([BusKind.Axi, BusKind.Wishbone])
            .SelectMany(each => BoardProject.Generate(Mikos, BoardFile.Load(each.First).Under(prefix), each.Second));
}
