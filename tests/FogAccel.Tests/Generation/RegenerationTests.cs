using System.IO.Compression;
using FogAccel.Hdl;
using FogAccel.Hdl.Project;

namespace FogAccel.Tests.Generation;

public class RegenerationTests
{
    private static readonly Dictionary<string, string> First = new() { ["kept.v"] = "1\n", ["stale.v"] = "2\n" };
    private static readonly Dictionary<string, string> Second = new() { ["kept.v"] = "3\n", ["new.v"] = "4\n" };

    [Test]
    public void What_only_the_last_run_wrote_is_removed_and_the_users_files_stay()
    {
        using var scratch = new Scratch();
        var folder = new GeneratedFolder(scratch.Folder);
        folder.Write(First);
        scratch.Write("fog_mine.v", "mine");
        scratch.Write("kept.v", "1\r\n");

        var done = folder.Write(Second);

        Assert.That(done.Removed, Is.EqualTo(new[] { "stale.v" }));
        Assert.That(
            Contents(scratch.Folder).Keys,
            Is.EquivalentTo(new[] { "fog_mine.v", "kept.v", "new.v", "fogaccel.sha256" }));
    }

    [TestCase("kept.v", "it has been edited")]
    [TestCase("stale.v", "it has been edited")]
    [TestCase("new.v", "the last run did not write it")]
    public void A_file_that_would_be_lost_stops_the_whole_run_until_it_is_forced(string name, string cause)
    {
        using var scratch = new Scratch();
        var folder = new GeneratedFolder(scratch.Folder);
        folder.Write(First);
        scratch.Write(name, "by hand");
        var before = Contents(scratch.Folder);

        var refusal = Assert.Throws<FogAccelException>(() => folder.Write(Second));
        Assert.That(refusal.Message, Does.Contain($"{name}: {cause}").And.Contain("--force"));
        Assert.That(Contents(scratch.Folder), Is.EquivalentTo(before));

        (folder with { Edits = HandEdits.Discard }).Write(Second);
        Assert.That(Contents(scratch.Folder), Is.EquivalentTo(GeneratedFolder.WithRecord(Second)));
    }

    [Test]
    public void The_library_overwrites_as_it_always_has_but_removes_no_edit()
    {
        using var scratch = new Scratch();
        RtlGenerator.Write(TrainedModel.Shipped("mikos"), scratch.Folder);
        scratch.Write("fog_core.v", "by hand");
        scratch.Write("fog_stride.v", "by hand");

        RtlGenerator.Write(TrainedModel.Shipped("baechlin"), scratch.Folder);

        var expected = new Dictionary<string, string>(RtlGenerator.Generate(TrainedModel.Shipped("baechlin")))
        {
            ["fog_stride.v"] = "by hand",
        };
        Assert.That(Contents(scratch.Folder), Is.EquivalentTo(expected));
    }

    [Test]
    public void A_record_cannot_lead_out_of_its_folder(
        [Values("../outside.v", "ABSOLUTE", "up/outside.v", @"..\outside.v", "..")] string name)
    {
        using var scratch = new Scratch();
        string outside = scratch.Write("outside.v", "precious");
        var folder = new GeneratedFolder(scratch["ip"]);
        folder.Write(First);
        Directory.CreateSymbolicLink(scratch["ip/up"], scratch.Folder);
        File.AppendAllText(
            scratch["ip/fogaccel.sha256"], $"{FileRecord.Hash("precious")}  {name.Replace("ABSOLUTE", outside)}\n");

        var refusal = Assert.Throws<FogAccelException>(() => folder.Write(Second));
        (folder with { Edits = HandEdits.Discard }).Write(Second);

        Assert.That(refusal.Message, Does.Contain("fogaccel.sha256:3: it is damaged"));
        Assert.That(File.ReadAllText(outside), Is.EqualTo("precious"));
    }

    [Test]
    public void A_stale_link_goes_and_what_it_leads_to_stays()
    {
        using var scratch = new Scratch();
        var folder = new GeneratedFolder(scratch["ip"]);
        folder.Write(First);
        File.Move(scratch["ip/stale.v"], scratch["outside.v"]);
        File.CreateSymbolicLink(scratch["ip/stale.v"], scratch["outside.v"]);

        Assert.That(folder.Write(Second).Removed, Is.EqualTo(new[] { "stale.v" }));
        Assert.That(scratch["outside.v"], Does.Exist);
    }

    [Test]
    public async Task A_folder_of_the_first_release_is_renewed_and_what_it_held_is_kept_in_an_archive()
    {
        using var scratch = ReleasedFolder();
        File.Copy(scratch["ip/fog_core.v"], scratch["ip/fog_core_copy.v"]);
        var before = Contents(scratch["ip"]);

        var result = await scratch.Run("generate", "--design", "baechlin", "--prefix", "left", "--out", "ip");

        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        Assert.That(result.StandardError, Does.Contain("replaced-1.zip"));
        var recorded = FileRecord.Read(scratch["ip/fogaccel.sha256"]).Keys;
        Assert.That(
            Contents(scratch["ip"]).Keys.Except(recorded),
            Is.EquivalentTo(new[] { "fog_core_copy.v", "fogaccel.sha256", "replaced-1.zip" }));
        await ZipFile.ExtractToDirectoryAsync(scratch["ip/replaced-1.zip"], scratch["kept"]);
        Assert.That(Contents(scratch["kept"]), Is.EquivalentTo(before.Where(file => file.Key != "fog_core_copy.v")));
    }

    [Test]
    public async Task A_later_edit_in_a_folder_of_the_first_release_needs_force()
    {
        using var scratch = ReleasedFolder();
        File.AppendAllText(scratch["ip/fog_core.v"], "// by hand\n");
        File.SetLastWriteTimeUtc(scratch["ip/fog_core.v"], File.GetLastWriteTimeUtc(scratch["ip/files.f"]).AddDays(1));

        var refused = await scratch.Run("generate", "--design", "baechlin", "--out", "ip");
        var forced = await scratch.Run("generate", "--design", "baechlin", "--out", "ip", "--force");

        Assert.That((refused.ExitCode, forced.ExitCode), Is.EqualTo((2, 0)));
        Assert.That(refused.StandardError, Does.Contain("fog_core.v: it has been edited"));
        Assert.That(Contents(scratch["ip"]), Is.EquivalentTo(RtlGenerator.Generate(TrainedModel.Shipped("baechlin"))));
    }

    [Test]
    public async Task The_model_that_is_being_read_is_never_removed_as_stale()
    {
        using var scratch = new Scratch();
        RtlGenerator.Write(TrainedModel.Shipped("baechlin"), scratch["ip"]);

        var result = await scratch.Run(
            "generate", "--model", "ip/fog_model.json", "--prefix", "left", "--out", "ip", "--force");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain("fog_model.json"));
        Assert.That(scratch["ip/fog_model.json"], Does.Exist);
    }

    // What `generate --design baechlin --board icebreaker` wrote in release 0.1.
    private static Scratch ReleasedFolder()
    {
        var scratch = new Scratch();
        ZipFile.ExtractToDirectory(
            Path.Combine(Checkout.Root, "tests", "FogAccel.Tests", "Stored", "folder-1.zip"), scratch["ip"]);
        return scratch;
    }

    private static Dictionary<string, string> Contents(string folder) =>
        Directory.GetFiles(folder).ToDictionary(Path.GetFileName, File.ReadAllText);
}
