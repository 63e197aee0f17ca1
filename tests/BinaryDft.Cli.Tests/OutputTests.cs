using System.Diagnostics;
using BinaryDft.Tests;

namespace BinaryDft.Cli.Tests;

/// <summary>--out reaches the file that the system would, and no other.</summary>
public sealed class OutputTests : IDisposable
{
    private static readonly string Spectrum = Call.Line("forward 0110 --band 1").Output;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [UnixFact]
    public void ALinkIsFollowedFromTheFolderThatReallyHoldsIt()
    {
        var link = LinkThroughALinkedFolder("out.txt");
        var unrelated = scratch.Write("home/results/out.txt", "unrelated");
        foreach (var name in (string[])[link, scratch["home/proj/../results/out.txt"]])
        {
            var meant = scratch.Write("store/results/out.txt", "old");
            Assert.Equal(0, Forward(name).ExitCode);
            Assert.Equal(Spectrum, File.ReadAllText(meant));
            Assert.Equal("unrelated", File.ReadAllText(unrelated));
            Assert.Equal(4, SpectrumFile.Load(name).Length);
        }
    }

    [UnixFact]
    public void NoLinkGetsPastTheGuardForTheInput()
    {
        var link = LinkThroughALinkedFolder("in.csv");
        var input = scratch.Write("store/results/in.csv", Spectrum);
        Call.Run("invert", input, "--out", link).AssertRefused("replace the input");
        Call.Run("invert", link, "--out", input).AssertRefused("replace the input");
        Call.Run("invert", scratch["home/proj/../results/in.csv"], "--out", input).AssertRefused("replace the input");
        Assert.Equal(Spectrum, File.ReadAllText(input));
    }

    [UnixFact]
    public void NoLinkGetsPastTheGuardForNotebooks()
    {
        var link = LinkThroughALinkedFolder("mine.ipynb");
        var notebook = scratch.Write("store/results/mine.ipynb", "{}");
        Forward(link).AssertRefused("notebook");
        Assert.Equal("{}", File.ReadAllText(notebook));
    }

    [UnixFact]
    public void ErrorsNameTheUsersFile()
    {
        File.CreateSymbolicLink(scratch["loop"], "loop");
        Forward(scratch["loop"]).AssertRefused($"{scratch["loop"]} lead round");
        File.CreateSymbolicLink(scratch["astray"], "missing/a.txt");
        Forward(scratch["astray"]).AssertRefused($"{scratch["astray"]}: its folder does not exist");
        var tooLong = Forward(scratch[new string('a', 300)]);
        tooLong.AssertRefused(new string('a', 300));
        Assert.DoesNotContain(".tmp", tooLong.Error);
    }

    [UnixFact]
    public async Task StandardOutputAndPipesAreWrittenToAndNotReplaced()
    {
        const string Script = """
            set -e
            tool=$0
            forward() { dotnet "$tool" forward 0110 --band 1 --out "$1"; }
            echo old > appended
            forward /dev/stdout >> appended
            { echo before; forward /dev/fd/1; echo after; } > shared
            mkfifo pipe
            cat pipe > piped &
            forward pipe
            test -p pipe
            wait
            """;
        var start = new ProcessStartInfo("sh", ["-c", Script, Call.Beside("BinaryDft.Cli.dll")])
        {
            WorkingDirectory = scratch.Folder,
        };
        using var shell = Process.Start(start);
        try
        {
            await shell.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
        }
        finally
        {
            shell.Kill(entireProcessTree: true);
        }

        Assert.Equal(0, shell.ExitCode);
        Assert.Equal($"old\n{Spectrum}", File.ReadAllText(scratch["appended"]));
        Assert.Equal($"before\n{Spectrum}after\n", File.ReadAllText(scratch["shared"]));
        Assert.Equal(Spectrum, File.ReadAllText(scratch["piped"]));
    }

    private static Call Forward(string output) => Call.Run("forward", "0110", "--band", "1", "--out", output);

    /// <summary>home/proj → ../store/proj, and in it latest.txt → ../results/NAME.</summary>
    private string LinkThroughALinkedFolder(string name)
    {
        foreach (var folder in (string[])["home/results", "store/results", "store/proj"])
        {
            Directory.CreateDirectory(scratch[folder]);
        }

        Directory.CreateSymbolicLink(scratch["home/proj"], "../store/proj");
        File.CreateSymbolicLink(scratch["store/proj/latest.txt"], $"../results/{name}");
        return scratch["home/proj/latest.txt"];
    }
}
