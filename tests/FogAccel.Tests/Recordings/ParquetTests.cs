using System.Reflection;
using FogAccel.Recordings.Formats;
using FogAccel.Recordings.Formats.ParquetFiles;
using FogAccel.Study;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

/// <summary>Parquet files.</summary>
public sealed class ParquetTests : BinaryFolder
{
    [Test, NeedsData]
    public void A_real_file_gives_the_samples_of_its_cwa_twin()
    {
        string path = PublicData.Require("binary/example_data_2min.parquet");
        string twinPath = PublicData.Require("binary/ax6_sample.cwa");

        var (rows, twin) = (RowsOf(path), RowsOf(twinPath));

        Assert.That(rows.Select(row => row[1..]), Is.EqualTo(twin.Select(row => row[1..])).Within(1e-4));

        // Whoever converted it knew each block's time only to within a sample.
        Assert.That(rows.Zip(twin, (a, b) => Math.Abs(a[0] - b[0])).Max(), Is.LessThan(0.01));

        // So the two clocks give rates that differ by 0.005%. At one stated rate, every sample is the same.
        var options = new ReadOptions { Rate = 98.4 };
        int[] Counts(string file) =>
        [
            .. Recording.Read(file, 64, options).Samples.Select(each => each.Sample)
                .SelectMany(sample => new int[] { sample.Ax, sample.Ay, sample.Az, sample.Gx, sample.Gy, sample.Gz }),
        ];
        Assert.That(Counts(path), Is.EqualTo(Counts(twinPath)).Within(1));
    }

    [TestCase("version-1-runs", new string[0])]
    [TestCase("version-2", new[] { "note, temp, id, list." })]
    public void Labels_stored_as_runs_are_read_and_needless_columns_refuse_nothing(string file, string[] leftOut)
    {
        Save("walk.parquet", ByArrow(file));

        var recording = Recording.Read(Files["walk.parquet"], 100, new() { Warn = Warnings.Add });

        var labels = Enumerable.Range(0, 300).Select(row =>
            row switch { >= 290 => Label.Unknown, >= 100 and < 203 => Label.Freeze, _ => Label.NoFreeze });
        Assert.That(recording.Samples.Select(each => each.Label), Is.EqualTo(labels));
        Assert.That(Warnings.Select(warning => warning.Split("are not read: ")[^1]), Is.EqualTo(leftOut));
    }

    [Test]
    public void A_needed_column_in_an_encoding_that_is_not_read_is_refused() =>
        AssertRefused("walk.parquet", ByArrow("delta-subject"), "column subject has the encoding DELTA_BYTE_ARRAY");

    [TestCase(CompressionMethod.None, DateTimeTimeUnit.Millis)]
    [TestCase(CompressionMethod.Snappy, DateTimeTimeUnit.Nanos)]
    [TestCase(CompressionMethod.Gzip, DateTimeTimeUnit.Micros)]
    [TestCase(CompressionMethod.Zstd, DateTimeTimeUnit.Micros)]
    [TestCase(CompressionMethod.Brotli, DateTimeTimeUnit.Micros)]
    public async Task Row_groups_of_times_numbers_and_texts_need_no_flags(
        CompressionMethod packing, DateTimeTimeUnit unit)
    {
        Save("walk.parquet", await WalkAsync(packing, unit, groups: 5, rows: 1000));

        var recording = Load().Single();

        AssertMoves(recording, seconds: 50, turns: false);
        Assert.That((recording.Subject, Episodes(recording)), Is.EqualTo(("Zoë", "1-2")));
        Assert.That(Warnings, Has.Count.EqualTo(2));
        Assert.That(Warnings, Has.One.EndsWith("1 row filled.").And.One.EndsWith("are not read: raw."));
    }

    [Test]
    public async Task A_long_row_group_is_read_in_batches_that_share_its_dictionary()
    {
        const int PageRows = 50_000, Pages = 25;
        var field = new DataField<string>("activity");
        var options = new ParquetOptions { ColumnEncodingHints = { ["activity"] = EncodingHint.Dictionary } };
        string[] values = [.. Enumerable.Range(0, PageRows).Select(row => $"task {row / 1000}")];
        using var onePage = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(field), onePage, options))
        {
            using var group = writer.CreateRowGroup();
            await group.WriteAsync(field, values);
        }

        // The library writes one page a column, so that page is repeated.
        byte[] bytes = onePage.ToArray();
        using var file = new GuardedFile("", "", new MemoryStream(bytes)) { Position = 4 };
        var dictionary = Thrift.ReadPageHeader(file);
        int start = (int)file.Position + dictionary.CompressedPageSize, end = FooterStart(bytes);
        bytes = [.. bytes[..start], .. Enumerable.Repeat(bytes[start..end], Pages).SelectMany(b => b), .. bytes[end..]];
        bytes = Edit(bytes, footer =>
            footer.RowGroups[0].NumRows = footer.RowGroups[0].Columns[0].MetaData!.NumValues = Pages * PageRows);

        using var rows = new ParquetFormat().Open("long.parquet", new MemoryStream(bytes));
        var (number, text, right) = (new double[1], new string?[1], 0);
        while (rows.Read(number, text) && text[0] == values[right % PageRows])
        {
            right++;
        }

        Assert.That((dictionary.Type, right), Is.EqualTo((PageType.DICTIONARY_PAGE, Pages * PageRows)));
    }

    [Test]
    public async Task A_column_in_another_file_is_refused() => AssertRefused(
        "walk.parquet", Edit(await WalkAsync(), footer => footer.RowGroups[0].Columns[1].FilePath = "other.parquet"),
        "keeps a column in another file");

    [TestCase(1L << 40, "MB of data. The limit is 200 times its size")]
    [TestCase(-1, "negative number of rows")]
    [TestCase(301, "does not have a value for each row")]
    public async Task A_wrong_count_of_rows_is_refused(long rows, string cause) =>
        AssertRefused("walk.parquet", Edit(await WalkAsync(), footer => footer.RowGroups[0].NumRows = rows), cause);

    [TestCase(CompressionMethod.Snappy)]
    [TestCase(CompressionMethod.Zstd)]
    public async Task A_page_that_unpacks_to_a_gigabyte_is_refused_before_it_does(CompressionMethod packing)
    {
        byte[] bytes = await WalkAsync(packing);
        using var file = new GuardedFile("", "", new MemoryStream(bytes)) { Position = 4 };
        int length = Thrift.ReadPageHeader(file).CompressedPageSize;

        // Snappy starts with its length. Zstandard has a mark, flags, the length, and the header of its last block.
        int block = ((length - 12) << 3) | 1;
        byte[] start = packing == CompressionMethod.Snappy
            ? [0x80, 0x80, 0x80, 0x80, 0x04]
            : [0x28, 0xb5, 0x2f, 0xfd, 0xa0, 0, 0, 0, 0x40, (byte)block, (byte)(block >> 8), (byte)(block >> 16)];
        start.CopyTo(bytes, file.Position);

        AssertRefused("walk.parquet", bytes, "claims 1,024 MB of data");
    }

    // A number that never ends, lists within lists, and a list of 268 million columns.
    [TestCase(new byte[] { 0x15 }, 0xff, "its footer|cut short")]
    [TestCase(new byte[] { 0xf9 }, 0x19, "runs in a circle")]
    [TestCase(new byte[] { 0x29, 0xfc, 0xff, 0xff, 0xff, 0x7f }, 0, "limit of 64 MB|impossible size")]
    public void A_footer_without_end_is_refused(byte[] start, byte filling, string cause)
    {
        byte[] footer = [.. start, .. Enumerable.Repeat(filling, 1 << 20)];
        Save("walk.parquet", WithFooter([.. "PAR1"u8, 0x15], footer));

        Assert.That(Refusal(() => Load("walk.parquet")), Does.Match($"walk.parquet: .*({cause})"));
    }

    [Test]
    public async Task A_file_cut_short_is_refused() =>
        AssertRefused("walk.parquet", (await WalkAsync())[..^100], "the Parquet file is damaged: it is cut short");

    [Test]
    public async Task Random_damage_is_read_or_refused()
    {
        byte[][] files = await Task.WhenAll(
            WalkAsync(CompressionMethod.None), WalkAsync(CompressionMethod.Snappy), WalkAsync(CompressionMethod.Zstd));
        files = [.. files, ByArrow("version-2")];

        AssertSurvives(new FileFuzzer(".parquet", seed => files[seed % files.Length]), files: 300);
    }

    /// <summary>A walk at 100 Hz, with a freeze in its second second, and one value missing.</summary>
    private static async Task<byte[]> WalkAsync(
        CompressionMethod packing = CompressionMethod.Snappy, DateTimeTimeUnit unit = DateTimeTimeUnit.Micros,
        int groups = 1, int rows = 300)
    {
        DataField[] fields =
        [
            new DateTimeDataField("__index_level_0__", DateTimeFormat.Timestamp, isAdjustedToUTC: true, unit),
            new DataField<double>("ax_g"), new DataField<float?>("ay_g"), new DataField<double>("az_g"),
            new DataField<bool>("fog"), new DataField<string>("subject"), new DataField<byte[]>("raw"),
        ];
        var start = new DateTime(2024, 3, 1, 9, 0, 0, DateTimeKind.Utc);
        using var file = new MemoryStream();
        var options = new ParquetOptions { CompressionMethod = packing };
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), file, options))
        {
            foreach (int[] part in Enumerable.Range(0, groups * rows).Chunk(rows))
            {
                T[] Each<T>(Func<int, T> value) => [.. part.Select(value)];

                using var group = writer.CreateRowGroup();
                await group.WriteAsync<DateTime>(fields[0], Each(row => start.AddMilliseconds(10 * row)));
                await group.WriteAsync<double>(fields[1], Each(row => Motion(row / 100.0)[0]));
                await group.WriteAsync<float>(fields[2], Each(row => row == 250 ? null : (float?)0.1f));
                await group.WriteAsync<double>(fields[3], Each(row => Motion(row / 100.0)[2]));
                await group.WriteAsync<bool>(fields[4], Each(row => Frozen(row) == 1));
                await group.WriteAsync(fields[5], Each<string?>(_ => "Zoë"));
                await group.WriteAsync(fields[6], Each<byte[]?>(_ => [1]));
            }
        }

        return file.ToArray();
    }

    /// <summary>
    /// A file that Apache Arrow's writer made, through ParquetSharp 25. It has 300 made-up rows at 100 Hz. Its column
    /// fog is true in rows 100 to 202, and missing in the last ten.
    /// </summary>
    private static byte[] ByArrow(string name) => File.ReadAllBytes(
        Path.Combine(Checkout.Root, "tests", "FogAccel.Tests", "Recordings", "Arrow", $"{name}.parquet"));

    private static int FooterStart(byte[] bytes) => bytes.Length - 8 - BitConverter.ToInt32(bytes, bytes.Length - 8);

    private static byte[] WithFooter(byte[] pages, byte[] footer) =>
        [.. pages, .. footer, .. BitConverter.GetBytes(footer.Length), .. "PAR1"u8];

    private static byte[] Edit(byte[] bytes, Action<FileMetaData> edit)
    {
        int at = FooterStart(bytes);
        using var file = new GuardedFile("", "", new MemoryStream(bytes)) { Position = at };
        var footer = Thrift.ReadFooter(file);
        edit(footer);

        using var written = new MemoryStream();
        var write = typeof(FileMetaData).GetMethod("Write", BindingFlags.Instance | BindingFlags.NonPublic)!;
        write.Invoke(footer, [Activator.CreateInstance(write.GetParameters()[0].ParameterType, written)]);
        return WithFooter(bytes[..at], written.ToArray());
    }
}
