using FogAccel.Board;
using FogAccel.Board.Host;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>A sample as the node's registers tell it, and the time at which they did.</summary>
internal readonly record struct Told(double Time, LabelledSample Sample, uint Score, uint Result)
{
    public bool Fog => NodeRegisters.Fog.IsSet(Result);

    public bool Cue => NodeRegisters.Cue.IsSet(Result);

    public bool First => NodeRegisters.First.IsSet(Result);

    public Label Label => (Label)NodeRegisters.Label.Of(Result);

    public LearningMode Learning => (LearningMode)NodeRegisters.Learn.Of(Result);

    public int Count => NodeRegisters.Count.Of(Result);

    public override string ToString() => $"{string.Join(' ', Sample.Words)} with score {Score} and RESULT {Result:X}";
}

/// <summary>A host that sends a frame at a time and never again, so that no repair hides a fault of the node.</summary>
internal sealed class StrictHost(SimulatedNode node, Design design)
{
    private const int SliceClocks = 200, QuietBytes = 40, ReplyOverhead = 7;

    // The longest that a frame may wait: for the first sample of a sensor that has just started.
    private readonly double _patience = 0.1 + (2.0 / design.SampleRate);

    public CoreRegisters Core { get; } = new(design);

    /// <summary>The number that the node awaits.</summary>
    public byte Number { get; set; }

    public int ByteClocks => 10 * node.Clock.UsbBit;

    /// <summary>Any address, as a register of full words.</summary>
    public static Register At(int address) => new("", address, Access.ReadWrite, 32, "");

    /// <summary>Sends any bytes, and returns all that the node sends until it falls quiet.</summary>
    public byte[] Exchange(ReadOnlySpan<byte> bytes, Flaw flaw = Flaw.None)
    {
        node.SendUsb(bytes, flaw);
        node.RunClocks(bytes.Length * ByteClocks * 6 / 5);
        double end = node.Seconds + _patience;
        for (int heard = -1; heard < node.UsbReceived.Count && node.Seconds < end;)
        {
            heard = node.UsbReceived.Count;
            node.RunClocks(QuietBytes * ByteClocks);
        }

        return Take();
    }

    /// <summary>Has the node run a frame, and returns the words that it read.</summary>
    public uint[] Ask(Request request)
    {
        byte[] frame = Framing.Encode([Wire.Version, Number, .. request.Commands]);
        node.SendUsb(frame);
        node.RunClocks((frame.Length + ReplyOverhead + request.ReadBytes) * ByteClocks);
        for (double end = node.Seconds + _patience; !node.UsbReceived.Contains(Wire.Flag) && node.Seconds < end;)
        {
            node.RunClocks(SliceClocks);
        }

        byte[] heard = Take();
        return heard.Select(new Framing().Decode).ToList().LastOrDefault()
                is [Wire.Version, var number, .. var data, var awaited, var status]
            && (number, awaited, status & 3, data.Length) == (Number, ++Number, (int)Outcome.Done, request.ReadBytes)
                ? request.Decode(data)
                : throw FogAccelException.CheckFailed($"the frame {Convert.ToHexString(frame)} was answered with "
                    + (heard.Length == 0 ? "nothing" : Convert.ToHexString(heard)));
    }

    public uint Read(Register register) => Ask(new Request().Read(register, count: 1))[0];

    public uint[] ReadAll(Register memory) => [.. Enumerable.Range(0, memory.Count).Chunk(4 * Request.MostWords)
        .SelectMany(run => Ask(new Request().Read(memory, run[0], run.Length)))];

    public uint[] ReadModel() => [.. Core.ModelMemories.SelectMany(ReadAll)];

    public DeviceStatus Status() => new(Read(NodeRegisters.Status), design.SensorSet);

    public void Control(params Flag[] flags) => Ask(new Request().Write(NodeRegisters.Control, flags));

    public void Write(Register register, params int[] values) => Ask(new Request().Write(register, 0, values));

    /// <summary>Writes words of a model, each in as few bytes as its memory takes.</summary>
    public void WriteModel(IEnumerable<BusWord> words)
    {
        var runs = words.Index().GroupBy(each =>
            (each.Item.Address / Request.MostWords, each.Item.Address - each.Index), each => each.Item);
        foreach (var run in runs)
        {
            int address = run.First().Address;
            var memory = Core.ModelMemories.Last(each => each.Address <= address);
            Ask(new Request().Write(memory, address - memory.Address, [.. run.Select(word => (int)word.Value)]));
        }
    }

    public Told Latest() => Tell(new Request());

    /// <summary>Waits for the next decision or, while no samples flow, for the next tick.</summary>
    public Told Next() => Tell(new Request().Read(NodeRegisters.Next));

    /// <summary>Gives a held node samples, and returns what became of each, but for the sample itself.</summary>
    public List<Told> Feed(LearningMode mode, params IEnumerable<LabelledSample> samples)
    {
        int samplesPerFrame = 8 / design.SensorSet.Inertial.Count;
        Request Add(Request request, LabelledSample sample) =>
            request.Feed(sample, mode).Read(NodeRegisters.Score, count: 2);

        // A design that is busy all the time would outlast the patience for a whole frame.
        int most = Math.Clamp((int)(_patience * design.SampleRate) - 1, 1, samplesPerFrame);
        return [.. samples.Chunk(most).SelectMany(frame => Ask(frame.Aggregate(new Request(), Add)).Chunk(2))
            .Select(words => new Told(node.Seconds, default, words[0], words[1]))];
    }

    private Told Tell(Request request)
    {
        uint[] words = Ask(request.ReadSample(design.SensorSet, following: 2))[^(design.SensorSet.Words + 2)..];
        var sample = LabelledSample.Of([.. words[..^2].Select(word => (short)word)]);
        return new Told(node.Seconds, sample, words[^2], words[^1]);
    }

    private byte[] Take()
    {
        byte[] heard = [.. node.UsbReceived];
        node.UsbReceived.Clear();
        return heard;
    }
}
