using System.Buffers.Binary;
using System.Text.RegularExpressions;
using FogAccel.Hdl;
using FogAccel.Model;

namespace FogAccel.Board;

internal enum FlashTarget
{
    Flash,
    Sram,
}

/// <summary>What the board's flash holds beside the bitstream.</summary>
internal enum StoredModel
{
    Unknown,
    None,
    ThisDesign,
    OtherDesign,
}

/// <summary>Programs a board with openFPGALoader, which erases only the blocks that the bitstream covers.</summary>
internal sealed partial class Flasher
{
    // A record starts with two words: its magic number and its design's fingerprint.
    private const int HeadBytes = 8;

    private readonly BoardFile _board;
    private readonly Bitstream _bitstream;

    public Flasher(BoardFile board, Bitstream bitstream, FlashTarget target)
    {
        if (target == FlashTarget.Sram && !board.Loader.Sram)
        {
            throw FogAccelException.BadInput($"--to sram: openFPGALoader can only write the flash of {board.Name}.");
        }

        (_board, _bitstream) = (board, bitstream);
        string[] where = target == FlashTarget.Flash ? ["-f", "--verify"] : [];
        Arguments = ["-b", board.Loader.Board, .. where, Path.GetFullPath(bitstream.Location)];
        CoversSlots = target == FlashTarget.Flash && bitstream.Bytes > FlashLayout.Start;
    }

    public IReadOnlyList<string> Arguments { get; }

    /// <summary>The command as a shell would take it.</summary>
    public string Command => string.Join(' ', Arguments.Prepend(Toolbox.Loader.Name)
        .Select(word => PlainWord().IsMatch(word) ? word : $"'{word.Replace("'", @"'\''")}'"));

    private bool CoversSlots { get; }

    /// <summary>Reads the heads of the two slots out of the flash.</summary>
    public async Task<StoredModel> ReadStoredModelAsync(CancellationToken cancellation)
    {
        const int Length = FlashLayout.SlotBytes + HeadBytes;
        if (_board.Flash.Megabytes << 20 < FlashLayout.End)
        {
            return StoredModel.None;
        }

        using var folder = new TempFolder();
        string dump = folder["slots.bin"];
        string[] range = ["-o", $"{FlashLayout.Start}", "--file-size", $"{Length}"];
        await RunAsync(["-b", _board.Loader.Board, "--dump-flash", .. range, dump], cancellation);
        if (!File.Exists(dump) || await File.ReadAllBytesAsync(dump, cancellation) is not { Length: Length } bytes)
        {
            return StoredModel.Unknown;
        }

        uint Word(int offset) => BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(offset));
        var designs = new[] { 0, FlashLayout.SlotBytes }.Where(slot => Word(slot) == FlashLayout.Magic)
            .Select(slot => $"{Word(slot + 4):x8}").ToList();
        return designs.Count == 0 ? StoredModel.None
            : designs.Contains(_bitstream.Manifest.Design.ModelFingerprint) ? StoredModel.ThisDesign
            : StoredModel.OtherDesign;
    }

    /// <summary>Refuses to go on where that would cost a stored model.</summary>
    public void RequireModelKept(StoredModel stored)
    {
        string? loss = CoversSlots && stored != StoredModel.None
            ? "the bitstream is so large that it would erase the model in the board's flash"
            : stored == StoredModel.OtherDesign
            ? "the board's flash holds a model of another design, which the new node's first save would overwrite"
            : null;
        if (loss is not null)
        {
            throw FogAccelException.CheckFailed(
                $"nothing was flashed: {loss}. Keep a copy with `fogaccel device save --out FILE`, "
                + "then flash with --replace-model.");
        }
    }

    public Task ProgramAsync(CancellationToken cancellation) => RunAsync(Arguments, cancellation);

    private async Task RunAsync(IEnumerable<string> arguments, CancellationToken cancellation)
    {
        string output;
        try
        {
            output = await Toolbox.Loader.RunAsync(Environment.CurrentDirectory, arguments, cancellation: cancellation);
        }
        catch (FogAccelException error) when (error.Message.Contains("unable to open ftdi device")
            || error.Message.Contains("claim cable"))
        {
            throw FogAccelException.CheckFailed(
                $"no cable to {_board.Name} could be opened. Check that the board is plugged in with a data cable, "
                + "that no other program has it, and that you may use it (openFPGALoader's udev rules).", error);
        }

        // Its exit code does not always tell.
        if (FailureLine().Match(output) is { Success: true } failure)
        {
            throw FogAccelException.CheckFailed($"openFPGALoader failed: {failure.Value.Trim()}");
        }
    }

    [GeneratedRegex(@"^[\w./:=@+-]+$")]
    private static partial Regex PlainWord();

    [GeneratedRegex(@"^(Error|Fail|Verification failed)\b.*|\bFAIL\b.*", RegexOptions.Multiline)]
    private static partial Regex FailureLine();
}
