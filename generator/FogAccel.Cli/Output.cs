using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization;
using Spectre.Console;

namespace FogAccel.Cli;

/// <summary>
/// Prints for every command: results as text or JSON on standard output, and warnings on standard error.
/// </summary>
internal static class Output
{
    private const int RedirectedWidth = 200;

    private static readonly JsonSerializerOptions JsonOptions = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
    };

    public static Option<bool> JsonOption { get; } = new("--json") { Description = "Print the result as JSON." };

    /// <summary>Prints the result as JSON if <c>--json</c> was given, else calls <paramref name="print"/>.</summary>
    public static void Result(ParseResult parsed, object result, Action print)
    {
        if (parsed.GetValue(JsonOption))
        {
            Console.WriteLine(JsonSerializer.Serialize(result, JsonOptions));
        }
        else
        {
            print();
        }
    }

    public static void Warn(string message) => Console.Error.WriteLine($"warning: {message}");

    public static void WarnIfAny(string? message)
    {
        if (message is not null)
        {
            Warn(message);
        }
    }

    public static void Table(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        var table = new Table().Border(TableBorder.Simple).AddColumns([.. headings.Select(Markup.Escape)]);
        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        var console = AnsiConsole.Create(new AnsiConsoleSettings());
        if (Console.IsOutputRedirected)
        {
            console.Profile.Width = RedirectedWidth;
        }

        console.Write(table);
    }
}
