using System.Diagnostics;
using System.Runtime.InteropServices;
using FogAccel.Hdl.Learning;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Core;

/// <summary>
/// Serialises transactions as the fixed-length binary commands that the core's harness, core_main.cpp, reads.
/// </summary>
internal sealed class CommandWriter(Design design, Stream stream)
{
    // In 32-bit words: the kind, the seven fields that accompany a sample, and the sample's 16-bit words in pairs.
    private readonly int _commandLength = 8 + (design.SensorSet.Words / 2);
    private readonly ModelImage _image = new(design);

    // core_main.cpp lists the same kinds in the same order.
    private enum Kind
    {
        Feed,
        ResetMidSample,
        Write,
        Read,
        Reset,
        Force,
        EndTransaction,
    }

    /// <summary>The registers of <see cref="Transaction.ReadBack"/>, in order.</summary>
    public static IEnumerable<Register> ReadBack(CoreRegisters registers) =>
        registers.All.Where(register => register.Readable && register != registers.Learning?.Vector);

    public void Write(Transaction transaction)
    {
        switch (transaction)
        {
            case Transaction.Feed feed:
                SendSample(Kind.Feed, feed, 0);
                break;
            case Transaction.ResetMidSample reset:
                SendSample(Kind.ResetMidSample, reset.Sample, reset.After);
                WriteAll(_image.Words(reset.Model));
                break;
            case Transaction.Load load:
                WriteAll(_image.Words(load.Parts));
                break;
            case Transaction.Force force:
                Send(Kind.Force, (int)force.Tap, (int)force.Value);
                break;
            case Transaction.IgnoredWrite write:
                Send(Kind.Write, write.Address, (int)write.Value);
                break;
            case Transaction.Read read:
                Send(Kind.Read, read.Address, 1);
                break;
            case Transaction.Train train:
                WriteAll(_image.Words(train.Step));
                break;
            case Transaction.Forget:
                WriteAll([new BusWord(LearningRegisters.Command.Address, LearningRegisters.Forget.Mask)]);
                break;
            case Transaction.ReadBack:
                foreach (var register in ReadBack(_image.Registers))
                {
                    Send(Kind.Read, register.Address, register.Count);
                }

                break;
            case Transaction.Reset:
                Send(Kind.Reset);
                break;
            default:
                throw new UnreachableException($"No command for {transaction.GetType().Name}.");
        }

        Send(Kind.EndTransaction);
    }

    private void SendSample(Kind kind, Transaction.Feed feed, int resetAfter)
    {
        var input = feed.Input;
        design.SensorSet.Require(input);
        Send(
            kind,
            [
                input.StartsSegment ? 1 : 0, (int)input.Label, (int)feed.Mode, feed.Gap, feed.Stall,
                feed.Contended ? 1 : 0, resetAfter, .. MemoryMarshal.Cast<short, int>(input.Words.AsSpan()),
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
