using FogAccel.Hdl;
using FogAccel.Model;

namespace FogAccel.Board;

/// <summary>A request that the node has run.</summary>
/// <param name="Words">What it read; null if the reply was lost.</param>
/// <param name="Held">Whether the host held the node when it answered.</param>
internal readonly record struct Answer(uint[]? Words, bool Held);

/// <summary>
/// Has the node run each request exactly once and in order, over a line that may corrupt anything. Many frames
/// are in flight at once, to hide the USB bridge's latency. The node's queue is far smaller than that, so each
/// frame is followed by as many idle flags as it takes the node to run it: the line itself sets the pace.
/// </summary>
internal sealed class Link(ILine line)
{
    /// <summary>How long the node may get nothing done.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    // No node speaks this version, so such a frame never runs, and its reply says where the node stands.
    private const byte ProbeVersion = 0;
    private const int ReplyOverhead = 7, HeldBit = 4, FewestInFlight = 4;

    // Whatever follows a lost frame is sent in vain, so a loss halves the window, and each success wins a little back.
    private const double WindowGrowth = 0.125;

    private static readonly TimeSpan Silence = TimeSpan.FromMilliseconds(150);

    private readonly Framing _framing = new();
    private readonly Queue<Reply> _replies = [];
    private readonly byte[] _buffer = new byte[4096];
    private byte? _awaited;
    private byte _probe;
    private TimeSpan? _lastHeard;

    /// <summary>
    /// The node's clocks in a bit of the line. Until it is known, frames are paced for the fastest line.
    /// </summary>
    public int BitClocks { get; set; } = 4;

    /// <summary>Times that frames had to be sent again, or replies were lost.</summary>
    public int Repairs { get; private set; }

    /// <summary>Enough frames to fill the line for about 40 ms.</summary>
    private int UsualWindow => Math.Clamp(line.Baud / 32_000, FewestInFlight, 100);

    /// <summary>Runs the requests, which it takes only as it needs them, and gives an answer to each.</summary>
    public IEnumerable<Answer> Run(IEnumerable<Request> requests, CancellationToken cancellation,
        int? mostInFlight = null)
    {
        // An exchange that is left unfinished leaves the node's count unknown.
        byte number = _awaited ?? Probe(_ => { }, line.Now, cancellation).Awaited;
        _awaited = null;

        using var source = requests.GetEnumerator();
        var (open, answers) = (new List<Request>(), new List<Answer>());
        int most = mostInFlight ?? UsualWindow, sent = 0;
        double window = most;
        var progressed = line.Now;

        // All that the node has run is done, whether or not its reply came.
        void Settle(Reply reply)
        {
            int done = (byte)(reply.Awaited - number);
            if (done > sent || reply.Outcome == Outcome.Malformed)
            {
                throw Failure(done > sent
                    ? "the node has restarted, or another program is talking to it."
                    : "the node did not understand a frame.");
            }

            for (int i = 0; i < done; i++)
            {
                bool own = i == done - 1 && reply.Outcome == Outcome.Done && reply.Data.Length == open[i].ReadBytes;
                answers.Add(new Answer(own ? open[i].Decode(reply.Data) : null, reply.Held));
                Repairs += own ? 0 : 1;
                progressed = line.Now;
            }

            open.RemoveRange(0, done);
            (number, sent, window) = (reply.Awaited, sent - done, Math.Min(window + (done * WindowGrowth), most));
        }

        while (true)
        {
            var burst = new List<byte>();
            for (; sent < (int)window && (sent < open.Count || Take(source, open)); sent++)
            {
                burst.AddRange(Paced(open[sent], (byte)(number + sent)));
            }

            if (open.Count == 0)
            {
                _awaited = number;
                yield break;
            }

            if (burst.Count > 0)
            {
                line.Write([.. burst]);
            }

            if (Receive(cancellation) is { Outcome: not Outcome.OutOfTurn } reply)
            {
                Settle(reply);
            }
            else
            {
                // Replies come in order, so once the probe's is here, nothing more is in flight.
                Settle(Probe(Settle, progressed, cancellation));
                Repairs += sent > 0 ? 1 : 0;
                (window, sent) = (sent > 0 ? Math.Max(window / 2, FewestInFlight) : window, 0);
            }

            foreach (var answer in answers)
            {
                yield return answer;
                progressed = line.Now;
            }

            answers.Clear();
        }
    }

    /// <summary>Lets time pass, while nothing is in flight.</summary>
    public void Wait(TimeSpan time) => line.Read(_buffer, time);

    public FogAccelException Failure(string cause) => FogAccelException.CheckFailed($"{line.Name}: {cause}");

    private static bool Take(IEnumerator<Request> source, List<Request> open)
    {
        bool more = source.MoveNext();
        if (more)
        {
            open.Add(source.Current);
        }

        return more;
    }

    private IEnumerable<byte> Paced(Request request, byte number)
    {
        byte[] frame = Framing.Encode([Wire.Version, number, .. request.Commands]);

        // The node sends the rest of a reply while the core works, unless the core has a result for it. Some
        // bytes need escapes.
        int work = (request.Clocks + (10 * BitClocks) - 1) / (10 * BitClocks);
        int busy = request.ReadBytes == 0 ? Math.Max(work, ReplyOverhead + 1)
            : work + ReplyOverhead + 1 + (request.ReadBytes * 33 / 32);
        return frame.Concat(Enumerable.Repeat(Wire.Flag, Math.Max(busy - frame.Length, 0)));
    }

    private Reply Probe(Action<Reply> settle, TimeSpan since, CancellationToken cancellation)
    {
        _probe++;
        while (line.Now - since < Patience)
        {
            // The first flag ends whatever the node has half received.
            line.Write([Wire.Flag, .. Framing.Encode(ProbeVersion, _probe)]);
            while (line.Now - since < Patience && Receive(cancellation, probing: true) is { } reply)
            {
                if (reply.Outcome != Outcome.OtherVersion)
                {
                    settle(reply);
                }
                else if (reply.Number == _probe)
                {
                    return reply;
                }
            }
        }

        throw Failure(_lastHeard is null
            ? $"no node answers at {line.Baud} baud. Check the port, the rate, and that the board has been flashed."
            : line.Now - _lastHeard < Patience / 2 ? "the line corrupts too many frames. Try another cable."
            : "the node has stopped answering. Was the cable pulled?");
    }

    // Null after a silence.
    private Reply? Receive(CancellationToken cancellation, bool probing = false)
    {
        // A slow line needs time for a whole frame and its reply.
        var end = line.Now + Silence + TimeSpan.FromSeconds(10.0 * 3 * Request.Room / line.Baud);
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_replies.TryDequeue(out var reply))
            {
                // The reply to an earlier probe is no news.
                if (probing || reply.Outcome != Outcome.OtherVersion)
                {
                    return reply;
                }
            }
            else if (line.Now >= end)
            {
                return null;
            }
            else
            {
                Hear(_buffer.AsSpan(0, line.Read(_buffer, end - line.Now)));
            }
        }
    }

    private void Hear(ReadOnlySpan<byte> bytes)
    {
        foreach (byte each in bytes)
        {
            if (_framing.Decode(each) is [var version, var number, .. var data, var awaited, var status])
            {
                _lastHeard = line.Now;
                if (version != Wire.Version)
                {
                    throw Failure($"the node speaks version {version} of the protocol, and this host {Wire.Version}.");
                }

                _replies.Enqueue(new Reply(number, data, awaited, (Outcome)(status & 3), (status & HeldBit) != 0));
            }
        }
    }

    private readonly record struct Reply(byte Number, byte[] Data, byte Awaited, Outcome Outcome, bool Held);
}
