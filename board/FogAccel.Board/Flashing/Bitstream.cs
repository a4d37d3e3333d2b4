using FogAccel.Board.Boards;
using FogAccel.Board.Building;
using FogAccel.Hdl.Project;
using FogAccel.Model;
using FogAccel.Model.Files;

namespace FogAccel.Board.Flashing;

/// <summary>
/// A bitstream file that has been checked against its manifest: it is undamaged, and was built for the given board.
/// </summary>
internal sealed record Bitstream(string Location, long Bytes, Manifest Manifest)
{
    /// <param name="place">The folder that <c>build</c> wrote, or a file in it.</param>
    /// <param name="board">The board that it must be for.</param>
    public static Bitstream Open(string place, BoardFile board)
    {
        bool namesFile = File.Exists(place);
        string folder = namesFile ? Path.GetDirectoryName(place)! : place;
        string manifestPath = Path.Combine(folder, Manifest.FileName);
        if (!File.Exists(manifestPath))
        {
            throw FogAccelException.BadInput(
                $"{place}: there is no {Manifest.FileName} here. `fogaccel build` writes it with the bitstream.");
        }

        var manifest = Manifest.Load(manifestPath);
        // A design with the wearer's button has it on the lead's pin, and any other on the board's own.
        var (built, onLead) = (manifest.Board, BuiltFor.Of(board.WithButtonOnLead(true)));
        var wanted = built == onLead ? onLead : BuiltFor.Of(board);
        if (built != wanted)
        {
            string other = (built.Name, built.Part) == (wanted.Name, wanted.Part)
                ? $"other pins or another clock than {board.Name} has now. Run `fogaccel build` again"
                : $"the board {built.Name} ({built.Part}), not for {wanted.Name} ({wanted.Part})";
            throw FogAccelException.BadInput($"{manifestPath}: the bitstream is for {other}.");
        }

        var prefix = manifest.Prefix is { } text ? Prefix.Parse(text, $"{manifestPath}: prefix") : Prefix.Default;
        string path = namesFile && Path.GetFileName(place) != Manifest.FileName
            ? place
            : Path.Combine(folder, prefix.On(Flow.BitstreamName(board)));
        using var file = TextFile.Open(path);
        return Sha256.Of(file) == manifest.BitstreamSha256
            ? new Bitstream(path, file.Length, manifest)
            : throw FogAccelException.BadInput(
                $"{path}: it is damaged: its checksum differs from the manifest's. Run `fogaccel build` again.");
    }
}
