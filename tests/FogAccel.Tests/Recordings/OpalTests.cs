using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

/// <summary>APDM Opal's HDF5 files. Opal/write.py made those that are read here.</summary>
public sealed class OpalTests : BinaryFolder
{
    [TestCase("current", null, "right_lower_leg", 4)]
    [TestCase("current", "left ankle", "left_lower_leg", 3)]
    [TestCase("current", "lumbar", "lumbar", 36)]
    [TestCase("newest-library", null, "right_lower_leg", 4)]
    [TestCase("older", "right", "right_leg", 2)]
    public void Each_sensor_is_read_by_its_own_time_and_units(string file, string? wanted, string sensor, int seconds)
    {
        Save("walk.h5", Bytes(file));

        var recording = Load("", new() { Sensor = wanted }).Single();

        AssertMoves(recording, seconds);
        Assert.That(recording.Sensor, Is.EqualTo(sensor));
        Assert.That(Warnings, Is.Empty);
    }

    [TestCase("external-link", "has a link to another file")]
    [TestCase("external-link-among-many", "has a link to another file")]
    [TestCase("link-to-itself", "has a link to another file or place")]
    [TestCase("link-to-itself-in-a-table", "has a link to another file or place")]
    [TestCase("external-storage", "1/Accelerometer keeps its values in another file")]
    [TestCase("virtual", "1/Accelerometer keeps its values in another file")]
    [TestCase("huge-length", "claims 22,888,184 MB of data")]
    [TestCase("huge-chunk", "claims 2,289 MB of data")]
    [TestCase("bomb", "a chunk unpacks to more than its stated size")]
    [TestCase("circle", "the HDF5 file is damaged: its structure")]
    [TestCase("missing-chunk", "some values of 1/Accelerometer are missing")]
    [TestCase("missing-values", "some values of 1/Accelerometer are missing")]
    [TestCase("other-filter", "a filter other than gzip")]
    [TestCase("transposed", "has the shape (3, 8)")]
    public void A_harmful_or_damaged_file_is_refused_with_the_cause(string file, string cause) =>
        AssertRefused("walk.h5", Bytes(file), cause);

    [Test]
    public void A_file_cut_short_is_refused() =>
        AssertRefused("walk.h5", Bytes("current")[..^3000], "the HDF5 file is damaged: it is cut short");

    [Test]
    public void Another_programs_HDF5_file_is_passed_over_in_a_folder()
    {
        Save("model.h5", Bytes("not-opal"));
        Save("walk.h5", Bytes("current"));

        Assert.That(Load(), Has.Count.EqualTo(1));
        Assert.That(Warnings.Single(), Does.Contain("model.h5: passed over: it is an HDF5 file, but holds no APDM"));
    }

    [Test]
    public void Random_damage_is_read_or_refused()
    {
        byte[][] files = [Bytes("current"), Bytes("newest-library"), Bytes("older")];

        AssertSurvives(new FileFuzzer(".h5", seed => files[seed % files.Length]), files: 150);
    }

    private static byte[] Bytes(string name) =>
        File.ReadAllBytes(Path.Combine(Checkout.Root, "tests", "FogAccel.Tests", "Recordings", "Opal", $"{name}.h5"));
}
