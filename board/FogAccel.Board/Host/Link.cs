using FogAccel.Hdl.Node;
using FogAccel.Model;

namespace FogAccel.Board.Host;

/// <summary>The result of a request that the node has executed.</summary>
/// <param name="Words">What it read; null if the reply was lost.</param>
/// <param name="Held">Whether the host held the node when it answered.</param>
internal readonly record struct Answer(uint[]? Words, bool Held);

/// <summary>
/// The host's side of the node's serial protocol: a go-back-N sliding window that gets each request executed exactly
/// once and in order, even if bytes are corrupted. Many frames are in flight, to hide the USB bridge's latency. The
/// node's queue is much smaller than that window, so each frame is padded with idle flags for as long as the node needs
/// to execute it.
/// </summary>
internal sealed class Link(ILine line)
{
    /// <summary>How long a node may stay silent before it counts as gone.</summary>
    public static readonly TimeSpan ReplyTimeout = TimeSpan.FromSeconds(3);

    /// <summary>
    /// How long to wait for a node's first reply. An Artix-7 may take over 6 s to load its bitstream.
    /// </summary>
    public static readonly TimeSpan BootTimeout = TimeSpan.FromSeconds(12);

    // No node speaks this version, so a probe is never executed. Its reply says which frame the node expects next.
    private const byte ProbeVersion = 0;
    private const int ReplyOverhead = 7, HeldBit = 4, FewestInFlight = 4;

    // Times in a row that the same frame may be lost.
    private const int MostLosses = 20;

    // The frames after a lost one are wasted, so a loss halves the window. Each success widens it by this much.
    private const double WindowGrowth = 0.125;

    private const string TooManyErrors = "the line corrupts too many frames. Try another cable.";

    private static readonly TimeSpan Silence = TimeSpan.FromMilliseconds(150);

    // A node that is slower than its line, as an emulated one may be, is given only this much work ahead.
    private static readonly TimeSpan LongestQueue = TimeSpan.FromMilliseconds(500);

    private readonly Framing _framing = new();
    private readonly Queue<Reply> _replies = [];
    private readonly byte[] _buffer = new byte[4096];
    private byte? _nextNumber;
    private byte _probe;
    private TimeSpan? _lastHeard;
    private long _bytesSinceReply;  // since the last valid reply

    /// <summary>
    /// The node's clocks in a bit of the line. Until it is known, frames are paced for the fastest line.
    /// </summary>
    public int BitClocks { get; set; } = 4;

    /// <summary>Times that frames had to be sent again, or replies were lost.</summary>
    public int Retries { get; private set; }

    /// <summary>Enough frames to fill the line for about 40 ms.</summary>
    private int UsualWindow => Math.Clamp(line.Baud / 32_000, FewestInFlight, 100);

    /// <summary>
    /// Executes the requests, and yields an answer for each. It enumerates them lazily, so they may be endless.
    /// </summary>
    public IEnumerable<Answer> Run(IEnumerable<Request> requests, CancellationToken cancellation,
        int? mostInFlight = null)
    {
        // The next sequence number is unknown at first, and after a run that did not finish. A probe then asks for it.
        byte number = _nextNumber ?? Probe(_ => { }, cancellation).NextNumber;
        _nextNumber = null;

        using var source = requests.GetEnumerator();
        var unacknowledged = new List<Request>();
        var answers = new List<Answer>();
        int most = mostInFlight ?? UsualWindow, sent = 0, losses = 0;
        double window = most;
        var sentAt = new TimeSpan[byte.MaxValue + 1];

        // A reply acknowledges every frame before the one that the node expects next, even if their own replies were
        // lost.
        void Acknowledge(Reply reply)
        {
            int done = (byte)(reply.NextNumber - number);
            if (done > sent || reply.Outcome == FrameOutcome.Malformed)
            {
                throw Failure(done > sent
                    ? "the node has restarted, or another program is talking to it."
                    : "the node did not understand a frame.");
            }

            for (int i = 0; i < done; i++)
            {
                var request = unacknowledged[i];
                bool hasReply =
                    i == done - 1 && reply.Outcome == FrameOutcome.Done && reply.Data.Length == request.ReadBytes;
                answers.Add(new Answer(hasReply ? request.Decode(reply.Data) : null, reply.Held));
                Retries += hasReply ? 0 : 1;
                bool late = line.Now - sentAt[(byte)(number + i)] > LongestQueue && mostInFlight is null;
                window = late ? Math.Max(window - 1, FewestInFlight) : window + WindowGrowth;
                losses = 0;
            }

            unacknowledged.RemoveRange(0, done);
            number = reply.NextNumber;
            sent -= done;
            window = Math.Min(window, most);
        }

        while (true)
        {
            var burst = new List<byte>();
            for (; sent < (int)window && (sent < unacknowledged.Count || TryTakeNext(source, unacknowledged)); sent++)
            {
                burst.AddRange(EncodeWithPadding(unacknowledged[sent], (byte)(number + sent)));
                sentAt[(byte)(number + sent)] = line.Now;
            }

            if (unacknowledged.Count == 0)
            {
                _nextNumber = number;
                yield break;
            }

            if (burst.Count > 0)
            {
                line.Write([.. burst]);
            }

            if (Receive(cancellation) is { Outcome: not FrameOutcome.OutOfTurn } reply)
            {
                Acknowledge(reply);
            }
            else
            {
                // Replies come in order, so once the probe's is here, nothing more is in flight.
                Acknowledge(Probe(Acknowledge, cancellation));
                if (sent > 0)
                {
                    // The frames that are still unacknowledged were lost, and are sent again.
                    losses++;
                    if (losses > MostLosses)
                    {
                        throw Failure(TooManyErrors);
                    }

                    Retries++;
                    window = Math.Max(window / 2, FewestInFlight);
                    sent = 0;
                }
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

    private static bool TryTakeNext(IEnumerator<Request> source, List<Request> unacknowledged)
    {
        bool more = source.MoveNext();
        if (more)
        {
            unacknowledged.Add(source.Current);
        }

        return more;
    }

    private IEnumerable<byte> EncodeWithPadding(Request request, byte number)
    {
        byte[] frame = Framing.Encode([UsbProtocol.Version, number, .. request.Commands]);

        // Times are in bytes on the line. A reply without data goes out while the core works, and one with data only
        // afterwards. One data byte in 32 is allowed for escapes.
        int work = (request.Clocks + (10 * BitClocks) - 1) / (10 * BitClocks);
        int busy = request.ReadBytes == 0 ? Math.Max(work, ReplyOverhead + 1)
            : work + ReplyOverhead + 1 + (request.ReadBytes * 33 / 32);
        return frame.Concat(Enumerable.Repeat(UsbProtocol.Flag, Math.Max(busy - frame.Length, 0)));
    }

    // Asks which frame the node expects next. Replies to earlier frames may come first, and each restarts the timeout.
    private Reply Probe(Action<Reply> acknowledge, CancellationToken cancellation)
    {
        _probe++;
        for (var since = line.Now; line.Now - since < (_lastHeard is null ? BootTimeout : ReplyTimeout);)
        {
            // The first flag ends whatever the node has half received.
            line.Write([UsbProtocol.Flag, .. Framing.Encode(ProbeVersion, _probe)]);
            for (; Receive(cancellation, probing: true) is { } reply; since = line.Now)
            {
                if (reply.Outcome != FrameOutcome.OtherVersion)
                {
                    acknowledge(reply);
                }
                else if (reply.Number == _probe)
                {
                    return reply;
                }
            }
        }

        throw Failure(_lastHeard is null
            ? $"no node answers at {line.Baud} baud. Check the port, the rate, and that the board has been flashed."
            : _bytesSinceReply > Request.MostBytes ? TooManyErrors
            : "the node has stopped answering. Was the cable pulled?");
    }

    // Null after a silence.
    private Reply? Receive(CancellationToken cancellation, bool probing = false)
    {
        // A slow line needs time for a whole frame and its reply.
        var end = line.Now + Silence + TimeSpan.FromSeconds(10.0 * 3 * Request.MostBytes / line.Baud);
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_replies.TryDequeue(out var reply))
            {
                // The reply to an earlier probe is no news.
                if (probing || reply.Outcome != FrameOutcome.OtherVersion)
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
                DecodeReplies(_buffer.AsSpan(0, line.Read(_buffer, end - line.Now)));
            }
        }
    }

    private void DecodeReplies(ReadOnlySpan<byte> bytes)
    {
        foreach (byte each in bytes)
        {
            _bytesSinceReply++;
            if (_framing.Decode(each) is [var version, var number, .. var data, var nextNumber, var status])
            {
                (_lastHeard, _bytesSinceReply) = (line.Now, 0);
                if (version != UsbProtocol.Version)
                {
                    throw Failure(
                        $"the node speaks version {version} of the protocol, and this host {UsbProtocol.Version}.");
                }

                var outcome = (FrameOutcome)(status & 3);
                _replies.Enqueue(new Reply(number, data, nextNumber, outcome, (status & HeldBit) != 0));
            }
        }
    }

    private readonly record struct Reply(byte Number, byte[] Data, byte NextNumber, FrameOutcome Outcome, bool Held);
}
