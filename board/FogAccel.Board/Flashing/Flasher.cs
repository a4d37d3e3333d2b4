using System.Buffers.Binary;
using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Tools;

namespace FogAccel.Board.Flashing;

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
    private readonly FlashTarget _target;

    public Flasher(BoardFile board, Bitstream bitstream, FlashTarget target)
    {
        if (target == FlashTarget.Sram && !board.Loader.Sram)
        {
            throw FogAccelException.BadInput($"--to sram: openFPGALoader can only write the flash of {board.Name}.");
        }

        (_board, _bitstream, _target) = (board, bitstream, target);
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
        string? failure =
            Failure(await RunAsync(["-b", _board.Loader.Board, "--dump-flash", .. range, dump], cancellation));

        // A whole dump is the evidence. After it the loader restarts an iCE40, and calls it a failure if the old
        // image does not start, which a blank board's never does.
        if (!File.Exists(dump) || await File.ReadAllBytesAsync(dump, cancellation) is not { Length: Length } bytes)
        {
            return failure is null ? StoredModel.Unknown
                : throw FogAccelException.CheckFailed($"nothing was flashed: openFPGALoader failed: {failure}");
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

    /// <summary>Succeeds only if the loader says that it has: it exits with 0 after most failed writes.</summary>
    public async Task ProgramAsync(CancellationToken cancellation)
    {
        string output = await RunAsync(Arguments, cancellation);
        bool toFlash = _target == FlashTarget.Flash, done = (toFlash ? Verified() : Loaded()).IsMatch(output);
        if (done && Failure(output) is null)
        {
            return;
        }

        string said = Failure(output) ?? "it ended without reporting success";
        throw FogAccelException.CheckFailed(
            !toFlash ? $"the FPGA was not loaded: openFPGALoader: {said}."
            : done && BareFailure().IsMatch(said) && output.Contains("CDONE", StringComparison.Ordinal)
                ? "the flash was written and verified, but the FPGA did not start from it. Check that the bitstream "
                    + "is for this part, and the board's jumpers."
            : $"the flash was not written and verified: openFPGALoader: {said}. The board may not start until "
                + "`fogaccel flash` has succeeded; try another cable or USB port.");
    }

    private static string? Failure(string output) =>
        FailureLine().Matches(output).Select(line => line.Value.Trim().TrimEnd('.')).Distinct().ToList()
            is [_, ..] lines ? string.Join("; ", lines) : null;

    // All that it printed, its standard error last. An exit code other than 0 adds a line of failure.
    private async Task<string> RunAsync(IEnumerable<string> arguments, CancellationToken cancellation)
    {
        try
        {
            return await Toolbox.Loader.RunAsync(Environment.CurrentDirectory, arguments, cancellation: cancellation);
        }
        catch (FogAccelException error) when (error.Message.Contains("unable to open ftdi device")
            || error.Message.Contains("claim cable"))
        {
            throw FogAccelException.CheckFailed(
                $"no cable to {_board.Name} could be opened. Check that the board is plugged in with a data cable, "
                + "that no other program has it, and that you may use it (openFPGALoader's udev rules).", error);
        }
        catch (FogAccelException error) when (error.Kind == FailureKind.CheckFailed)
        {
            return $"Error: {error.Message.ReplaceLineEndings("")}";
        }
    }

    [GeneratedRegex(@"^[\w./:=@+-]+$")]
    private static partial Regex PlainWord();

    [GeneratedRegex(@"Verifying write.*?\bDone\b", RegexOptions.Singleline)]
    private static partial Regex Verified();

    [GeneratedRegex(@"((Load|Flash) SRAM|Loading to CRAM).*?\bDone\b", RegexOptions.Singleline)]
    private static partial Regex Loaded();

    [GeneratedRegex("^(Wait for CDONE )?FAIL$", RegexOptions.IgnoreCase)]
    private static partial Regex BareFailure();

    [GeneratedRegex(@"^.*(\b(Error|Fail|Failed|FAIL)\b|(Verification|Read ID) failed).*", RegexOptions.Multiline)]
    private static partial Regex FailureLine();
}
