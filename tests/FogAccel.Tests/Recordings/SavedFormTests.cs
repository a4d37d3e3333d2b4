using System.Text;
using FogAccel.Model.Files;
using FogAccel.Recordings.Formats;
using FsCheck;
using FsCheck.Fluent;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public class SavedFormTests
{
    private static readonly string[] Layouts = ["daphnet", "turning", "stanford", "defog", "monitor", "table"];

    private static readonly Dictionary<string, Func<string[][], string>> Forms = new()
    {
        ["tabs"] = rows => Join(rows, "\t"),
        ["bars"] = rows => Join(rows, " | "),
        ["decimal commas"] = rows => Join(rows, ";").Replace('.', ','),
        ["quoted decimal commas"] = rows => Join(Each(rows, cell => $"\"{cell.Replace('.', ',')}\"")),
        ["stray spaces"] = rows => Join(Each(rows, cell => $" {cell}\u00a0")),
        ["capitals"] = rows => Join(rows).ToUpperInvariant(),
        ["CRLF"] = rows => Join(rows).Replace("\n", "\r\n"),
        ["CR"] = rows => Join(rows).Replace('\n', '\r'),
        ["CR CR LF"] = rows => Join(rows).Replace("\n", "\r\r\n"),
        ["no last line end"] = rows => Join(rows).TrimEnd('\n'),
        ["DOS end mark"] = rows => Join(rows) + "\x1a",
        ["empty rows"] = rows => "\n" + Join(rows).Replace("\n", "\n,,,\n \n"),
        ["a last separator"] = rows => Join(rows).Replace("\n", ",\n"),
        ["a title"] = rows => $"sep=;\nWalk 2, 18 12 2024\nRate;128\n\n{Join(rows, ";")}",
        ["comments"] = rows => $"# made up\n{Join(rows[..9])}# paused, 5 s\n{Join(rows[9..])}",
        ["a total"] = rows => Join([.. rows, ["Total", .. rows[^1][1..]]]),
        ["notes"] = rows => Join(rows.Select((row, line) => row.Append(line % 50 == 0 ? "\"a, \"\"b\"\"\nc\"" : ""))),
        ["exponents"] = rows => Join(Numbers(rows, number => $"{number:+0.0#########E+0;-0.0#########E+0}")),
        ["typeset minus"] = rows => Join(Numbers(rows, number => $"{number}".Replace('-', '\u2212'))),
        ["thousands"] = rows => Join(Numbers(rows, number => $"{number:#,0.#######}"), "\t"),
        ["German thousands"] = rows =>
            Join(Numbers(rows, number => $"{number:#,0.#######}".Replace(',', '_').Replace('.', ',')
                .Replace('_', '.')), ";"),
    };

    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32,
        new UnicodeEncoding(false, false), new UnicodeEncoding(true, false), Encoding.Latin1,
    ];

    private static IEnumerable<string> FormNames => Forms.Keys;

    [TestCaseSource(nameof(FormNames))]
    public void Every_layout_reads_the_same_when_saved_with(string form)
    {
        foreach (string layout in Layouts)
        {
            var (saved, warnings) = Hear(Forms[form](Split(Of(layout))));

            Assert.That((saved.Layout, warnings), Is.EqualTo((layout, "")));
            AssertSame(saved, Read(Of(layout)));
        }
    }

    [TestCaseSource(nameof(Encodings))]
    public void Tables_and_design_files_read_the_same_in(Encoding encoding)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["design.toml"], "# Zoë, 5 °/s\r\nformat = 1\r", encoding);

        var saved = Read(Encode(Of("table"), encoding));

        AssertSame(saved, Read(Of("table")));
        Assert.That(saved.Subject, Is.EqualTo("Zoë"));
        Assert.That(TextFile.Read(scratch["design.toml"]), Is.EqualTo("# Zoë, 5 °/s\nformat = 1\n"));
    }

    [TestCase(850)]
    [TestCase(10000)]
    public void Units_are_understood_in_other_code_pages(int page) =>
        AssertSame(Read(CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(Of("table").Replace('²', '2'))),
            Read(Of("table")));

    [TestCaseSource(nameof(Layouts))]
    public void A_workbook_reads_the_same_behind_a_cover_sheet(string layout) =>
        AssertSame(Read(Workbook([["Notes"], ["none"]], Split(Of(layout)))), Read(Of(layout)));

    [TestCase("turning", "-,s,g,g,g,-,-,-,-")]
    [TestCase("monitor", "s,g,g,g,-,-,-,-,-,-,-")]
    [TestCase("defog", "-,-,,-,-,-,-,,")]
    public void A_row_of_units_under_the_header_is_no_sample_and_hides_no_layout(string layout, string units)
    {
        var rows = Split(Of(layout));

        var saved = Read(Join([rows[0], [units], .. rows[1..]]));

        Assert.That(saved.Layout, Is.EqualTo(layout));
        AssertSame(saved, Read(Of(layout)));
    }

    [Test]
    public void Full_width_brackets_hold_a_unit_too() =>
        AssertSame(Read(Of("table").Replace('(', '\uff08').Replace(')', '\uff09')), Read(Of("table")));

    [Test]
    public void A_header_repeated_far_into_the_file_is_passed_over()
    {
        string text = Table(Plain, row => $"{(row == 5000 ? $"{Plain}\n" : "")}{row / 50.0},1,0,0", 5010);

        Assert.That(Read(text).Samples, Has.Length.EqualTo(5010));
    }

    [FsCheck.NUnit.Property(MaxTest = 150, Replay = "1,3")]
    public Property Random_tables_come_back_count_for_count()
    {
        var count = Gen.Choose(short.MinValue, short.MaxValue).Select(value => (short)value);
        var sample =
            from c in count.ArrayOf(6)
            from label in Gen.Elements(Enum.GetValues<Label>())
            from jumps in Gen.Choose(0, 49)
            select new LabelledSample(new Sample(c[0], c[1], c[2], c[3], c[4], c[5]), label, jumps == 0);
        var cases =
            from samples in Gen.Choose(12, 200).SelectMany(length => sample.ArrayOf(length))
            from rate in Gen.Choose(10, 400)
            from order in Gen.Shuffle(Enumerable.Range(0, 11))
            from form in Gen.Elements(Forms.Keys.Except(["typeset minus", "stray spaces", "DOS end mark"]))
            from encoding in Gen.Elements(Encodings)
            select (samples, rate, order, form, encoding);
        return Prop.ForAll(cases.ToArbitrary(), each =>
        {
            // The first rows show the rate, and the first one follows no jump.
            LabelledSample[] written =
                [.. each.samples.Select((s, row) => s with { StartsSegment = s.StartsSegment && row > 11 })];
            using var scratch = new Scratch();
            MonitorWriter.WriteFile(scratch["walk.csv"], written, each.rate);
            string[][] rows = [.. Split(File.ReadAllText(scratch["walk.csv"]))
                .Select(row => each.order.Select(at => row[at]).ToArray())];

            return Read(Encode(Forms[each.form](rows), each.encoding), each.rate).Samples.SequenceEqual(written)
                .Label($"{each.form}, {each.rate} Hz, {written.Length} rows, {each.encoding.WebName}");
        });
    }

    [FsCheck.NUnit.Property(MaxTest = 400, Replay = "3,5")]
    public Property A_damaged_file_is_read_or_refused_but_never_crashes_the_reader()
    {
        var cases =
            from layout in Gen.Elements(Layouts)
            from length in Gen.Choose(0, 900)
            from edits in Gen.Zip(Gen.Choose(0, 900), Gen.Elements("\0\n\"#,;\t .:-e9x[".ToCharArray())).ListOf(4)
            select (layout, length, edits);
        var texts = Layouts.ToDictionary(layout => layout, Of);
        return Prop.ForAll(cases.ToArbitrary(), each =>
        {
            char[] text = texts[each.layout].ToCharArray(0, 901);
            each.edits.ForEach(edit => text[edit.Item1] = edit.Item2);
            try
            {
                return Read(new string(text, 0, each.length)).Samples.Length > 0;
            }
            catch (FogAccelException error)
            {
                return error.Message.Contains("walk.dat");
            }
        });
    }

    private static byte[] Encode(string text, Encoding encoding) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    private static IEnumerable<IEnumerable<string>> Each(string[][] rows, Func<string, string> change) =>
        rows.Select(row => row.Select(change));

    private static IEnumerable<IEnumerable<string>> Numbers(string[][] rows, Func<double, string> spell) =>
        Each(rows, cell => double.TryParse(cell, out double number) ? spell(number + 0.0) : cell);
}
