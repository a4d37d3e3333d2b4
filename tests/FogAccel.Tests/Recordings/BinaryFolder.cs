using FogAccel.Recordings.Formats;

namespace FogAccel.Tests.Recordings;

/// <summary>Tests of the binary formats.</summary>
public abstract class BinaryFolder : Folder
{
    /// <summary>A file's numbers, as its format gives them.</summary>
    protected static List<double[]> RowsOf(string path)
    {
        using var rows = (INumericRows)FileFormats.OpenRecording(path, FileFormats.Numeric);
        var all = new List<double[]>();
        double[] numbers = new double[rows.Columns.Count];
        while (rows.Read(numbers, new string?[numbers.Length]))
        {
            all.Add([.. numbers]);
        }

        return all;
    }

    private protected static void AssertSurvives(FileFuzzer fuzzer, int files)
    {
        fuzzer.Run(files);

        Assert.That(fuzzer.Faults, Is.Empty);
        Assert.That(Math.Min(fuzzer.Read, fuzzer.Refused), Is.GreaterThan(files / 50), "It is too mild or too harsh.");
    }

    /// <summary>Writes a file, and returns its name.</summary>
    protected string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(Files[name], bytes);
        return name;
    }

    /// <summary>Holds that a file stops the reading of its folder, with its name and this cause.</summary>
    protected void AssertRefused(string name, byte[] bytes, string cause)
    {
        Save(name, bytes);

        Assert.That(Samples.Refusal(() => Load()), Does.Contain($"{Files[name]}: ").And.Contain(cause));
        Assert.That(Warnings, Has.None.Contains("passed over"));
    }
}
