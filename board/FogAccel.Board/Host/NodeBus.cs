using System.Text;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Board.Host;

/// <summary>A node's registers and memories, as the host reads and writes them.</summary>
internal sealed class NodeBus
{
    private const int WordsPerRead = 64, ReadAttempts = 20;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(10);

    // With a USB bridge's latency, a poll takes a real node about this long.
    private static readonly TimeSpan PollLength = TimeSpan.FromMilliseconds(30);

    private readonly ILine _line;

    /// <summary>Connects, and reads the node's design from it.</summary>
    public NodeBus(ILine line, CancellationToken cancellation)
    {
        (_line, Link) = (line, new Link(line));
        Link.BitClocks = Math.Max((int)Read(NodeRegisters.BitClocks, cancellation)[0], 1);
        Design = Design.Parse(ReadDescription(cancellation), $"the design of the node on {line.Name}");
        Image = new ModelImage(Design);
        if (Read(Image.Registers.Design, cancellation)[0] != Design.Fingerprint)
        {
            throw Link.Failure(
                "the node's core was not made from the design that the node describes. Generate both again.");
        }
    }

    public Link Link { get; }

    public Design Design { get; }

    public ModelImage Image { get; }

    public DeviceStatus ReadStatus(CancellationToken cancellation) =>
        new(Read(NodeRegisters.Status, cancellation)[0], Design.SensorSet);

    public uint[] Read(Register register, CancellationToken cancellation) =>
        Read([.. Reads(register, 0, register.Count)], cancellation);

    /// <summary>Every word of the model, in the order of <see cref="ModelImage.Words(TrainedModel)"/>.</summary>
    public uint[] ReadModel(CancellationToken cancellation) =>
        Read([.. Image.Registers.ModelMemories.SelectMany(memory => Reads(memory, 0, memory.Count))], cancellation);

    /// <summary>Writes a model into a node that is held, and reads it back.</summary>
    public void WriteModel(TrainedModel model, CancellationToken cancellation)
    {
        var writes =
            from memory in Image.Registers.ModelMemories
            from run in Image.Contents(model, memory).Chunk(Request.MostWords).Index()
            select new Request().Write(memory, run.Index * Request.MostWords, run.Item);
        _ = RunHeld(writes, cancellation).Count();
        if (!ReadModel(cancellation).SequenceEqual(Image.Words(model).Select(word => word.Value)))
        {
            throw Link.Failure("the model that the node holds is not the one that was written to it.");
        }
    }

    public void Control(CancellationToken cancellation, params Flag[] flags) =>
        _ = Link.Run([new Request().Write(NodeRegisters.Control, flags)], cancellation).Count();

    /// <summary>
    /// Runs requests that are only valid while the host holds the node, and throws if the hold is lost.
    /// </summary>
    public IEnumerable<uint[]?> RunHeld(IEnumerable<Request> requests, CancellationToken cancellation) =>
        Link.Run(requests, cancellation).Select(answer => answer.Held ? answer.Words
            : throw Link.Failure(
                "the node has gone back to its sensor: it restarted, "
                + "or did not hear from the host for three seconds."));

    /// <summary>The first status that satisfies <paramref name="done"/>, or the last when the time is up.</summary>
    public DeviceStatus Await(Func<DeviceStatus, bool> done, TimeSpan timeout, CancellationToken cancellation)
    {
        // An emulated node's time may pass slowly, so the polls that it answers count as well as the host's clock.
        var end = _line.Now + timeout;
        for (double polls = timeout / PollLength; ; polls--, Link.Wait(PollInterval))
        {
            var status = ReadStatus(cancellation);
            if (done(status) || (_line.Now > end && polls < 0))
            {
                return status;
            }
        }
    }

    private static IEnumerable<Request> Reads(Register memory, int first, int count) =>
        Enumerable.Range(first, count).Chunk(WordsPerRead)
            .Select(run => new Request().Read(memory, run[0], run.Length));

    // A read changes nothing, so one whose reply was lost is simply made again.
    private uint[] Read(Request[] requests, CancellationToken cancellation)
    {
        var words = new uint[]?[requests.Length];
        for (int attempt = 0; attempt < ReadAttempts; attempt++)
        {
            int[] missing = [.. Enumerable.Range(0, requests.Length).Where(index => words[index] is null)];
            foreach (var (place, answer) in Link.Run(missing.Select(index => requests[index]), cancellation).Index())
            {
                words[missing[place]] = answer.Words;
            }

            if (!words.Contains(null))
            {
                return [.. words.SelectMany(run => run!)];
            }
        }

        throw Link.Failure("the line corrupts too many replies. Try another cable.");
    }

    private string ReadDescription(CancellationToken cancellation)
    {
        const int Piece = 4 * WordsPerRead;
        var text = new List<byte>();
        while (!text.Contains(0) && text.Count < NodeDescription.MostBytes)
        {
            uint[] letters = Read([.. Reads(NodeRegisters.Description, text.Count, Piece)], cancellation);
            text.AddRange(letters.Select(word => (byte)word));
        }

        return Encoding.ASCII.GetString([.. text.TakeWhile(letter => letter != 0)]);
    }
}
