using System.Buffers.Binary;
using FogAccel.Model.Files;
using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public class BadFileTests
{
    [TestCase("", "it is empty")]
    [TestCase("\n \n", "it is empty")]
    [TestCase(Plain, "no rows of numbers")]
    [TestCase("Some words,\nand more of them.", "no rows of numbers")]
    [TestCase("\u007fELF\u0002\u0001\u0001\0\0\0\0\0", "binary")]
    [TestCase("1,2,3,4\n5,6,7,8\n", "--columns")]
    [TestCase(Plain + "\n0,1,0,0\n0,1,0,0\n", "time does not advance")]
    [TestCase(Plain + "\n0,1,,0\n0.02,,0,0\n", "no row has a value for every axis")]
    [TestCase(Plain + "\n0,1,0,0\n1e-9,1,0,0\n", "outside the limits")]
    [TestCase(Plain + "\n0,1,0,0\n60,1,0,0\n", "outside the limits")]
    public void A_file_with_nothing_to_read_says_why(string text, string cause) =>
        Assert.That(Refusal(text), Does.Contain("walk.dat").And.Contain(cause));

    [TestCase("{0},1,oops,0,0", "3 (acc_y [g]): \"oops\" is not a number")]
    [TestCase("{0},1,inf,0,0", "3 (acc_y [g]): \"inf\" is not a number")]
    [TestCase("{0},1,\u001b[2J,0,0", "3 (acc_y [g]): \"?[2J\" is not a number")]
    [TestCase("#DIV/0!,1,0,0,0", "1 (time [s]): \"#DIV/0!\" is not a number")]
    [TestCase("{0},1,\"1,019\",0,0", "3 (acc_y [g]): \"1,019\" may be a fraction or thousands")]
    [TestCase("0.01,1,0,0,0", "1 (time [s]): time runs backwards")]
    [TestCase("{0},1,0", "4 (acc_z [g]): the row is cut short")]
    [TestCase("{0},1,0,5,0,0", "6: the row has more than")]
    [TestCase("{0},1,0,0,2", "5 (label): \"2\" is no label")]
    [TestCase("{0},1,0,0,5\" tall", "5: a quote is not closed")]
    public void A_bad_row_is_refused_with_line_column_and_cause(string bad, string message)
    {
        // One among the first rows, which are surveyed, and one beyond them.
        foreach (int at in new[] { 5, 5000 })
        {
            string text = Table(
                $"Title\n\n{Plain},label", row => string.Format(row == at ? bad : "{0},1,0,0,0", row / 50.0), at + 5);

            Assert.That(Refusal(text), Does.Contain($"walk.dat, line {at + 4}, column {message}"));
        }
    }

    [Test]
    public void Damage_does_not_hide_a_layout_that_has_no_header()
    {
        var rows = Split(Of("daphnet"));
        rows[0][2] = "x";

        Assert.That(Refusal(Join(rows, " ")), Does.Contain("line 1, column 3: \"x\" is not a number"));
        Assert.That(Refusal(Of("daphnet")[..^3]), Does.Contain("line 300, column 11: the row is cut short"));
    }

    [Test]
    public void Two_subjects_in_one_file_are_refused() => Assert.That(
        Refusal(Table($"{Plain},subject", row => $"{row / 50.0},1,0,0,{(row < 9 ? "1" : row < 20 ? "1.0" : "2")}")),
        Does.Contain("line 22").And.Contain("Give each subject a file"));

    [TestCase("")]
    [TestCase(Plain + "\n0,1,0,0\n0.02,1,0,0\n")]
    public void An_endless_line_or_row_is_refused_in_little_memory(string start)
    {
        using var scratch = new Scratch();
        string path = scratch.Write("long.csv", start + new string('7', 30_000_000));

        long before = GC.GetAllocatedBytesForCurrentThread();
        string message = Refusal(() => Recording.Read(path, 50));

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(20_000_000));
        Assert.That(message, Does.Contain("limit of 1,000,000 characters"));
        Assert.That(Refusal(start + string.Join(',', new int[5000])), Does.Contain("limit of 4096 columns"));
    }

    [Test]
    public void A_workbook_that_is_cut_short_or_unpacks_too_far_is_refused()
    {
        byte[] huge = Zip(("xl/workbook.xml", ""), ("xl/worksheets/sheet1.xml", new string(' ', 40 << 20)));

        Assert.That(Refusal(() => Read(Workbook(Split(Of("turning")))[..2000])), Does.Contain("damaged or cut short"));
        Assert.That(Refusal(() => Read(huge)), Does.Contain("unpacks to 40 MB"));
        Assert.That(Refusal(() => Read(Zip(("a.txt", "text")))), Does.Contain("no xlsx workbook"));
    }

    [Test]
    public void A_workbook_is_not_unpacked_past_the_size_that_it_declares()
    {
        const int UnpackedSizeField = 24;
        byte[] book = Workbook(Split(Of("turning")));
        BinaryPrimitives.WriteInt32LittleEndian(
            book.AsSpan(book.AsSpan().LastIndexOf("PK\x01\x02"u8) + UnpackedSizeField), 9000);

        Assert.That(Refusal(() => Read(book)), Does.Contain("damaged or cut short"));
    }

    [Test]
    public void A_design_file_that_is_absent_binary_or_huge_is_refused()
    {
        using var scratch = new Scratch();

        Assert.That(Refusal(() => TextFile.Read(scratch["absent"])), Does.Contain("no such file"));
        Assert.That(Refusal(() => TextFile.Read(scratch.Folder)), Does.Contain("it is a folder"));
        Assert.That(Refusal(() => TextFile.Read(scratch.Write("a", "\0\0\0\0"))), Does.Contain("not text"));
        Assert.That(Refusal(() => TextFile.Read(scratch.Write("b", new string('#', 17 << 20)))), Does.Contain("16 MB"));
    }
}
