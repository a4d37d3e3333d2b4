using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Bus;

/// <summary>The parts of a bus wrapper that are checked. Each is a stage in the verdict, such as axi_stream.</summary>
internal enum BusStage
{
    Stream,
    Feed,
    Registers,
    Refusals,
    Interrupt,
}

/// <summary>An answer that a line of the script must get.</summary>
internal sealed record BusCheck(BusStage Stage, string Item, long Expected);

/// <summary>A line of the script, with the number of the latest sample and the answer to expect, if any.</summary>
internal sealed record BusLine(string Text, long Sample, BusCheck? Check);

/// <summary>
/// Writes the script that the bus harness, bus_main.cpp, plays. Reads, writes and streamed samples are only queued, and
/// run concurrently until <see cref="Finish"/>. Each of the three keeps its own order, but may overtake the others.
/// </summary>
internal sealed class BusScript
{
    /// <summary>A flag above an answer's 32 data bits: the access was refused, or the result ends a packet.</summary>
    public const long Mark = 1L << 32;

    public const int WholeWord = 0b1111;

    public List<BusLine> Lines { get; } = [];

    /// <summary>The number of the latest sample, from 0.</summary>
    public long Sample { get; set; } = -1;

    public void Read(NamedWord word, BusStage stage = BusStage.Registers) =>
        Add($"read {word.Address}", new(stage, word.Name, word.Value));

    public void Write(NamedWord word, BusStage stage = BusStage.Registers) =>
        Add($"write {word.Address} {word.Value} {WholeWord}", new(stage, $"the response to writing {word.Name}", 0));

    public void RefusedRead(int address) =>
        Add($"read {address}", new(BusStage.Refusals, $"reading 0x{address:x4}", Mark));

    public void RefusedWrite(int address, uint value, int strobes = WholeWord) => Add(
        $"write {address} {value} {strobes}",
        new(BusStage.Refusals, $"writing 0x{address:x4} with strobes {strobes:b4}", Mark));

    /// <summary>Streams a sample. Without a <paramref name="result"/>, any will do.</summary>
    public void Stream(LabelledSample sample, LearningMode mode, bool last, uint? result)
    {
        var words = sample.Words.Chunk(2).Select(pair => (ushort)pair[0] | ((uint)(ushort)pair[1] << 16));
        Add(
            $"stream {string.Join(' ', words)} {HostRegisters.FlagsOf(sample, mode)} {(last ? 1 : 0)}",
            result is { } word ? new(BusStage.Stream, "the result", word | (last ? Mark : 0)) : null);
    }

    /// <summary>Reads a register until a flag is clear in it.</summary>
    public void Poll(Register register, Flag whileSet, BusStage stage, uint? expected) => Add(
        $"poll {register.Address} {whileSet.Mask}", expected is { } word ? new(stage, register.Name, word) : null);

    /// <summary>Expects a level on the interrupt line.</summary>
    public void Interrupt(bool raised) => Add("interrupt", new(BusStage.Interrupt, "its level", raised ? 1 : 0));

    public void AwaitInterrupt() => Add("await");

    /// <summary>Lets a streamed result arrive and leaves it waiting, or takes results again.</summary>
    public void HoldResults(bool held) => Add($"hold {(held ? 1 : 0)}");

    /// <summary>Resets the wrapper with a read of an address just under way.</summary>
    public void ResetDuringRead(int address, int clocks)
    {
        Add($"read {address}");
        Add($"run {clocks}");
        Add("reset");
    }

    /// <summary>Waits until everything that is queued has been answered.</summary>
    public void Finish() => Add("finish");

    /// <summary>
    /// Moves the last line earlier. It serves a line that must be queued early, but whose expected answer depends on
    /// later lines that overtake it.
    /// </summary>
    public void MoveLastTo(int place)
    {
        Lines.Insert(place, Lines[^1]);
        Lines.RemoveAt(Lines.Count - 1);
    }

    private void Add(string text, BusCheck? check = null) => Lines.Add(new BusLine(text, Math.Max(Sample, 0), check));
}
