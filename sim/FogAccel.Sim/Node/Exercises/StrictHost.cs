using FogAccel.Board;
using FogAccel.Board.Host;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// A USB host for the node's directed tests. Unlike the real host, it sends one frame at a time and never retries, so
/// that error recovery cannot hide a fault of the node.
/// </summary>
internal sealed class StrictHost(SimulatedNode node, Design design)
{
    private const int ClocksBetweenLooks = 200;

    // The node has fallen quiet once it has sent nothing for the time of this many bytes.
    private const int QuietBytes = 40;

    // A reply's bytes beside its data: version, number, awaited number, status, two of CRC, and the closing flag.
    private const int ReplyOverhead = 7;

    // The bits of a reply's status that hold its FrameOutcome.
    private const int OutcomeMask = 3;

    private const int CommandsInARead = 4;

    // In seconds. The longest wait for a reply is that for the first sample of a sensor that has just started.
    private readonly double _timeLimit = 0.1 + (2.0 / design.SampleRate);

    public CoreRegisters Core { get; } = new(design);

    /// <summary>The sequence number that the node expects on the next frame.</summary>
    public byte Number { get; set; }

    /// <summary>The clocks that a byte takes on the line, with its start and stop bits.</summary>
    public int ByteClocks => 10 * node.Clock.UsbBit;

    /// <summary>Describes any address as a 32-bit register, so that it can be read or written.</summary>
    public static Register At(int address) => new("", address, Access.ReadWrite, 32, "");

    /// <summary>Sends any bytes, and returns all that the node sends until it falls quiet.</summary>
    public byte[] Exchange(ReadOnlySpan<byte> bytes, UartFault fault = UartFault.None)
    {
        node.SendUsb(bytes, fault);
        node.RunClocks(bytes.Length * ByteClocks * 6 / 5);
        double end = node.Seconds + _timeLimit;
        for (int heard = -1; heard < node.UsbReceived.Count && node.Seconds < end;)
        {
            heard = node.UsbReceived.Count;
            node.RunClocks(QuietBytes * ByteClocks);
        }

        return TakeReceived();
    }

    /// <summary>Has the node run a frame, and returns the words that it read.</summary>
    public uint[] Ask(Request request)
    {
        byte[] frame = Framing.Encode([UsbProtocol.Version, Number, .. request.Commands]);
        node.SendUsb(frame);
        node.RunClocks((frame.Length + ReplyOverhead + request.ReadBytes) * ByteClocks);
        double end = node.Seconds + _timeLimit;
        while (!node.UsbReceived.Contains(UsbProtocol.Flag) && node.Seconds < end)
        {
            node.RunClocks(ClocksBetweenLooks);
        }

        byte[] heard = TakeReceived();
        var reply = heard.Select(new Framing().Decode).ToList().LastOrDefault();
        if (reply is [UsbProtocol.Version, var number, .. var data, var awaited, var status])
        {
            byte sent = Number++;
            bool done = (status & OutcomeMask) == (int)FrameOutcome.Done;
            if (done && number == sent && awaited == Number && data.Length == request.ReadBytes)
            {
                return request.Decode(data);
            }
        }

        string answer = heard.Length == 0 ? "nothing" : Convert.ToHexString(heard);
        throw FogAccelException.CheckFailed($"the frame {Convert.ToHexString(frame)} was answered with {answer}");
    }

    public uint Read(Register register) => Ask(new Request().Read(register, count: 1))[0];

    public uint[] ReadAll(Register memory) => [.. Enumerable.Range(0, memory.Count)
        .Chunk(CommandsInARead * Request.MostWords)
        .SelectMany(run => Ask(new Request().Read(memory, run[0], run.Length)))];

    public uint[] ReadModel() => [.. Core.ModelMemories.SelectMany(ReadAll)];

    public DeviceStatus Status() => new(Read(NodeRegisters.Status), design.SensorSet);

    public void Control(params Flag[] flags) => Ask(new Request().Write(NodeRegisters.Control, flags));

    public void Write(Register register, params int[] values) => Ask(new Request().Write(register, 0, values));

    /// <summary>Writes words of a model, each in as few bytes as its memory takes.</summary>
    public void WriteModel(IEnumerable<BusWord> words)
    {
        // One request takes a run of consecutive addresses, within one aligned block of the most words it can hold.
        // Along such a run, a word's address less its place in the list stays the same.
        var runs = words.Index().GroupBy(each =>
            (each.Item.Address / Request.MostWords, each.Item.Address - each.Index), each => each.Item);
        foreach (var run in runs)
        {
            int address = run.First().Address;
            var memory = Core.ModelMemories.Last(each => each.Address <= address);
            Ask(new Request().Write(memory, address - memory.Address, [.. run.Select(word => (int)word.Value)]));
        }
    }

    /// <summary>Reads the node's latest sample without waiting.</summary>
    public SampleReport Latest() => ReadReport(new Request());

    /// <summary>Waits for the next decision or, while no samples flow, for the next tick.</summary>
    public SampleReport Next() => ReadReport(new Request().Read(NodeRegisters.Next));

    /// <summary>
    /// Feeds samples to the core, and returns each one's score and result. The reports' samples are left empty. The
    /// host must hold the node first, which disconnects the core from the sensor.
    /// </summary>
    public List<SampleReport> Feed(LearningMode mode, params IEnumerable<LabelledSample> samples)
    {
        int samplesPerFrame = 8 / design.SensorSet.Inertial.Count;
        Request Add(Request request, LabelledSample sample) =>
            request.Feed(sample, mode).Read(NodeRegisters.Score, count: 2);

        // A slow design gets fewer samples in a frame, so that it can answer within the time limit.
        int most = Math.Clamp((int)(_timeLimit * design.SampleRate) - 1, 1, samplesPerFrame);
        return [.. samples.Chunk(most).SelectMany(frame => Ask(frame.Aggregate(new Request(), Add)).Chunk(2))
            .Select(words => new SampleReport(node.Seconds, default, words[0], words[1]))];
    }

    private SampleReport ReadReport(Request request)
    {
        // The reply ends with the sample's words, and then the two registers SCORE and RESULT.
        uint[] words = Ask(request.ReadSample(design.SensorSet, following: 2))[^(design.SensorSet.Words + 2)..];
        var sample = LabelledSample.Of([.. words[..^2].Select(word => (short)word)]);
        return new SampleReport(node.Seconds, sample, words[^2], words[^1]);
    }

    private byte[] TakeReceived()
    {
        byte[] heard = [.. node.UsbReceived];
        node.UsbReceived.Clear();
        return heard;
    }
}
