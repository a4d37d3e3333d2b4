using FogAccel.Model.Files;
using FogAccel.Recordings.Formats;
using FogAccel.Study;

namespace FogAccel.Tests.Support;

/// <summary>
/// Damages a binary recording at random, and reads it. It must be read, or else be refused by its name.
/// </summary>
internal sealed class FileFuzzer(string extension, Func<int, byte[]> original)
{
    // Every so many files go through the whole reader, which is much slower than the format alone.
    private const int WholeReaderEvery = 10;

    // The smallest files here have about a thousand rows, and no limit lets one of them grow this far.
    private const int MostRows = 5_000_000;

    public int Read { get; private set; }

    public int Refused { get; private set; }

    /// <summary>Each file that ended in any other way, with its seed.</summary>
    public List<string> Faults { get; } = [];

    public static FileFuzzer OfCwa()
    {
        static double[] Motion(double t) => [1 + Math.Sin(7 * t) / 3, Math.Sin(t), 0.1, 20, 10, 150 * Math.Sin(6 * t)];

        byte[][] files = [.. Enum.GetValues<CwaForm>().Select(form => new CwaWriter(form).Bytes(600, Motion))];
        return new FileFuzzer(".cwa", seed => files[seed % files.Length]);
    }

    public void Run(int files)
    {
        using var folder = new TempFolder();
        string path = folder[$"walk{extension}"];
        for (int seed = 0; seed < files; seed++)
        {
            try
            {
                ReadAll(path, Damage(original(seed), new Random(seed)), seed % WholeReaderEvery == 0);
                Read++;
            }
            catch (FogAccelException error) when (error.Kind == FailureKind.BadInput && error.Message.Contains(path))
            {
                Refused++;
            }
            catch (Exception error)
            {
                Faults.Add($"seed {seed}: {error}");
            }
        }
    }

    private void ReadAll(string path, byte[] bytes, bool withWholeReader)
    {
        using (var rows = FileFormats.Numeric.Single(f => f.Extension == extension).Open(path, new MemoryStream(bytes)))
        {
            var (numbers, texts) = (new double[rows.Columns.Count], new string?[rows.Columns.Count]);
            for (int count = 0; rows.Read(numbers, texts); count++)
            {
                if (count > MostRows || (extension == ".cwa" && !numbers.All(double.IsFinite)))
                {
                    throw new InvalidOperationException($"Row {count} should not be: {string.Join(' ', numbers)}");
                }
            }
        }

        if (withWholeReader)
        {
            File.WriteAllBytes(path, bytes);
            Recording.Read(path, 50);
        }
    }

    private byte[] Damage(byte[] whole, Random random)
    {
        byte[] bytes = [.. whole];
        for (int blows = random.Next(1, 5); blows > 0; blows--)
        {
            var place = bytes.AsSpan(Place(bytes.Length, random));
            place = place[..Math.Min(place.Length, 1 << random.Next(4))];
            switch (random.Next(5))
            {
                case 0: place[0] ^= (byte)(1 << random.Next(8)); break;
                case 1: place.Fill(0xff); break;
                case 2: place.Clear(); break;
                case 3: whole.AsSpan(random.Next(whole.Length - place.Length), place.Length).CopyTo(place); break;
                default: random.NextBytes(place); break;
            }
        }

        // Damage with a right checksum gets further into the parser.
        if (extension == ".cwa" && random.Next(4) > 0)
        {
            for (int at = CwaWriter.HeaderSize; at < bytes.Length; at += CwaWriter.BlockSize)
            {
                CwaWriter.Seal(bytes.AsSpan(at));
            }
        }

        return random.Next(10) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
    }

    /// <summary>Mostly where a format describes its data, since any values are valid.</summary>
    private int Place(int length, Random random) => (extension, random.Next(4)) switch
    {
        (".cwa", > 0) => random.Next(length / CwaWriter.BlockSize) * CwaWriter.BlockSize + random.Next(30),
        (".parquet", > 1) => length - 1 - random.Next(Math.Min(length, 600)),
        _ => random.Next(length),
    };
}
