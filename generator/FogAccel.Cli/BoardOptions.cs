using System.CommandLine;
using FogAccel.Board.Boards;

namespace FogAccel.Cli;

/// <summary>The <c>--board</c> option, which names a shipped board or a board file.</summary>
internal static class BoardOptions
{
    /// <summary>For commands that always have a board.</summary>
    public static Option<string> Board { get; } = Create($"Default: {BoardFile.Default}.");

    /// <summary>A <c>--board</c> whose help ends with what it does for one command.</summary>
    public static Option<string> Create(string effect) => new("--board")
    {
        Description = $"A board file, or one of {string.Join(", ", BoardFile.Names)}. {effect}",
        HelpName = "FILE|BOARD",
    };

    public static BoardFile Read(ParseResult parsed) => BoardFile.Load(parsed.GetValue(Board) ?? BoardFile.Default);
}
