using System.CommandLine;
using FogAccel.Model;
using FogAccel.Study;

namespace FogAccel.Cli;

/// <summary>The arguments and options of every command that reads recordings.</summary>
internal static class DataOptions
{
    private static readonly Option<string> Columns = new("--columns")
    {
        Description = "Columns by name or by number from 1, as in time=t,ax=2,ay=3,az=4,label=frozen.",
        HelpName = "ROLE=COLUMN,...",
    };

    private static readonly Option<string> Units = new("--units")
    {
        Description = "Units that the header does not give, as in m/s2,rad/s,ms.",
        HelpName = "UNIT,...",
    };

    private static readonly Option<double?> Rate = new("--rate")
    {
        Description = "Rows a second, where the time column is missing or counts samples.",
        HelpName = "HZ",
    };

    private static readonly Option<string> Sensor = new("--sensor")
    {
        Description = "Which sensor to read where a file holds several. Default: the (right) ankle.",
        HelpName = "NAME",
    };

    private static readonly Option<string> Events = new("--events")
    {
        Description = "Lists of episodes, which replace the recordings' own labels.",
        HelpName = "FILE|FOLDER",
    };

    /// <summary>DATA, which must be given.</summary>
    public static Argument<string[]> Data { get; } = DataArgument(ArgumentArity.OneOrMore);

    /// <summary>DATA, which may be left out.</summary>
    public static Argument<string[]> OptionalData { get; } = DataArgument(ArgumentArity.ZeroOrMore);

    /// <summary>FILE: one recording.</summary>
    public static Argument<string> File { get; } = new("FILE") { Description = "A recording." };

    /// <summary>The options that say how to read a table.</summary>
    public static IReadOnlyList<Symbol> All { get; } = [Columns, Units, Rate, Sensor, Events];

    public static ReadOptions Read(ParseResult parsed) => new()
    {
        Columns = parsed.GetValue(Columns),
        Units = parsed.GetValue(Units),
        Rate = parsed.GetValue(Rate),
        Sensor = parsed.GetValue(Sensor),
        Events = parsed.GetValue(Events),
        Warn = Output.Warn,
    };

    /// <summary>Reads <see cref="Data"/>, showing progress.</summary>
    public static DataSet Load(ParseResult parsed, double sampleRate, CancellationToken cancellation)
    {
        using var progress = new ProgressLine("Reading");
        return DataSet.Load(parsed.GetRequiredValue(Data), sampleRate, Read(parsed), progress, cancellation);
    }

    /// <summary>Refuses an output that is an input, or a table in an input folder. Null is a path not given.</summary>
    public static void RefuseOverwrite(string? output, params IEnumerable<string?> inputs)
    {
        if (output is not null && inputs.OfType<string>().Any(input => DataFiles.WouldReplace(output, input)))
        {
            throw FogAccelException.BadInput($"{output}: it is also an input, or another output. Name another file.");
        }
    }

    private static Argument<string[]> DataArgument(ArgumentArity arity) =>
        new("DATA") { Description = "Recordings: any mix of files and folders.", Arity = arity };
}
