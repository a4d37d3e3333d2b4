using FogAccel.Hdl.Node;
using FogAccel.Model;

namespace FogAccel.Board.Host;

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
    /// <summary>How long the node may say nothing.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>The same before its first word: an Artix-7 may take 6 s and more to load its bitstream.</summary>
    public static readonly TimeSpan BootPatience = TimeSpan.FromSeconds(12);

    // No node speaks this version, so such a frame never runs, and its reply says where the node stands.
    private const byte ProbeVersion = 0;
    private const int ReplyOverhead = 7, HeldBit = 4, FewestInFlight = 4;

    // Times in a row that the same frame may be lost.
    private const int MostLosses = 20;

    // Whatever follows a lost frame is sent in vain, so a loss halves the window, and each success wins a little back.
    private const double WindowGrowth = 0.125;

    private const string Corrupting = "the line corrupts too many frames. Try another cable.";

    private static readonly TimeSpan Silence = TimeSpan.FromMilliseconds(150);

    // A node that is slower than its line, as an emulated one may be, is given only this much work ahead.
    private static readonly TimeSpan LongestQueue = TimeSpan.FromMilliseconds(500);

    private readonly Framing _framing = new();
    private readonly Queue<Reply> _replies = [];
    private readonly byte[] _buffer = new byte[4096];
    private byte? _awaited;
    private byte _probe;
    private TimeSpan? _lastHeard;
    private long _bytesUnread;  // since the last sound reply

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
        byte number = _awaited ?? Probe(_ => { }, cancellation).Awaited;
        _awaited = null;

        using var source = requests.GetEnumerator();
        var (open, answers) = (new List<Request>(), new List<Answer>());
        int most = mostInFlight ?? UsualWindow, sent = 0, losses = 0;
        double window = most;
        var sentAt = new TimeSpan[byte.MaxValue + 1];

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
                bool late = line.Now - sentAt[(byte)(number + i)] > LongestQueue && mostInFlight is null;
                (window, losses) = (late ? Math.Max(window - 1, FewestInFlight) : window + WindowGrowth, 0);
            }

            open.RemoveRange(0, done);
            (number, sent, window) = (reply.Awaited, sent - done, Math.Min(window, most));
        }

        while (true)
        {
            var burst = new List<byte>();
            for (; sent < (int)window && (sent < open.Count || Take(source, open)); sent++)
            {
                burst.AddRange(Paced(open[sent], (byte)(number + sent)));
                sentAt[(byte)(number + sent)] = line.Now;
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
                Settle(Probe(Settle, cancellation));
                if (sent > 0 && ++losses > MostLosses)
                {
                    throw Failure(Corrupting);
                }

                Repairs += sent > 0 ? 1 : 0;
                (window, sent) = (sent > 0 ? Math.Max(window / 2, FewestInFlight) : window, 0);
            }

            foreach (var answer in answers)
            {
                yield return answer;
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

    // Each reply shows that the node is at work, so the probe waits for as long as they come.
    private Reply Probe(Action<Reply> settle, CancellationToken cancellation)
    {
        _probe++;
        for (var since = line.Now; line.Now - since < (_lastHeard is null ? BootPatience : Patience);)
        {
            // The first flag ends whatever the node has half received.
            line.Write([Wire.Flag, .. Framing.Encode(ProbeVersion, _probe)]);
            for (; Receive(cancellation, probing: true) is { } reply; since = line.Now)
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
            : _bytesUnread > Request.Room ? Corrupting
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
            _bytesUnread++;
            if (_framing.Decode(each) is [var version, var number, .. var data, var awaited, var status])
            {
                (_lastHeard, _bytesUnread) = (line.Now, 0);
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
