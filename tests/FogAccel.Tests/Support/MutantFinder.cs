using System.Text.RegularExpressions;

namespace FogAccel.Tests.Support;

/// <summary>Finds each operator of a Verilog file that works at run time, and gives it one fault.</summary>
internal sealed partial class MutantFinder
{
    private const int Unary = int.MaxValue;

    // From the loosest to the tightest.
    private static readonly string[][] Precedence =
    [
        ["||"], ["&&"], ["|"], ["^"], ["&"], ["==", "!="], ["<", "<=", ">", ">="], ["<<", ">>", "<<<", ">>>"],
        ["+", "-"], ["*", "/", "%"],
    ];

    private static readonly Dictionary<string, string> BinaryFaults = new()
    {
        ["<"] = "<=",
        ["<="] = "<",
        [">"] = ">=",
        [">="] = ">",
        ["=="] = "!=",
        ["!="] = "==",
        ["&&"] = "||",
        ["||"] = "&&",
        ["&"] = "|",
        ["|"] = "&",
        ["^"] = "|",
        ["+"] = "-",
        ["-"] = "+",
        ["*"] = "+",
        ["<<"] = ">>",
        ["<<<"] = ">>>",
        [">>"] = "<<",
        [">>>"] = ">>",
    };

    private static readonly Dictionary<string, string> UnaryFaults =
        new() { ["!"] = "", ["~"] = "", ["-"] = "", ["&"] = "|", ["|"] = "&" };

    private static readonly string[] Separators = [";", ",", "?", ":", "+:", "-:", "="];

    private readonly string _file;
    private readonly string _text;
    private readonly Match[] _tokens;
    private readonly HashSet<int> _assignments = [];
    private readonly HashSet<string> _loopVariables;

    private MutantFinder(string file, string text)
    {
        (_file, _text) = (file, text);
        _tokens = [.. Token().Matches(text).Where(token => !token.Groups["skipped"].Success)];
        _loopVariables = [.. LoopVariable().Matches(text).Select(match => match.Groups[1].Value)];
    }

    public static List<Mutant> In(IEnumerable<KeyValuePair<string, string>> verilog) =>
        [.. verilog.SelectMany(file => new MutantFinder(file.Key, file.Value).Find())];

    // Heads, parameters and functions of integers are worked out before the run.
    [GeneratedRegex("""
        (?<skipped> //.* | /\*[\s\S]*?\*/ | \(\*\s[^*]*\*\) | @\s*\* | `.*
            | \b(module|localparam|parameter)\b (//.*|[^;])*
            | \bfunction\b [^;(]* \(\s*input\s+integer [\s\S]*? \bendfunction\b )
        | "[^"]*" | \d*'s?[bodh][\da-fA-F_xz?]+ | [\w$]+
        | \*\* | <<< | >>> | << | >> | [<>=!]= | && | \|\| | [+-]: | \S
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();

    [GeneratedRegex(@"\bfor\s*\(\s*(\w+)")]
    private static partial Regex LoopVariable();

    private static int Nesting(string token) => token is "(" or "[" or "{" ? 1 : token is ")" or "]" or "}" ? -1 : 0;

    private IEnumerable<Mutant> Find()
    {
        // The first = or <= of a statement, outside all brackets, is its assignment.
        var (depth, assigned) = (0, false);
        foreach (var (index, token) in _tokens.Index())
        {
            depth += Nesting(token.Value);
            if (depth == 0 && !assigned && token.Value is "=" or "<=")
            {
                assigned = _assignments.Add(index);
            }

            assigned &= token.Value != ";";
        }

        return Enumerable.Range(1, _tokens.Length - 1).Except(_assignments).Select(MutantAt).OfType<Mutant>();
    }

    private Mutant? MutantAt(int index)
    {
        var token = _tokens[index];
        int? binding = Binding(index);
        if (!(binding is null ? UnaryFaults : BinaryFaults).TryGetValue(token.Value, out string? fault))
        {
            return null;
        }

        int first = binding is null ? index : Reach(index, -1, binding.Value);
        int last = Reach(index, +1, binding + 1 ?? Unary);
        var (start, end) = (_tokens[first].Index, _tokens[last].Index + _tokens[last].Length);

        // Wires named unused_ only tell the linter so.
        bool idle = Regex.IsMatch(_text[(_text.LastIndexOf(';', start) + 1)..start], @"\bunused_\w+\s*=");
        string bad = _text[start..token.Index] + fault + _text[(token.Index + token.Length)..end];
        string lead = _text[(_text.LastIndexOf('\n', start) + 1)..start].Trim();
        return idle || !_tokens[first..(last + 1)].Any(IsSignal)
            ? null
            : new Mutant(_file, start, _text[start..end], bad) { Lead = lead };
    }

    // Parameters are in capitals, and a call varies only if its arguments do.
    private bool IsSignal(Match token) =>
        char.IsLower(token.Value[0]) && !_loopVariables.Contains(token.Value)
        && _text[token.Index + token.Length] != '(';

    // Null unless the token is an operator with an operand before it.
    private int? Binding(int index)
    {
        char before = _tokens[index - 1].Value[^1];
        int level = Array.FindIndex(Precedence, operators => operators.Contains(_tokens[index].Value));
        return level >= 0 && (char.IsLetterOrDigit(before) || "_)]}\"".Contains(before)) ? level : null;
    }

    // The operand's farthest token: it ends at a separator, at its bracket, or at an operator looser than this.
    private int Reach(int index, int direction, int loosest)
    {
        for (int depth = 0, next = index + direction; ; next += direction)
        {
            string token = _tokens[next].Value;
            bool endsOperand = depth == 0
                && (Separators.Contains(token) || _assignments.Contains(next) || Binding(next) < loosest);
            depth += direction * Nesting(token);
            if (endsOperand || depth < 0)
            {
                return next - direction;
            }
        }
    }
}
