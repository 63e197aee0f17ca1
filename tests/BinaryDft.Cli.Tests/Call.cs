using System.Text;
using System.Text.Json;

namespace BinaryDft.Cli.Tests;

/// <summary>One run of the command, inside the test's process.</summary>
internal sealed record Call(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public static string Beside(string path) => Path.Combine(AppContext.BaseDirectory, path);

    public static Call Run(params string[] arguments) => WithInput("", arguments);

    public static Call WithInput(string input, params string[] arguments)
    {
        var output = new StringWriter();
        var error = new StringWriter();
        var terminal = new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error);
        return new Call(
            CommandLine.RunAsync(arguments, terminal).GetAwaiter().GetResult(),
            output.ToString(),
            error.ToString()
        );
    }

    /// <summary>
    /// Runs a line whose words are split at spaces, where a word that starts with data/ is an example file.
    /// </summary>
    public static Call Line(string line) =>
        Run([
            .. line.Split(' ').Select(word => word.StartsWith("data/", StringComparison.Ordinal) ? Beside(word) : word),
        ]);

    public string Text(string field) => Json.GetProperty(field).GetString();

    public string[] Texts(string field) =>
        [.. Json.GetProperty(field).EnumerateArray().Select(item => item.GetString())];

    public void AssertRefused(string cause)
    {
        Assert.Equal((2, ""), (ExitCode, Output));
        Assert.Contains(cause, Error);
        Assert.DoesNotContain("Exception", Error);
    }
}
