using System.Text.RegularExpressions;
using FogAccel.Hdl.Text;
using FogAccel.Model;

namespace FogAccel.Hdl.Project;

/// <summary>
/// What stands for <c>fog</c> in the names of modules, files, macros and the FuseSoC core. Templates and harnesses
/// know only <c>fog</c>: a prefix is put on as files leave, and taken off as they are read back.
/// </summary>
internal sealed partial record Prefix
{
    private const string Standard = "fog";
    private const string CoreName = $"\"fogaccel:{Standard}:";
    private const int Longest = 32;

    private Prefix(string text) => Text = text;

    public static Prefix Default { get; } = new(Standard);

    public string Text { get; }

    /// <param name="text">What the user gave.</param>
    /// <param name="place">Where they gave it.</param>
    public static Prefix Parse(string text, string place = "--prefix")
    {
        string? fault = !Identifier().IsMatch(text)
                ? "it must be a letter, and then letters, digits or underscores, to be a name in Verilog and in C"
            : $"{text}_".Contains("__", StringComparison.Ordinal)
                ? "it would make names with two underscores in a row, which C++ reserves. One is added for you"
            : text.Length > Longest ? $"it may have at most {Longest} characters"
            : ReservedWords.All.Contains(text) ? "it is a reserved word in Verilog, SystemVerilog, C or C++"
            : null;
        return fault is null ? new Prefix(text) : throw FogAccelException.BadInput($"{place} {text}: {fault}.");
    }

    /// <summary>Finds the generated core's prefix among a folder's files, which may include the user's.</summary>
    public static Prefix Of(IReadOnlyCollection<string> fileNames) =>
        (from name in fileNames
         where name.EndsWith("_core.v", StringComparison.Ordinal)
         let text = name[..^"_core.v".Length]
         where fileNames.Contains($"{text}_sequencer.v")
         select new Prefix(text)).FirstOrDefault() ?? Default;

    /// <summary>A module's or a file's name under this prefix.</summary>
    public string On(string name) =>
        name.StartsWith($"{Standard}_", StringComparison.Ordinal) ? Text + name[Standard.Length..] : name;

    /// <summary>Renames generated files, and the modules and macros within them, to this prefix.</summary>
    public IReadOnlyDictionary<string, string> On(IReadOnlyDictionary<string, string> files)
    {
        if (this == Default)
        {
            return files;
        }

        // Signals such as fog_o keep their names, and so does text in quotes, which may be the user's.
        var stems = files.Keys.Concat(Templates.Names).Select(name => name.Split('.')[0]).Append("fog_").ToHashSet();
        string Renamed(string word, bool inC) => word switch
        {
            ['"', .. var quoted, '"'] when files.ContainsKey(quoted) || (inC && Templates.Names.Contains(quoted)) =>
                $"\"{On(quoted)}\"",
            ['"', ..] when word.StartsWith(CoreName, StringComparison.Ordinal) =>
                $"\"fogaccel:{Text}:{word[CoreName.Length..]}",
            ['F', ..] when inC => Text.ToUpperInvariant() + word[Standard.Length..],
            _ => inC || stems.Contains(word) ? On(word) : word,
        };

        return new OrderedDictionary<string, string>(files.Select(file => KeyValuePair.Create(
            On(file.Key),
            file.Key == RtlGenerator.ModelFileName ? file.Value : QuoteOrName().Replace(
                file.Value, word => Renamed(word.Value, inC: Path.GetExtension(file.Key) is ".c" or ".h")))));
    }

    /// <summary>Verilog with the names that it would have without this prefix. No line moves.</summary>
    /// <remarks>
    /// Only a module's declaration and its instances' types change. Under the prefix <c>u</c>, say, the instance
    /// <c>u_core</c> has the name of its module, and the probes need it to keep that.
    /// </remarks>
    public IReadOnlyList<KeyValuePair<string, string>> Off(IReadOnlyList<KeyValuePair<string, string>> verilog)
    {
        if (this == Default)
        {
            return verilog;
        }

        var standard = verilog.Select(file => Path.GetFileNameWithoutExtension(file.Key))
            .Where(module => module.StartsWith($"{Text}_", StringComparison.Ordinal))
            .Distinct().ToDictionary(module => module, module => Standard + module[Text.Length..]);
        string Restored(string module, string file) => standard.GetValueOrDefault(module)
            ?? (standard.ContainsValue(module)
                ? throw FogAccelException.BadInput($"{file}: it names {module}, where the folder has {On(module)}.")
                : module);

        return
        [
            .. verilog.Select(file => KeyValuePair.Create(
                Restored(Path.GetFileNameWithoutExtension(file.Key), file.Key) + Path.GetExtension(file.Key),
                ModuleName().Replace(file.Value, match =>
                    match.Groups["name"].Success ? Restored(match.Value, file.Key) : match.Value))),
        ];
    }

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_]*\z")]
    private static partial Regex Identifier();

    [GeneratedRegex("""
        "(?:\\.|[^"\\\n])*"|\b(?:fog|FOG)_\w*
        """)]
    private static partial Regex QuoteOrName();

    [GeneratedRegex(
        """
        //.* | /\*[\s\S]*?\*/ | "(?:\\.|[^"\\\n])*"
        | \b(?<name> (?<=\bmodule\s+) \w+
                   | \w+ (?= (?>\s|//.*|/\*[\s\S]*?\*/)* \#\s*\(
                           | (?>\s|//.*|/\*[\s\S]*?\*/)+ (?!(?:if|for|case|or)\b) \w+ \s* (?:\[[^\]]*\]\s*)? \( ) )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex ModuleName();
}
