using FogAccel.Board.Host;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of the USB link's framing, byte by byte: valid, corrupt, short, repeated and oversized frames.
/// </summary>
internal sealed class FrameExercises(NodeTestbench bench)
{
    private const int HeldBit = 4, LargestFrame = 254;

    private static readonly byte[] Hold = Control(NodeRegisters.Hold), Release = Control(NodeRegisters.Release);

    private int _dropped;

    private StrictHost Host => bench.Host;

    public static void Frames(NodeTestbench bench)
    {
        bench.Begin("usb_frames");
        bench.PowerUp(sensor: SensorFault.Unplugged);
        var frames = new FrameExercises(bench);
        frames.Valid();
        bench.Begin("usb_corrupt_frames");
        frames.Corrupt();
        bench.Begin("usb_short_frames");
        frames.Short();
        bench.Begin("usb_repeated_frames");
        frames.Repeated();
        bench.Begin("usb_long_frames");
        frames.Long();
        bench.Begin("usb_word_sizes");
        frames.WordSizes();
    }

    private static byte[] Control(params Flag[] flags) =>
        [.. new Request().Write(NodeRegisters.Control, flags).Commands];

    // For each bit of the receiver's remainder, the error in a frame's CRC that changes that bit alone.
    private static IEnumerable<ulong> SmallestCrcErrors() => Enumerable.Range(1, ushort.MaxValue)
        .Where(error => int.IsPow2(Framing.Crc([(byte)(error >> 8), (byte)error]) ^ Framing.Crc([0, 0])))
        .Select(error => (ulong)error);

    private static byte[] Reply(int number, int awaited, FrameOutcome outcome, bool held = false, params byte[] data) =>
        Framing.Encode(
            [UsbProtocol.Version, (byte)number, .. data, (byte)awaited, (byte)((int)outcome | (held ? HeldBit : 0))]);

    // Sends a frame with each sequence number, so that every byte value passes in both directions and the number wraps.
    private void Valid()
    {
        ExpectReply([UsbProtocol.Flag, UsbProtocol.Flag], [], "flags alone");
        var (frames, replies) = (new List<byte>(), new List<byte>());
        for (int number = 0; number <= byte.MaxValue; number++)
        {
            replies.AddRange(Reply(number, number + 1, FrameOutcome.Done));
            frames.AddRange(Framing.Encode(UsbProtocol.Version, (byte)number));
            frames.AddRange(Enumerable.Repeat(UsbProtocol.Flag, Math.Max(replies.Count - frames.Count, 0)));
        }

        ExpectReply([.. frames], [.. replies], "a frame of each number");
        ExpectReply(Frame([]), NextReply(), "a frame with a glitch before each byte", UartFault.GlitchBefore);
        ExpectDropCount(0, "sound frames");
    }

    private void Corrupt()
    {
        var bits = Enumerable.Range(0, 8 * HoldFrameWithCrc().Length).Select(bit => 1UL << bit);
        foreach (ulong error in bits.Union(SmallestCrcErrors()))
        {
            byte[] corrupt =
                [.. HoldFrameWithCrc().Reverse().Select((each, place) => (byte)(each ^ (error >> (8 * place))))];
            ExpectDropped(Framing.Escape([.. corrupt.Reverse()]), $"a frame with the bits {error:X} wrong");
        }

        ExpectDropped(Framing.Escape([.. HoldFrameWithCrc(), 0]), "a frame whose flag became a zero");
        ExpectReply(Frame(Hold)[..^1], [], "a frame without its flag");
        ExpectReply([UsbProtocol.Flag], [], "a flag without its stop bit", UartFault.NoStopBit);
        ExpectDropped([0, 1, UsbProtocol.Flag], "the rest of that frame");
        ExpectDropped([0, UsbProtocol.Escape, UsbProtocol.Flag], "a frame that ends in an escape");
        bench.Expect(!Host.Status().Held, "a corrupt frame must not be run");
    }

    private void Short()
    {
        for (int length = 1; length < HoldFrameWithCrc().Length; length++)
        {
            ExpectDropped(
                Framing.Escape(HoldFrameWithCrc()[..length]), $"a frame that is cut off after {length} bytes");
        }

        byte[] ending = [Host.Number, (byte)FrameOutcome.Malformed];
        ExpectReply(Framing.Encode(), Framing.Encode(ending), "an empty frame");
        ExpectReply(
            Framing.Encode(UsbProtocol.Version), Framing.Encode([UsbProtocol.Version, .. ending]),
            "a frame without a number");
        byte[] wide = [.. new Request().Write(NodeRegisters.Control with { Width = 32 }, NodeRegisters.Hold).Commands];
        for (int length = 1; length < wide.Length; length++)
        {
            ExpectReply(Frame(wide[..length]), NextReply(FrameOutcome.Malformed), $"a write of only {length} bytes");
        }

        foreach (int kind in (int[])[0x00, 0xC0])
        {
            ExpectReply(
                Frame([(byte)kind, .. Hold[1..], .. Hold]), NextReply(FrameOutcome.Malformed), $"the opcode {kind:X2}");
        }

        bench.Expect(!Host.Status().Held, "a command that is not whole must not be run");
    }

    private void Repeated()
    {
        foreach (int bit in Enumerable.Range(0, 8))
        {
            byte number = (byte)(Host.Number ^ (1 << bit)), version = (byte)(UsbProtocol.Version ^ (1 << bit));
            ExpectReply(Framing.Encode([UsbProtocol.Version, number, .. Hold]),
                Reply(number, Host.Number, FrameOutcome.OutOfTurn),
                "a frame out of turn");
            byte any = bit % 2 == 0 ? number : Host.Number;
            ExpectReply(Framing.Encode([version, any, .. Hold]), Reply(any, Host.Number, FrameOutcome.OtherVersion),
                $"a frame of version {version}");
        }

        byte first = Host.Number;
        byte[] release = Frame(Release);
        ExpectReply(release, NextReply(), "a release");
        bench.TakeHold();
        ExpectReply(release, Reply(first, Host.Number, FrameOutcome.OutOfTurn, held: true), "a frame that comes again");
        bench.Expect(Host.Status().Held, "a frame that comes again must not be run");
        Host.Control(NodeRegisters.Release);
    }

    private void Long()
    {
        byte[] nothing = Control();
        byte[] Padding(int length) => [.. Enumerable.Repeat(nothing, length / nothing.Length).SelectMany(each => each)];

        byte[] largest = Padding(LargestFrame - 2);
        ExpectReply(Frame(largest), NextReply(), "the largest frame");
        ExpectDropped(Frame([.. largest, 0]), "a frame that is a byte too long");
        ExpectDropped(Frame([.. largest, .. largest, .. largest]), "a frame that is far too long");

        // One frame waits for two ticks, and a second fills most of the queue. A third finds it full, though
        // there is room again before its end.
        const int Length = 200;
        Host.Read(NodeRegisters.Next);
        double due = bench.Now + (2 * bench.TickPeriod);
        byte[] waiting = Frame([.. new Request().Read(NodeRegisters.Next).Read(NodeRegisters.Next).Commands]);
        byte[] replies = NextReply(data: [0, 0]);
        bench.Node.SendUsb([.. waiting, .. Frame(Padding(Length))]);
        replies = [.. replies, .. NextReply()];
        bench.RunTo(due - (Length * 2 / 3 * Host.ByteClocks * bench.ClockPeriod));
        ExpectReply(Frame(Padding(Length)), replies, "three frames of which the last finds no room");
        ExpectDropCount(1, "a frame that finds no room");
    }

    private void WordSizes()
    {
        const int Word = 0x5AC37E7D;
        bench.TakeHold();
        uint design = Host.Read(Host.Core.Design);
        bench.ExpectEqual(design, bench.Design.Fingerprint, "DESIGN");
        foreach (int bits in (int[])[8, 16, 24, 32])
        {
            var (narrow, sample) = (Host.Core.Design with { Width = bits }, NodeRegisters.Sample with { Width = bits });
            bench.ExpectEqual(Host.Read(narrow), narrow.Encode(design), $"DESIGN, read in {bits} bits,");
            Host.Write(sample, ~Word, Word);
            bench.ExpectEqual(Host.ReadAll(NodeRegisters.Sample)[1], NodeRegisters.Sample.Encode(sample.Encode(Word)),
                $"a word of SAMPLE, written in {bits} bits,");
        }

        bench.ExpectEqual(Host.Ask(new Request().Read(StrictHost.At(byte.MaxValue), count: 2))[1], design,
            "the word after 00FF, which is DESIGN,");
    }

    // A frame that asks for a hold, with its CRC but not yet escaped. If it is wrongly executed, STATUS shows it.
    private byte[] HoldFrameWithCrc() => Framing.WithCrc([UsbProtocol.Version, Host.Number, .. Hold]);

    private byte[] Frame(byte[] commands) => Framing.Encode([UsbProtocol.Version, Host.Number, .. commands]);

    // The reply that the next frame must get. It also advances the host's sequence number.
    private byte[] NextReply(FrameOutcome outcome = FrameOutcome.Done, params byte[] data)
    {
        byte number = Host.Number++;
        return Reply(number, Host.Number, outcome, held: false, data);
    }

    private void ExpectReply(byte[] sent, byte[] expected, string what, UartFault fault = UartFault.None)
    {
        static string Shown(IEnumerable<byte> bytes) =>
            bytes.Any() ? Convert.ToHexString([.. bytes.Take(16)]) : "nothing";

        byte[] heard = Host.Exchange(sent, fault);
        int same = heard.AsSpan().CommonPrefixLength(expected);
        int from = heard.AsSpan(0, same).LastIndexOf(UsbProtocol.Flag) + 1;
        bench.Expect(heard.SequenceEqual(expected),
            $"the answer to {what} must be {Shown(expected.Skip(from))}, and is {Shown(heard.Skip(from))}");
    }

    private void ExpectDropped(byte[] sent, string what)
    {
        ExpectReply(sent, [], what);
        ExpectDropCount(1, what);
    }

    private void ExpectDropCount(int moreFrames, string what)
    {
        _dropped += moreFrames;
        bench.ExpectEqual(Host.Read(NodeRegisters.Dropped), (byte)_dropped, $"DROPPED, after {what},");
    }
}
