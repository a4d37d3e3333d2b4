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
    public void A_folder_is_written_whole_or_not_at_all()
    {
        using var scratch = new Scratch();
        scratch.Write("a.v", "earlier");
        Directory.CreateDirectory(scratch["b.v"]);

        Assert.Throws<FogAccelException>(
            () => AtomicFile.WriteFolder(scratch.Folder, [new("a.v", "new"), new("b.v", "new")]));

        Assert.That(File.ReadAllText(scratch["a.v"]), Is.EqualTo("earlier"));
    }
}
