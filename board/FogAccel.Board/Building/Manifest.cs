using System.Text.Json;
using System.Text.Json.Serialization;
using FogAccel.Board.Boards;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Models;

namespace FogAccel.Board.Building;

/// <summary>The board that a bitstream was built for, as its manifest records it.</summary>
/// <param name="Name">The board's name.</param>
/// <param name="Part">The FPGA.</param>
/// <param name="WiringSha256">A hash of the clock, the pins and their polarities.</param>
internal sealed record BuiltFor(string Name, string Part, string WiringSha256)
{
    public static BuiltFor Of(BoardFile board) => new(board.Name, board.Fpga.Part, BoardProject.WiringHash(board));
}

/// <summary>The design and model that a bitstream was built from, as its manifest records them.</summary>
/// <param name="Name">The design's name.</param>
/// <param name="Fingerprint">What the node reports as its design.</param>
/// <param name="ModelFingerprint">Equal for designs that can use each other's models.</param>
/// <param name="ModelChecksum">The checksum of the model that is built in.</param>
internal sealed record BuiltFrom(string Name, string Fingerprint, string ModelFingerprint, string ModelChecksum)
{
    public static BuiltFrom Of(TrainedModel model) =>
        new(model.Design.Name, $"{model.Design.Fingerprint:x8}", $"{model.Design.ModelFingerprint:x8}",
            ModelFile.Checksum(model));
}

/// <summary>
/// The manifest.json beside a bitstream, which says what it was built from and for. It holds no time and no path, so
/// equal builds give equal files.
/// </summary>
internal sealed record Manifest(
    int Format,
    BuiltFor Board,
    BuiltFrom Design,
    string SourcesSha256,
    IReadOnlyDictionary<string, string?> Tools,
    Usage Resources,
    int? LogicCells,
    Timing Timing,
    string BitstreamSha256)
{
    public const int CurrentFormat = 1;
    public const string FileName = "manifest.json";

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <summary>What stands for <c>fog</c> in the bitstream's name, if anything does.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Prefix { get; init; }

    /// <summary>Where a board's bitstream is kept unless another folder is named.</summary>
    public static string DefaultFolder(BoardFile board) => Path.Combine("bitstreams", board.Name);

    /// <summary>The hash of those files of a project that a tool reads on the way to the bitstream.</summary>
    public static string HashSources(IReadOnlyDictionary<string, string> project) => Sha256.Of(project
        .Where(file => Path.GetExtension(file.Key) is ".v" or ".xdc" or ".pcf" or ".ys" or ".txt" or ".tcl" or ".sh")
        .SelectMany(file => new[] { file.Key, file.Value }));

    public static Manifest Load(string path)
    {
        try
        {
            using var json = JsonDocument.Parse(TextFile.Read(path));
            int format = json.RootElement.GetProperty("format").GetInt32();
            if (format != CurrentFormat)
            {
                throw FogAccelException.BadInput(
                    $"{path}: it has format {format}, and this fogaccel reads format {CurrentFormat}.");
            }

            return json.Deserialize<Manifest>(Options)!;
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw FogAccelException.BadInput(
                $"{path}: it is damaged, or not a bitstream's manifest. Run `fogaccel build` again.", error);
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, Options) + "\n";
}
