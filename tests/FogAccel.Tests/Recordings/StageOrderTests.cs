using System.Text.RegularExpressions;

namespace FogAccel.Tests.Recordings;

/// <summary>The reader is a one-way pipeline: each of its folders uses only those before it.</summary>
public sealed class StageOrderTests
{
    private static readonly string[] Order =
    [
        "Files", "Values", "Names", "Formats", "Tables", "Options", "Columns", "Layouts", "Timing", "Labels", "Samples",
        "Subjects", "Episodes", "Studies", "Public",
    ];

    private static readonly Lazy<FolderGraph> Reader =
        new(() => FolderGraph.Read(Path.Combine(Checkout.Root, "generator", "FogAccel.Recordings")));

    [Test]
    public void No_folders_of_the_reader_use_each_other_in_a_circle()
    {
        Assert.That(Reader.Value.Uses["Public"], Does.Contain("Studies"), "The source was not understood.");
        Assert.That(Reader.Value.FindCircle(), Is.Null);
    }

    [Test]
    public void Each_folder_uses_only_those_before_it()
    {
        var upwards =
            from folder in Reader.Value.Uses
            from used in folder.Value
            where Order.IndexOf(used) > Order.IndexOf(folder.Key)
            select $"{folder.Key} uses {used}";

        Assert.That(Reader.Value.Uses.Keys, Is.EquivalentTo(Order));
        Assert.That(upwards, Is.Empty);
    }

    [TestCase("using FogAccel.Recordings.Top;", "Low > Top > Middle > Low")]
    [TestCase("using static FogAccel.Recordings.Middle.Beam;", "Low > Middle > Low")]
    [TestCase("Top.Roof roof;", "Low > Top > Middle > Low")]
    [TestCase("string text = $\"{Top.Roof.Height}\";", "Low > Top > Middle > Low")]
    [TestCase("using FogAccel.Study;", "Low > Public > Top > Middle > Low")]
    [TestCase("Study.Door door;", "Low > Public > Top > Middle > Low")]
    [TestCase("Hall hall;", "(root) > Low > (root)")]
    [TestCase("namespace FogAccel.Recordings.Top;", "Low > Top > Middle > Low")]
    [TestCase("// Top.Roof is built on this.", null)]
    [TestCase("int height = house.Top.Roof;", null)]
    public void A_circle_is_found_however_the_reference_is_written(string lineInLow, string? circle)
    {
        var graph = new FolderGraph(new Dictionary<string, string>
        {
            ["Low/Stone.cs"] = $"{lineInLow}\nnamespace FogAccel.Recordings.Low;\ninternal class Stone;",
            ["Middle/Beam.cs"] = Source("Recordings.Middle", "Beam", uses: "Low"),
            ["Top/Attic/Roof.cs"] = Source("Recordings.Top", "Roof", uses: "Middle"),
            ["Public/Door.cs"] = Source("Study", "Door", uses: "Top"),
            ["Hall.cs"] = Source("Recordings", "Hall", uses: "Low"),
        });

        Assert.That(graph.FindCircle(), Is.EqualTo(circle));
    }

    // It would let any folder use another without a trace in its source.
    [Test]
    public void The_reader_has_no_global_using()
    {
        var files = Directory.EnumerateFiles(
            Path.Combine(Checkout.Root, "generator", "FogAccel.Recordings"), "*.cs*", SearchOption.AllDirectories);

        Assert.That(files.Where(file => Regex.IsMatch(File.ReadAllText(file), "global using|<Using ")), Is.Empty);
    }

    private static string Source(string space, string type, string uses) =>
        $"using FogAccel.Recordings.{uses};\nnamespace FogAccel.{space};\ninternal class {type};";
}
