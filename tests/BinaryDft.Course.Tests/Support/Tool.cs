using System.Diagnostics;

namespace BinaryDft.Course.Tests;

/// <summary>The built command, run as a user runs it.</summary>
internal static class Tool
{
    /// <summary>The clone that these tests were built in.</summary>
    public static CourseFolder Checkout { get; } = CourseAround(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>
    /// Ends a wait that would otherwise never end. It is far beyond what anything takes, and measures nothing.
    /// </summary>
    public static CancellationToken Patience => new CancellationTokenSource(TimeSpan.FromMinutes(6)).Token;

    public static ProcessStartInfo Command(string folder, params string[] arguments) =>
        new(Programs.Dotnet, [typeof(CourseVerbs).Assembly.Location, .. arguments]) { WorkingDirectory = folder };

    public static Task<ProgramResult> RunAsync(string folder, params string[] arguments) =>
        Programs.RunAsync(Command(folder, arguments), Patience);

    /// <summary>Runs a program that must succeed, and returns its standard output.</summary>
    public static async Task<string> SucceedAsync(ProcessStartInfo start)
    {
        var result = await Programs.RunAsync(start, Patience);
        Assert.True(
            result.Succeeded,
            $"{start.FileName} {string.Join(' ', start.ArgumentList)}\n{result.Output}\n{result.Errors}"
        );
        return result.Output;
    }

    public static async Task UntilAsync(Func<bool> condition)
    {
        var patience = Patience;
        while (!condition())
        {
            await Task.Delay(100, patience);
        }
    }

    private static CourseFolder CourseAround(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "BinaryDft.sln"))
            ? new(folder.FullName)
            : CourseAround(folder.Parent);
}
