using System.CommandLine;

namespace BinaryDft.Cli;

/// <summary>The command's verbs, and its exit codes.</summary>
internal static class CommandLine
{
    public const int Success = 0;

    /// <summary>A verdict other than unique and likely.</summary>
    public const int NotConfident = 1;

    public const int BadInput = 2;

    public static async Task<int> RunAsync(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Recover binary vectors and images from a few Fourier coefficients.");
        foreach (
            var verb in (Command[])
                [
                    new ForwardVerb(terminal).Command,
                    new InvertVerb(terminal).Command,
                    new RestoreVerb(terminal).Command,
                    new AnalyzeVerb(terminal).Command,
                    .. CourseVerbs.All(),
                ]
        )
        {
            root.Add(verb);
        }

        // Without the replacer, a file whose name starts with @ is a file and not a list of more arguments.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count == 0 || arguments.Length == 0)
        {
            var code = await parsed.InvokeAsync(
                new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error }
            );
            return parsed.Errors.Count == 0 ? code : BadInput;
        }

        foreach (var error in parsed.Errors)
        {
            terminal.Error.WriteLine(error.Message);
        }

        var command = parsed.CommandResult.Command;
        terminal.Error.WriteLine($"See 'binarydft {(command == root ? "" : command.Name + " ")}--help'.");
        return BadInput;
    }

    /// <summary>Gives a verb its action, with a message and exit code 2 for whatever the user can put right.</summary>
    public static Command Does(this Command verb, Func<ParseResult, int> action)
    {
        verb.SetAction(given =>
        {
            try
            {
                return action(given);
            }
            catch (Exception error)
                when (error
                        is ArgumentException
                            or FormatException
                            or IOException
                            or UnauthorizedAccessException
                            or OutOfMemoryException
                )
            {
                given.InvocationConfiguration.Error.WriteLine(
                    error is OutOfMemoryException ? "There is not enough memory for this input." : error.Message
                );
                return BadInput;
            }
        });
        return verb;
    }
}
