using FogAccel.Model.Files;

namespace FogAccel.Tests.Files;

public class AtomicFileTests
{
    [Test]
    public void A_failed_write_leaves_the_earlier_file_and_nothing_else()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("out.csv", "earlier");

        var error = Assert.Throws<FogAccelException>(() => AtomicFile.WriteText(path, writer =>
        {
            writer.Write("half");
            throw new IOException("No space left on device");
        }));

        Assert.That(error.Message, Does.Contain("out.csv").And.Contain("No space"));
        Assert.That(File.ReadAllText(path), Is.EqualTo("earlier"));
        Assert.That(Directory.GetFiles(scratch.Folder), Has.Length.EqualTo(1));
    }

    [Test]
    public void A_link_stays_a_link_and_its_target_is_written()
    {
        using var scratch = new Scratch();
        File.CreateSymbolicLink(scratch["link"], scratch.Write("real/file", "earlier"));

        AtomicFile.WriteText(scratch["link"], "new");

        Assert.That(new FileInfo(scratch["link"]).LinkTarget, Is.Not.Null);
        Assert.That(File.ReadAllText(scratch["real/file"]), Is.EqualTo("new"));
    }

    [Test]
    public async Task A_pipe_is_written_to_and_not_replaced()
    {
        using var scratch = new Scratch();
        await Scratch.Run(scratch.Command("pipe").WithTargetFile("mkfifo"));
        var reader = Scratch.Run(scratch.Command("pipe").WithTargetFile("cat"));

        AtomicFile.WriteText(scratch["pipe"], "through");

        Assert.That((await reader).StandardOutput, Is.EqualTo("through"));
        Assert.That(new FileInfo(scratch["pipe"]).Length, Is.Zero);
    }

    [Test]
    public void A_folder_is_written_whole_or_not_at_all()
    {
        using var scratch = new Scratch();
        scratch.Write("a.v", "earlier");
        Directory.CreateDirectory(scratch["b.v"]);

        Assert.Throws<FogAccelException>(
            () => AtomicFile.WriteFolder(scratch.Folder, [new("a.v", "new"), new("b.v", "new")]));

        Assert.That(File.ReadAllText(scratch["a.v"]), Is.EqualTo("earlier"));
    }

    [Test]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_file_that_is_written_again_keeps_its_permissions()
    {
        const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        using var scratch = new Scratch();
        string path = scratch.Write("build.sh", "earlier");
        File.SetUnixFileMode(path, OwnerOnly);

        AtomicFile.WriteText(path, "new");

        Assert.That((File.ReadAllText(path), File.GetUnixFileMode(path)), Is.EqualTo(("new", OwnerOnly)));
    }
}
