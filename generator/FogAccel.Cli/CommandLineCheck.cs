using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace FogAccel.Cli;

/// <summary>
/// Finds the first mistake on a command line, including those that the parser accepts or reports unclearly.
/// </summary>
internal static class CommandLineCheck
{
    public static string? FaultIn(ParseResult parsed)
    {
        var results = parsed.CommandResult.Children.ToList();

        // The parser would take an unknown option for a file.
        var loose = results.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
            .Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        if (loose.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(word))
            is { } unknown)
        {
            return $"{unknown}: no such option.";
        }

        var values = results.OfType<OptionResult>()
            .SelectMany(result => result.Tokens.Select(token => FaultIn(result.Option, token.Value)));
        return values.Concat(parsed.Errors.Select(error => error.Message)).FirstOrDefault(fault => fault is not null);
    }

    // The parser would read 51,2 as 512.
    private static string? FaultIn(Option option, string value)
    {
        var type = Nullable.GetUnderlyingType(option.ValueType) ?? option.ValueType;
        var plain = CultureInfo.InvariantCulture;
        if (value == "")
        {
            return $"{option.Name}: its value is empty.";
        }

        if (type == typeof(int) && !int.TryParse(value, NumberStyles.Integer, plain, out _))
        {
            return $"{option.Name} {value}: it must be a whole number.";
        }

        if (type == typeof(double) && !double.TryParse(value, NumberStyles.Float, plain, out _))
        {
            return $"{option.Name} {value}: it must be a number, with a point before any decimals.";
        }

        return null;
    }
}
