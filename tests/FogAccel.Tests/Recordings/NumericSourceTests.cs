using FogAccel.Model.Sensors;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Formats;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Studies;
using FogAccel.Study;

namespace FogAccel.Tests.Recordings;

/// <summary>A format that yields numbers goes through the same stages as a table of text.</summary>
public sealed class NumericSourceTests : Folder
{
    // More than a table's head, so that the streamed rows are tested too.
    private const int RowCount = 5000;

    private static readonly NumericColumn Time = new("time", "s");

    [Test]
    public void Numbers_give_the_samples_of_their_twin_in_text()
    {
        NumericColumn[] columns = [Time, .. Axes("acc", "m/s2"), .. Axes("gyro", "rad/s"), new("label")];

        // A short gap, a long one, and a missing value.
        double[] Row(int row)
        {
            double t = (row + (row > 700 ? 3 : 0) + (row > 4500 ? 200 : 0)) / 128.0;
            double[] m = Samples.Motion(t);
            m[1] = row == 4200 ? double.NaN : m[1];
            return [t, .. m[..3].Select(g => g * Samples.G), .. m[3..].Select(d => d * Samples.Radian), row / 900 % 2];
        }

        string header = string.Join(',', columns[..^1].Select(column => $"{column.Name} [{column.Unit}]")) + ",label";
        string twin = Files.Write("twin.csv", Samples.Table(header, row => string.Join(',', Row(row)), RowCount));
        var expected = Recording.Read(twin, 50);

        var read = Read(new MemoryFormat(columns, RowCount, (row, numbers, _) => Row(row).CopyTo(numbers))).Single();

        Assert.That(read.Samples.SequenceEqual(expected.Samples) && read.Times.SequenceEqual(expected.Times));
        Assert.That(read.Samples.Count(sample => sample.StartsSegment), Is.EqualTo(1));
        Assert.That(Episodes(read), Does.StartWith("7.06-14.1"));
        Assert.That(Warnings.Single(), Does.EndWith("1 jump in time, 4 rows filled."));
    }

    [Test]
    public void Stated_sensors_units_and_rate_need_no_flags()
    {
        NumericColumn[] columns = [.. Axes("acc", "mg", "Lumbar X", 80), .. Axes("acc", "mg", "Right Ankle", 80)];
        var format = new MemoryFormat(columns, 800, (row, numbers, _) =>
        {
            numbers.Fill(577);
            Samples.Motion(row / 80.0)[..3].Select(g => 1000 * g).ToArray().CopyTo(numbers[3..]);
        });

        var read = Read(format).Single();

        Samples.AssertMoves(read, seconds: 10, turns: false);
        Assert.That(read.Sensor, Is.EqualTo("right_ankle"));
        Assert.That(read.Sensors, Is.EqualTo(new[] { "lumbar_x", "right_ankle" }));
        Assert.That(Warnings, Is.Empty);
    }

    [Test]
    public void A_clock_is_believed_over_a_nominal_rate_and_places_a_list_of_clock_times()
    {
        // 2024-03-01 09:00:00 UTC.
        const double Start = 1_709_283_600;
        var format = new MemoryFormat([Time, .. Axes("acc", "g", rate: 100)], 985, (row, numbers, _) =>
            Still(Start + row / 98.5, numbers));
        string list = Files.Write("list.csv", "start,end\n2024-03-01 09:00:02,2024-03-01 09:00:04\n");
        using var reader = Open(format, new ReadSettings { Events = list }, sampleRate: null);

        var inspection = Inspection.Of(reader, default);

        Assert.That((inspection.RateHz, inspection.Export), Is.EqualTo((98.5, "Test logger")));
        Assert.That(inspection.Labels.FreezeSeconds, Is.EqualTo(2).Within(0.02));
    }

    [Test]
    public void Text_beside_the_numbers_gives_subjects_and_labels_and_picks_rows()
    {
        NumericColumn[] columns = [Time, .. Axes("acc", "g"), new("subject"), new("label")];
        var format = new MemoryFormat(columns, 2 * RowCount, (row, numbers, texts) =>
        {
            Still(row / 2 / 50.0, numbers);
            texts[4] = row % 2 == 0 ? "Ann" : "Bo";
            texts[5] = row % 2 == 1 && row / 2 is >= 4500 and < 4600 ? "freeze" : "no";
        });

        var parts = Read(format);

        Assert.That(parts.Select(part => part.Subject), Is.EqualTo(new[] { "Ann", "Bo" }));
        Assert.That(parts.Select(Episodes), Is.EqualTo(new[] { "", "90-92" }));
        Assert.That(parts.Select(part => part.Samples.Length), Is.All.EqualTo(RowCount));
    }

    [TestCase(1, double.PositiveInfinity, "row 4501, column 2 (acc x [g]): \"Infinity\" is not a number.")]
    [TestCase(0, 3, "row 4501, column 1 (time [s]): time runs backwards, to 3.")]
    public void A_bad_number_is_refused_with_its_row_and_column(int column, double value, string message)
    {
        var format = new MemoryFormat([Time, .. Axes("acc", "g")], RowCount, (row, numbers, _) =>
        {
            Still(row / 50.0, numbers);
            numbers[column] = row == 4500 ? value : numbers[column];
        });

        Assert.That(() => Read(format), Throws.TypeOf<FogAccelException>().With.Message.Contains(message));
    }

    [Test]
    public void A_file_without_rows_is_no_recording()
    {
        var format = new MemoryFormat([Time, .. Axes("acc", "g")], 0, (_, _, _) => { });

        Assert.That(() => Read(format), Throws.Exception.With.InnerException.TypeOf<NoRecordingException>());
    }

    [Test]
    public void Numbers_stream_without_allocating_and_the_formats_warnings_are_passed_on()
    {
        NumericColumn[] columns = [Time, .. Axes("acc", "g"), new("subject"), new("label")];
        var format = new MemoryFormat(columns, 64_000, (row, numbers, _) => Still(row / 64.0, numbers))
        {
            LastWarning = "it is cut short.",
        };
        using var reader = Open(format, new ReadSettings(), 50);

        long before = GC.GetAllocatedBytesForCurrentThread();
        int samples = reader.Read().Count();

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(500_000));
        Assert.That(samples, Is.EqualTo(50_000));
        Assert.That(Warnings, Is.EqualTo(new[] { $"{Files["walk.num"]}: it is cut short." }));
    }

    private static IEnumerable<NumericColumn> Axes(
        string name, string unit, string? sensor = null, double? rate = null) =>
        "xyz".Select(axis => new NumericColumn($"{name} {axis}", unit, sensor, rate));

    /// <summary>A time, and 1 g on the first axis.</summary>
    private static void Still(double time, Span<double> numbers)
    {
        numbers.Clear();
        numbers[0] = time;
        numbers[1] = 1;
    }

    private RecordingReader Open(MemoryFormat format, ReadSettings settings, double? sampleRate) =>
        RecordingReader.Open(
            Files.Write("walk.num", MemoryFormat.Signature), sampleRate,
            settings with { NumericFormats = [format], Warn = Warnings.Add }, inParts: true);

    private List<Recording> Read(MemoryFormat format)
    {
        using var reader = Open(format, new ReadSettings(), 50);
        var parts = new List<Recording>();
        do
        {
            parts.Add(Recording.Of(reader, [.. reader.Read()]));
        }
        while (reader.NextPart());

        return parts;
    }
}
