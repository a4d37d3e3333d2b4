using FogAccel.Board.Boards;
using FogAccel.Board.Building;
using FogAccel.Board.Flashing;

namespace FogAccel.Tests.Boards;

internal sealed class ShippedBitstreamTests
{
    private static readonly BoardFile Board = BoardFile.Load("icebreaker");
    private static readonly TrainedModel Wearable = TrainedModel.Shipped(Design.DefaultPreset);

    [Test]
    public void The_shipped_bitstream_is_whole_and_was_built_from_todays_sources()
    {
        var manifest = Bitstream.Open(Path.Combine(Checkout.Root, Manifest.DefaultFolder(Board)), Board).Manifest;

        Assert.That(
            (manifest.Design, manifest.SourcesSha256),
            Is.EqualTo((BuiltFrom.Of(Wearable), Manifest.HashSources(BoardProject.Generate(Wearable, Board)))),
            "The bitstream is stale. Run `make bitstream`.");
    }

    [TestCase("fog_theta_ram.v")]
    [TestCase("fog_top.pcf")]
    [TestCase("synth.ys")]
    [TestCase("build.sh")]
    public void A_change_to_the_Verilog_the_pins_or_the_flow_makes_it_stale(string file)
    {
        var project = new OrderedDictionary<string, string>(BoardProject.Generate(Wearable, Board));
        string before = Manifest.HashSources(project);

        project[file] += "\n";

        Assert.That(Manifest.HashSources(project), Is.Not.EqualTo(before));
    }
}
