using System.Buffers.Binary;
using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Tools;

namespace FogAccel.Board.Flashing;

/// <summary>
/// Where a bitstream is written: the board's flash, or the FPGA's SRAM, which forgets it at power-off.
/// </summary>
internal enum FlashTarget
{
    Flash,
    Sram,
}

/// <summary>Whether the board's flash holds a saved model, and whether that fits the bitstream being flashed.</summary>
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

    /// <summary>Reads the headers of the flash's two model slots, to see whose model they hold.</summary>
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

        // A complete dump counts as success, whatever the loader says. It restarts an iCE40 afterwards, and reports a
        // failure if the old image does not start, as on a blank board.
        if (!File.Exists(dump) || await File.ReadAllBytesAsync(dump, cancellation) is not { Length: Length } bytes)
        {
            return failure is null ? StoredModel.Unknown
                : throw FogAccelException.CheckFailed($"nothing was flashed: openFPGALoader failed: {failure}");
        }

        uint Word(int offset) => BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(offset));
        var designs = new[] { 0, FlashLayout.SlotBytes }.Where(slot => Word(slot) == FlashLayout.Magic)
            .Select(slot => $"{Word(slot + 4):x8}").ToList();
        if (designs.Count == 0)
        {
            return StoredModel.None;
        }

        bool fits = designs.Contains(_bitstream.Manifest.Design.ModelFingerprint);
        return fits ? StoredModel.ThisDesign : StoredModel.OtherDesign;
    }

    /// <summary>Refuses to flash if the model that is stored on the board would be lost.</summary>
    public void RequireModelKept(StoredModel stored)
    {
        string? loss = null;
        if (CoversSlots && stored != StoredModel.None)
        {
            loss = "the bitstream is so large that it would erase the model in the board's flash";
        }
        else if (stored == StoredModel.OtherDesign)
        {
            loss = "the board's flash holds a model of another design, which the new node's first save would overwrite";
        }

        if (loss is not null)
        {
            throw FogAccelException.CheckFailed(
                $"nothing was flashed: {loss}. Keep a copy with `fogaccel device save --out FILE`, "
                + "then flash with --replace-model.");
        }
    }

    /// <summary>
    /// Programs the board. Success is read from the loader's output, as it exits with 0 after most failed writes.
    /// </summary>
    public async Task ProgramAsync(CancellationToken cancellation)
    {
        string output = await RunAsync(Arguments, cancellation);
        bool toFlash = _target == FlashTarget.Flash;
        bool done = (toFlash ? Verified() : Loaded()).IsMatch(output);
        if (done && Failure(output) is null)
        {
            return;
        }

        string said = Failure(output) ?? "it ended without reporting success";
        if (!toFlash)
        {
            throw FogAccelException.CheckFailed($"the FPGA was not loaded: openFPGALoader: {said}.");
        }

        if (done && BareFailure().IsMatch(said) && output.Contains("CDONE", StringComparison.Ordinal))
        {
            throw FogAccelException.CheckFailed(
                "the flash was written and verified, but the FPGA did not start from it. Check the board's jumpers, "
                + "and that the bitstream is for this part.");
        }

        throw FogAccelException.CheckFailed(
            $"the flash was not written and verified: openFPGALoader: {said}. The board may not start until "
                + "`fogaccel flash` has succeeded; try another cable or USB port.");
    }

    // The lines of the loader's output that report a failure, or null if there are none.
    private static string? Failure(string output)
    {
        var lines = FailureLine().Matches(output).Select(line => line.Value.Trim().TrimEnd('.')).Distinct().ToList();
        return lines.Count > 0 ? string.Join("; ", lines) : null;
    }

    // Returns all that the loader printed. If its exit code is not 0, that comes back as an error line.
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
