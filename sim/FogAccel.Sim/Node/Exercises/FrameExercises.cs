using FogAccel.Board.Host;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>The USB link, byte by byte.</summary>
internal sealed class FrameExercises(NodeTrial trial)
{
    private const int HeldBit = 4, LargestFrame = 254;

    private static readonly byte[] Hold = Control(NodeRegisters.Hold), Release = Control(NodeRegisters.Release);

    private int _dropped;

    private StrictHost Host => trial.Host;

    public static void Frames(NodeTrial trial)
    {
        trial.Begin("usb_frames");
        trial.PowerUp(sensor: SensorFault.Unplugged);
        var frames = new FrameExercises(trial);
        frames.Sound();
        trial.Begin("usb_corrupt_frames");
        frames.Corrupt();
        trial.Begin("usb_short_frames");
        frames.Short();
        trial.Begin("usb_repeated_frames");
        frames.Repeated();
        trial.Begin("usb_long_frames");
        frames.Long();
        trial.Begin("usb_word_sizes");
        frames.WordSizes();
    }

    private static byte[] Control(params Flag[] flags) =>
        [.. new Request().Write(NodeRegisters.Control, flags).Commands];

    // For each bit of the receiver's remainder, the error in a frame's CRC that changes that bit alone.
    private static IEnumerable<ulong> SmallestCrcErrors() => Enumerable.Range(1, ushort.MaxValue)
        .Where(error => int.IsPow2(Framing.Crc([(byte)(error >> 8), (byte)error]) ^ Framing.Crc([0, 0])))
        .Select(error => (ulong)error);

    private static byte[] Reply(int number, int awaited, Outcome outcome, bool held = false, params byte[] data) =>
        Framing.Encode(
            [Wire.Version, (byte)number, .. data, (byte)awaited, (byte)((int)outcome | (held ? HeldBit : 0))]);

    // Every byte passes both ways as a number, and the awaited number goes all the way round.
    private void Sound()
    {
        Answers([Wire.Flag, Wire.Flag], [], "flags alone");
        var (frames, replies) = (new List<byte>(), new List<byte>());
        for (int number = 0; number <= byte.MaxValue; number++)
        {
            replies.AddRange(Reply(number, number + 1, Outcome.Done));
            frames.AddRange(Framing.Encode(Wire.Version, (byte)number));
            frames.AddRange(Enumerable.Repeat(Wire.Flag, Math.Max(replies.Count - frames.Count, 0)));
        }

        Answers([.. frames], [.. replies], "a frame of each number");
        Answers(Frame([]), Done(), "a frame with a glitch before each byte", Flaw.GlitchBefore);
        CountsDrops(0, "sound frames");
    }

    private void Corrupt()
    {
        var bits = Enumerable.Range(0, 8 * Checked().Length).Select(bit => 1UL << bit);
        foreach (ulong error in bits.Union(SmallestCrcErrors()))
        {
            byte[] spoilt = [.. Checked().Reverse().Select((each, place) => (byte)(each ^ (error >> (8 * place))))];
            Drops(Framing.Escape([.. spoilt.Reverse()]), $"a frame with the bits {error:X} wrong");
        }

        Drops(Framing.Escape([.. Checked(), 0]), "a frame whose flag became a zero");
        Answers(Frame(Hold)[..^1], [], "a frame without its flag");
        Answers([Wire.Flag], [], "a flag without its stop bit", Flaw.NoStopBit);
        Drops([0, 1, Wire.Flag], "the rest of that frame");
        Drops([0, Wire.Escape, Wire.Flag], "a frame that ends in an escape");
        trial.Expect(!Host.Status().Held, "a corrupt frame must not be run");
    }

    private void Short()
    {
        for (int length = 1; length < Checked().Length; length++)
        {
            Drops(Framing.Escape(Checked()[..length]), $"a frame that is cut off after {length} bytes");
        }

        byte[] ending = [Host.Number, (byte)Outcome.Malformed];
        Answers(Framing.Encode(), Framing.Encode(ending), "an empty frame");
        Answers(Framing.Encode(Wire.Version), Framing.Encode([Wire.Version, .. ending]), "a frame without a number");
        byte[] wide = [.. new Request().Write(NodeRegisters.Control with { Width = 32 }, NodeRegisters.Hold).Commands];
        for (int length = 1; length < wide.Length; length++)
        {
            Answers(Frame(wide[..length]), Done(Outcome.Malformed), $"a write of only {length} bytes");
        }

        foreach (int kind in (int[])[0x00, 0xC0])
        {
            Answers(Frame([(byte)kind, .. Hold[1..], .. Hold]), Done(Outcome.Malformed), $"the opcode {kind:X2}");
        }

        trial.Expect(!Host.Status().Held, "a command that is not whole must not be run");
    }

    private void Repeated()
    {
        foreach (int bit in Enumerable.Range(0, 8))
        {
            byte number = (byte)(Host.Number ^ (1 << bit)), version = (byte)(Wire.Version ^ (1 << bit));
            Answers(Framing.Encode([Wire.Version, number, .. Hold]), Reply(number, Host.Number, Outcome.OutOfTurn),
                "a frame out of turn");
            byte any = bit % 2 == 0 ? number : Host.Number;
            Answers(Framing.Encode([version, any, .. Hold]), Reply(any, Host.Number, Outcome.OtherVersion),
                $"a frame of version {version}");
        }

        byte first = Host.Number;
        byte[] release = Frame(Release);
        Answers(release, Done(), "a release");
        trial.Hold();
        Answers(release, Reply(first, Host.Number, Outcome.OutOfTurn, held: true), "a frame that comes again");
        trial.Expect(Host.Status().Held, "a frame that comes again must not be run");
        Host.Control(NodeRegisters.Release);
    }

    private void Long()
    {
        byte[] nothing = Control();
        byte[] Filling(int length) => [.. Enumerable.Repeat(nothing, length / nothing.Length).SelectMany(each => each)];

        byte[] largest = Filling(LargestFrame - 2);
        Answers(Frame(largest), Done(), "the largest frame");
        Drops(Frame([.. largest, 0]), "a frame that is a byte too long");
        Drops(Frame([.. largest, .. largest, .. largest]), "a frame that is far too long");

        // One frame waits for two ticks, and a second fills most of the queue. A third finds it full, though
        // there is room again before its end.
        const int Length = 200;
        Host.Read(NodeRegisters.Next);
        double due = trial.Now + (2 * trial.Tick);
        byte[] waiting = Frame([.. new Request().Read(NodeRegisters.Next).Read(NodeRegisters.Next).Commands]);
        byte[] replies = Done(data: [0, 0]);
        trial.Node.SendUsb([.. waiting, .. Frame(Filling(Length))]);
        replies = [.. replies, .. Done()];
        trial.RunTo(due - (Length * 2 / 3 * Host.ByteClocks * trial.Clock));
        Answers(Frame(Filling(Length)), replies, "three frames of which the last finds no room");
        CountsDrops(1, "a frame that finds no room");
    }

    private void WordSizes()
    {
        const int Word = 0x5AC37E7D;
        trial.Hold();
        uint design = Host.Read(Host.Core.Design);
        trial.Equal(design, trial.Design.Fingerprint, "DESIGN");
        foreach (int bits in (int[])[8, 16, 24, 32])
        {
            var (narrow, sample) = (Host.Core.Design with { Width = bits }, NodeRegisters.Sample with { Width = bits });
            trial.Equal(Host.Read(narrow), narrow.Encode(design), $"DESIGN, read in {bits} bits,");
            Host.Write(sample, ~Word, Word);
            trial.Equal(Host.ReadAll(NodeRegisters.Sample)[1], NodeRegisters.Sample.Encode(sample.Encode(Word)),
                $"a word of SAMPLE, written in {bits} bits,");
        }

        trial.Equal(Host.Ask(new Request().Read(StrictHost.At(byte.MaxValue), count: 2))[1], design,
            "the word after 00FF, which is DESIGN,");
    }

    // A frame that takes the node, with its CRC and before its escapes.
    private byte[] Checked() => Framing.WithCrc([Wire.Version, Host.Number, .. Hold]);

    private byte[] Frame(byte[] commands) => Framing.Encode([Wire.Version, Host.Number, .. commands]);

    private byte[] Done(Outcome outcome = Outcome.Done, params byte[] data) =>
        Reply(Host.Number, ++Host.Number, outcome, held: false, data);

    private void Answers(byte[] sent, byte[] expected, string what, Flaw flaw = Flaw.None)
    {
        static string Shown(IEnumerable<byte> bytes) =>
            bytes.Any() ? Convert.ToHexString([.. bytes.Take(16)]) : "nothing";

        byte[] heard = Host.Exchange(sent, flaw);
        int same = heard.AsSpan().CommonPrefixLength(expected);
        int from = heard.AsSpan(0, same).LastIndexOf(Wire.Flag) + 1;
        trial.Expect(heard.SequenceEqual(expected),
            $"the answer to {what} must be {Shown(expected.Skip(from))}, and is {Shown(heard.Skip(from))}");
    }

    private void Drops(byte[] sent, string what)
    {
        Answers(sent, [], what);
        CountsDrops(1, what);
    }

    private void CountsDrops(int frames, string what) =>
        trial.Equal(Host.Read(NodeRegisters.Dropped), (byte)(_dropped += frames), $"DROPPED, after {what},");
}
