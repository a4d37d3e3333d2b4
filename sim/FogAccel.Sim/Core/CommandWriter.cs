using System.Runtime.InteropServices;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Core;

/// <summary>Spells moves as the commands that core_main.cpp reads, all of one length.</summary>
internal sealed class CommandWriter(Design design, Stream stream)
{
    // A kind, a sample's seven companions, and its words in pairs
    private readonly int _commandLength = 8 + (design.SensorSet.Words / 2);
    private readonly ModelImage _image = new(design);

    private enum Kind
    {
        Feed,
        Interrupt,
        Write,
        Read,
        Reset,
        Preset,
        EndMove,
    }

    /// <summary>The registers of <see cref="Move.ReadBack"/>, in order.</summary>
    public static IEnumerable<Register> ReadBack(CoreRegisters registers) =>
        registers.All.Where(register => register.Readable && register != registers.Vector);

    public void Write(Move move)
    {
        switch (move)
        {
            case Move.Feed feed:
                Feed(Kind.Feed, feed, 0);
                break;
            case Move.Interrupt interrupt:
                Feed(Kind.Interrupt, interrupt.Sample, interrupt.After);
                WriteAll(_image.Words(interrupt.Model));
                break;
            case Move.Load load:
                WriteAll(_image.Words(load.Parts));
                break;
            case Move.Preset preset:
                Send(Kind.Preset, (int)preset.Tap, (int)preset.Value);
                break;
            case Move.Poke poke:
                Send(Kind.Write, poke.Address, (int)poke.Value);
                break;
            case Move.Peek peek:
                Send(Kind.Read, peek.Address, 1);
                break;
            case Move.Train train:
                WriteAll(_image.Words(train.Step));
                break;
            case Move.Forget:
                WriteAll([new BusWord(_image.Registers.Command.Address, CoreRegisters.Forget.Mask)]);
                break;
            case Move.ReadBack:
                foreach (var register in ReadBack(_image.Registers))
                {
                    Send(Kind.Read, register.Address, register.Count);
                }

                break;
            default:
                Send(Kind.Reset);
                break;
        }

        Send(Kind.EndMove);
    }

    private void Feed(Kind kind, Move.Feed feed, int after)
    {
        var input = feed.Input;
        design.SensorSet.Require(input);
        Send(
            kind,
            [
                input.StartsSegment ? 1 : 0, (int)input.Label, (int)feed.Mode, feed.Gap, feed.Stall,
                feed.Contended ? 1 : 0, after, .. MemoryMarshal.Cast<short, int>(input.Words.AsSpan()),
            ]);
    }

    private void WriteAll(IEnumerable<BusWord> words)
    {
        foreach (var word in words)
        {
            Send(Kind.Write, word.Address, (int)word.Value);
        }
    }

    private void Send(Kind kind, params ReadOnlySpan<int> arguments)
    {
        Span<int> command = stackalloc int[_commandLength];
        command[0] = (int)kind;
        arguments.CopyTo(command[1..]);
        stream.Write(MemoryMarshal.AsBytes(command));
    }
}
