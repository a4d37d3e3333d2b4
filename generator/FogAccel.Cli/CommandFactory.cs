using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using FogAccel.Model.Settings;

namespace FogAccel.Cli;

/// <summary>Helpers for defining commands and options, so that all have the same help and error style.</summary>
internal static class CommandFactory
{
    /// <summary>A command whose <c>--help</c> ends with an example.</summary>
    public static Command Create(string name, string description, string example, params IEnumerable<Symbol> symbols)
    {
        var command = new Command(name, description) { new HelpOption { Action = new HelpWithExample(example) } };
        foreach (var symbol in symbols)
        {
            if (symbol is Option option)
            {
                command.Add(option);
            }
            else
            {
                command.Add((Argument)symbol);
            }
        }

        return command;
    }

    /// <summary>A required <c>--out</c>.</summary>
    public static Option<string> Out(string helpName, string description) =>
        new("--out") { Description = description, HelpName = helpName, Required = true };

    /// <summary>An option that takes a member of an enum by its name in lower case, and by no number.</summary>
    public static Option<T> Choice<T>(string name, string description, T defaultValue)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>()
            .ToDictionary(choice => Key.SnakeCase($"{choice}"), StringComparer.OrdinalIgnoreCase);
        return new Option<T>(name)
        {
            Description = description,
            HelpName = string.Join('|', choices.Keys),
            DefaultValueFactory = _ => defaultValue,
            CustomParser = result =>
            {
                if (!choices.TryGetValue(result.Tokens[0].Value, out var choice))
                {
                    string allowed = string.Join(", ", choices.Keys);
                    result.AddError($"{name} {result.Tokens[0].Value}: it must be one of {allowed}.");
                }

                return choice;
            },
        };
    }

    /// <summary>Sets a synchronous action that still gets the cancellation token for Ctrl-C.</summary>
    public static void SetBlockingAction(this Command command, Action<ParseResult, CancellationToken> run) =>
        command.SetAction((parsed, cancellation) =>
        {
            run(parsed, cancellation);
            return Task.CompletedTask;
        });

    public static string FullName(this Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{parent.FullName()} {command.Name}" : "fogaccel";

    private sealed class HelpWithExample(string example) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int status = new HelpAction().Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.WriteLine($"Example:\n  {example}");
            return status;
        }
    }
}
