using System.CommandLine;
using FogAccel.Model;
using FogAccel.Recordings.Studies;
using FogAccel.Study;

namespace FogAccel.Cli;

/// <summary>The arguments and options of every command that reads recordings.</summary>
internal static class DataOptions
{
    private static readonly Option<string> Layout = new("--layout")
    {
        Description = "The published layout that the files have, such as turning, or table for none.",
        HelpName = "NAME",
    };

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
        Description = "Which sensor to read where a file holds several. Default: the design's, else the (right) "
            + "ankle. For a design with several, name one for each, with commas between.",
        HelpName = "NAME",
    };

    private static readonly Option<string> Rows = new("--rows")
    {
        Description = "Read only the rows with these values, as in subject=3.",
        HelpName = "COLUMN=VALUE,...",
    };

    private static readonly Option<string> Labels = new("--labels")
    {
        Description = "What label words mean, as in FoG=1,walk=0,pause=none. * is any other word.",
        HelpName = "WORD=1|0|none,...",
    };

    private static readonly Option<string> Subjects = new("--subjects")
    {
        Description = "Take each recording's subject from its folder, or from a table of file and subject.",
        HelpName = "folder|TABLE",
    };

    private static readonly Option<string> Events = new("--events")
    {
        Description = "Lists of episodes, which replace the recordings' own labels.",
        HelpName = "FILE|FOLDER",
    };

    private static readonly Option<string> EventsOffset = new("--events-offset")
    {
        Description = "When the raters' video starts: in seconds from the first row, or as a clock time.",
        HelpName = "TIME",
    };

    private static readonly Option<string> EventsUnit = new("--events-unit")
    {
        Description = "The unit of the lists' times where their header gives none, as in ms, samples or 1/25s.",
        HelpName = "UNIT",
    };

    private static readonly Option<string> Tiers = new("--tiers")
    {
        Description = "The lists' tiers or columns that hold the freezes. A comma parts raters, who must agree, "
            + "and + joins one rater's tiers.",
        HelpName = "TIER,...",
    };

    /// <summary>DATA, which must be given.</summary>
    public static Argument<string[]> Data { get; } = DataArgument(ArgumentArity.OneOrMore);

    /// <summary>DATA, which may be left out.</summary>
    public static Argument<string[]> OptionalData { get; } = DataArgument(ArgumentArity.ZeroOrMore);

    /// <summary>FILE: one recording.</summary>
    public static Argument<string> File { get; } = new("FILE") { Description = "A recording." };

    /// <summary>The options that say how to read a table.</summary>
    public static IReadOnlyList<Symbol> All { get; } =
        [Layout, Columns, Units, Rate, Sensor, Rows, Labels, Subjects, Events, EventsOffset, EventsUnit, Tiers];

    /// <summary>The flags that say how to read a table. With a design, all its sensors are read.</summary>
    public static ReadOptions Read(ParseResult parsed, Design? design = null) => new()
    {
        Design = design,
        Layout = parsed.GetValue(Layout),
        Columns = parsed.GetValue(Columns),
        Units = parsed.GetValue(Units),
        Rate = parsed.GetValue(Rate),
        Sensor = parsed.GetValue(Sensor),
        Rows = parsed.GetValue(Rows),
        Labels = parsed.GetValue(Labels),
        Subjects = parsed.GetValue(Subjects),
        Events = parsed.GetValue(Events),
        EventsOffset = parsed.GetValue(EventsOffset),
        EventsUnit = parsed.GetValue(EventsUnit),
        Tiers = parsed.GetValue(Tiers),
        Warn = Output.Warn,
    };

    /// <summary>The files that <c>--events</c> and <c>--subjects</c> name; null for a flag that is not given.</summary>
    public static IEnumerable<string?> Inputs(ParseResult parsed) =>
        [parsed.GetValue(Events), parsed.GetValue(Subjects)];

    /// <summary>Every file that the recordings were read from.</summary>
    public static IEnumerable<string> FilesOf(IEnumerable<Recording> recordings) =>
        recordings.SelectMany(recording => recording.OtherFiles.Prepend(recording.Path));

    /// <summary>Opens <see cref="File"/>, to stream a design's sensors at its rate.</summary>
    public static RecordingReader Open(ParseResult parsed, Design design) =>
        RecordingReader.Open(parsed.GetRequiredValue(File), design.SampleRate, Read(parsed, design).ToSettings());

    /// <summary>Reads <see cref="Data"/>, showing progress.</summary>
    public static DataSet Load(ParseResult parsed, Design design, CancellationToken cancellation)
    {
        using var progress = new ProgressLine("Reading");
        return DataSet.LoadFor(design, parsed.GetRequiredValue(Data), Read(parsed), progress, cancellation);
    }

    /// <summary>Refuses an output that is an input, or a table in an input folder. Null is a path not given.</summary>
    public static void RefuseOverwrite(string? output, params IEnumerable<string?> inputs)
    {
        if (output is not null && inputs.OfType<string>().Any(input => OverwriteCheck.WouldReplace(output, input)))
        {
            throw FogAccelException.BadInput($"{output}: it is also an input, or another output. Name another file.");
        }
    }

    private static Argument<string[]> DataArgument(ArgumentArity arity) =>
        new("DATA") { Description = "Recordings: any mix of files and folders.", Arity = arity };
}
