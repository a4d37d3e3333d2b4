using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Board.Host;

/// <summary>
/// Builds the register reads and writes that one frame carries to the node, and decodes the data of its reply.
/// </summary>
internal sealed class Request
{
    /// <summary>Two frames of this many bytes fit in the node's queue, one running and one arriving.</summary>
    public const int MostBytes = 110;

    /// <summary>The most words that one read or write command can carry.</summary>
    public const int MostWords = 16;

    private const int ReadKind = 0x40, WriteKind = 0x80;

    // What the node takes to parse a byte and to make an access.
    private const int ByteClocks = 2, AccessClocks = 3;

    private readonly List<byte> _commands = [];
    private readonly List<int> _readSizes = [];

    public IReadOnlyList<byte> Commands => _commands;

    public int ReadBytes => _readSizes.Sum();

    /// <summary>How long the node is busy with the frame, apart from sending its reply.</summary>
    public int Clocks { get; private set; }

    public Request Read(Register register, int first = 0, int? count = null)
    {
        int words = count ?? register.Count;
        for (int done = 0; done < words; done += MostWords)
        {
            AddHeader(ReadKind, register, first + done, Math.Min(words - done, MostWords));
        }

        _readSizes.AddRange(Enumerable.Repeat(Size(register), words));
        return this;
    }

    public Request Write(Register register, int first, IReadOnlyList<int> values)
    {
        int size = Size(register);
        foreach (var (run, words) in values.Chunk(MostWords).Index())
        {
            AddHeader(WriteKind, register, first + (run * MostWords), words.Length);
            _commands.AddRange(
                from value in words
                from place in Enumerable.Range(1, size)
                select (byte)(register.Encode(value) >> (8 * (size - place))));
        }

        Clocks += ByteClocks * size * values.Count;
        return this;
    }

    public Request Write(Register register, params Flag[] flags) =>
        Write(register, 0, [(int)flags.Aggregate(0u, (word, flag) => word | flag.Mask)]);

    /// <summary>Gives a sample to the core of a node that is held.</summary>
    public Request Feed(LabelledSample sample, LearningMode mode)
    {
        int feed = (sample.StartsSegment ? 1 << NodeRegisters.FeedFirst.Bit : 0)
            | ((int)sample.Label << NodeRegisters.FeedLabel.Bit) | ((int)mode << NodeRegisters.FeedLearn.Bit);
        var registers = NodeRegisters.Samples(sample.WordCount);
        foreach (var (register, axes) in registers.Zip(sample.Words.Chunk(SensorSet.Axes)))
        {
            Write(register, 0, [.. axes]);
        }

        return Write(NodeRegisters.Feed, 0, [feed]);
    }

    /// <summary>Reads each sensor's part of the sample, and then this many of the registers from SCORE on.</summary>
    public Request ReadSample(SensorSet sensorSet, int following) => sensorSet.Words > SensorSet.Axes
        ? Read(NodeRegisters.Sample).Read(NodeRegisters.SecondSample).Read(NodeRegisters.Score, count: following)
        : Read(NodeRegisters.Sample, count: SensorSet.Axes + following);

    /// <summary>Puts requests, in their order, into as few frames as hold them.</summary>
    public static IEnumerable<Request> Packed(IEnumerable<Request> requests)
    {
        var frame = new Request();
        foreach (var request in requests)
        {
            if (frame._commands.Count + request._commands.Count > MostBytes && frame._commands.Count > 0)
            {
                yield return frame;
                frame = new Request();
            }

            frame._commands.AddRange(request._commands);
            frame._readSizes.AddRange(request._readSizes);
            frame.Clocks += request.Clocks;
        }

        yield return frame;
    }

    /// <summary>Notes that the last write keeps the core busy for this long.</summary>
    public Request AddBusyClocks(int clocks)
    {
        Clocks += clocks;
        return this;
    }

    /// <summary>The words in a reply's data.</summary>
    public uint[] Decode(byte[] data)
    {
        uint[] words = new uint[_readSizes.Count];
        int next = 0;
        for (int word = 0; word < words.Length; word++)
        {
            for (int i = 0; i < _readSizes[word]; i++)
            {
                words[word] = (words[word] << 8) | data[next++];
            }
        }

        return words;
    }

    private static int Size(Register register) => (register.Width + 7) / 8;

    private void AddHeader(int kind, Register register, int first, int count)
    {
        int address = register.Address + first;
        int opcode = kind | ((Size(register) - 1) << 4) | (count - 1);
        _commands.AddRange([(byte)opcode, (byte)(address >> 8), (byte)address]);
        Clocks += (3 * ByteClocks) + (count * AccessClocks);
    }
}
