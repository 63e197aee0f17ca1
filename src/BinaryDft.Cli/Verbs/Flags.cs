using System.CommandLine;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Running;

namespace BinaryDft.Cli;

/// <summary>
/// Flags hold text, which the library's <see cref="Setting"/> reads: a flag then means what the same header line means,
/// in any culture, and a bad one gets a message that names it.
/// </summary>
internal static class Flags
{
    public static Option<string?> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string?> Variable() =>
        new("--variable", "--sheet")
        {
            HelpName = "NAME",
            Description = "The variable of a .mat or .npz file, or several as in f,X; or the sheet of a workbook.",
        };

    public static Option<bool> Json() => Switch("--json", "Print the result as JSON.");

    public static Option<string?> TimeLimit() =>
        Text("--time-limit", "SECONDS", "Stop after this long and report the best so far. Default: 30.");

    public static Option<string?> Budget() =>
        Text(
            "--budget",
            "WORK",
            "Stop after this much work, about a nanosecond a unit, which gives the same answer on any number of cores."
        );

    public static Option<string?> SearchSeed() =>
        Text("--seed", "K", "The seed of the search's random choices. Default: 0.");

    public static Command With(this Command verb, params IEnumerable<Option> flags)
    {
        foreach (var flag in flags)
        {
            verb.Add(flag);
        }

        return verb;
    }

    public static bool Has(this ParseResult given, Option flag) => given.GetResult(flag) is { Implicit: false };

    public static int? Whole(this ParseResult given, Option<string?> flag) =>
        given.Value(flag, text => Setting.Whole(text, $"value of {flag.Name}"));

    public static double? Number(this ParseResult given, Option<string?> flag) =>
        given.Value(flag, text => Setting.Number(text, $"value of {flag.Name}"));

    public static T? Value<T>(this ParseResult given, Option<string?> flag, Func<string, T> read)
        where T : struct => given.GetValue(flag) is { } text ? read(text) : null;

    public static T? Object<T>(this ParseResult given, Option<string?> flag, Func<string, T> read)
        where T : class => given.GetValue(flag) is { } text ? read(text) : null;

    /// <summary>The limits of a run that lasts for the time that <paramref name="timeLimit"/> gives.</summary>
    public static RunOptions RunFor(this ParseResult given, Option<string?> timeLimit)
    {
        // Ten days is as good as no limit, and within what every timer takes.
        const double LongestSeconds = 864_000;
        return given.Number(timeLimit) is { } seconds
            ? new RunOptions
            {
                TimeLimit = TimeSpan.FromSeconds(
                    Math.Clamp(Require.Positive(seconds, "time limit (--time-limit)"), 1e-6, LongestSeconds)
                ),
            }
            : new RunOptions();
    }

    public static void RefuseTogether(this ParseResult given, params IEnumerable<Option> flags)
    {
        if (flags.Where(given.Has).ToArray() is [var first, var second, ..])
        {
            throw Require.Failure($"Give {first.Name} or {second.Name}, not both.");
        }
    }
}
