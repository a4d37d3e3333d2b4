using System.Text;
using System.Text.RegularExpressions;
using FogAccel.Board.Host;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;

namespace FogAccel.Tests.Node;

/// <summary>The protocol byte by byte, as docs/protocol.md gives it to the author of another client.</summary>
internal sealed class ProtocolTests
{
    private const string Hold = "80800C01", ReadSteps = "500002", ReadDropped = "408009", TrainOnce = "80000401";

    [Test]
    public void The_CRC_has_the_check_value_of_GENIBUS() =>
        Assert.That(Framing.Crc("123456789"u8), Is.EqualTo(0xD64E));

    [Test]
    [NeedsTools]
    public async Task A_repeated_frame_is_never_learned_twice()
    {
        using var rig = await Rig.StartAsync();
        Ask(rig, Frame($"0100{Hold}"));

        var replies = Ask(
            rig, [.. Frame($"0101{TrainOnce}"), .. Frame($"0101{TrainOnce}"), .. Frame($"0103{TrainOnce}"),
                .. Frame($"0102{ReadSteps}")]);

        Assert.That(replies, Is.EqualTo(new[] { "01010204", "01010205", "01030205", "010200010304" }));
    }

    [Test]
    [NeedsTools]
    public async Task The_largest_frame_is_run_and_a_larger_one_is_dropped_whole()
    {
        using var rig = await Rig.StartAsync();
        static byte[] Filled(int length) =>
            Frame("0100" + string.Concat(Enumerable.Repeat("80800C00", (length - 2) / 4)));

        Assert.That(Ask(rig, [.. Filled(258), .. Filled(1002)]), Is.Empty);
        Assert.That(Ask(rig, Filled(254)), Is.EqualTo(new[] { "01000100" }));
        Assert.That(Ask(rig, Frame($"0101{ReadDropped}")), Is.EqualTo(new[] { "0101020200" }));
    }

    [TestCase("0200" + Hold, "01000002", TestName = "A frame of another version is refused")]
    [TestCase("0055", "01550002", TestName = "A probe is answered with the awaited number")]
    [TestCase("00", "010003", TestName = "A frame without a number uses up none")]
    [TestCase("0100C0800C01" + Hold, "01000103", TestName = "An unknown command ends its frame")]
    [TestCase("010090800C01", "01000103", TestName = "A write that lacks a byte is not made")]
    [TestCase("01004080", "01000103", TestName = "A command that lacks its address is not made")]
    [NeedsTools]
    public async Task A_frame_that_makes_no_sense_is_answered_and_does_nothing(string request, string reply)
    {
        using var rig = await Rig.StartAsync();

        Assert.That(Ask(rig, Frame(request)), Is.EqualTo(new[] { reply }));
        Assert.That(rig.StatusAfter(0).Held, Is.False);
    }

    [Test]
    [NeedsTools]
    public async Task Flags_and_escapes_pass_as_data_both_ways()
    {
        using var rig = await Rig.StartAsync();
        Ask(rig, Frame($"0100{Hold}"));

        Assert.That(Ask(rig, Frame("01019180007E7D7D5E518000")), Is.EqualTo(new[] { "01017E7D7D5E0204" }));
    }

    [Test]
    [NeedsTools]
    public async Task The_manuals_example_is_what_the_node_answers()
    {
        using var rig = await Rig.StartAsync();
        string[] manual = File.ReadAllLines(Path.Combine(Checkout.Root, "docs", "protocol.md"));
        byte[] Bytes(string who) => Convert.FromHexString(
            manual.Single(line => line.StartsWith(who, StringComparison.Ordinal))[who.Length..].Replace(" ", ""));

        rig.Node.SendUsb(Bytes("host:"));
        rig.Node.Run(0.01);

        Assert.That(Convert.ToHexString([.. rig.Node.UsbReceived]), Is.EqualTo(Convert.ToHexString(Bytes("node:"))));
    }

    // A client that has only DESCRIPTION, and the page's defaults and formulas.
    [TestCase("wearable")]
    [TestCase("everyday")]
    [TestCase("mikos")]
    [TestCase("baechlin")]
    [TestCase("everyday", "network.hidden=32", "network.word_bits=20", "learning.anchors=16")]
    [TestCase("mikos", "learning.batch=8")]
    public void The_manual_and_the_description_give_any_designs_memories(string preset, params string[] keys)
    {
        var design = Design.Load(preset, keys);
        string text = Encoding.ASCII.GetString(NodeDescription.Of(design));
        string page = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "protocol.md"));
        string Value(string table, string key) =>
            (Regex.Match(text, $@"(?m)^\[{table}\]\n(?:\w.*\n)*?{key}=(.*)") is { Success: true } given ? given
                : Regex.Match(page, $@"`{table}\.{key}` \| (\S+) \|")).Groups[1].Value.Trim('"');
        int Number(string table, string key) => int.Parse(Value(table, key));

        int f = Regex.Count(text, @"\[\[feature\]\]");
        int h = Number("network", "hidden"), w = Number("network", "word_bits");
        int s = Math.Max((int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)f), 2);
        int a = Value("learning", "policy") == "fifo" ? Number("learning", "batch") / 2 : Number("learning", "anchors");
        (int, int)[] memories = Value("decision", "classifier") == "thresholds" ? [(4 * f, 16)]
            : [(2 * s, w), (4 * f, 16), ((h * (f + 2)) + 1, Number("network", "weight_bits")), (2 * a * s, w)];

        Assert.That(new CoreRegisters(design).ModelMemories.Select(each => (each.Count, each.Width)),
            Is.EqualTo(memories));
    }

    private static byte[] Frame(string hex) => Framing.Encode(Convert.FromHexString(hex));

    private static List<string> Ask(Rig rig, byte[] bytes)
    {
        var framing = new Framing();
        rig.Node.SendUsb(bytes);
        rig.Node.RunClocks((40 * bytes.Length) + 5000);
        var replies = rig.Node.UsbReceived.Select(framing.Decode).OfType<byte[]>()
            .Select(Convert.ToHexString).ToList();
        rig.Node.UsbReceived.Clear();
        return replies;
    }
}
