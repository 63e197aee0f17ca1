using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace BinaryDft.Course.Tests;

public sealed class InstallationTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    private ToolHome Home => new(scratch.PathOf("home"));

    [Fact]
    public async Task InstallationsThatStartTogetherRunOnceAndAFailedOneRunsAgain()
    {
        await Assert.ThrowsAsync<CourseException>(() =>
            Home.InstallOnceAsync(
                "part",
                () =>
                {
                    Disk.Write(Home.PathOf("part", "half"), "");
                    throw new CourseException("cut short");
                },
                Tool.Patience
            )
        );

        var runs = 0;
        await Task.WhenAll(
            Enumerable
                .Range(0, 3)
                .Select(_ =>
                    Home.InstallOnceAsync(
                        "part",
                        () =>
                        {
                            Interlocked.Increment(ref runs);
                            return Task.Delay(300);
                        },
                        Tool.Patience
                    )
                )
        );

        Assert.Equal(1, runs);
        Assert.False(File.Exists(Home.PathOf("part", "half")));
    }

    [Fact]
    public async Task WithNothingToInstallJupyterWithItSaysWhatToGet()
    {
        // Files of the right names that cannot run, like a version manager's stubs.
        foreach (var stub in new[] { JupyterInstallation.Lab, JupyterInstallation.Convert, "conda" })
        {
            Disk.Write(scratch.PathOf(OperatingSystem.IsWindows() ? stub + ".exe" : stub), "");
        }

        var error = await Assert.ThrowsAsync<CourseException>(() =>
            JupyterInstallation.EnsureAsync(Home, WithOnly(scratch.Folder), TextWriter.Null, Tool.Patience)
        );
        Assert.Matches("(?s)python3-venv.*micromamba.*conda failed", error.Message);
    }

    [Fact]
    public async Task AJupyterOnThePathIsUsedAsItIs()
    {
        var installed = await JupyterInstallation.EnsureAsync(
            ToolHome.Default,
            Computer.This,
            TextWriter.Null,
            Tool.Patience
        );
        var lab = installed.Command(JupyterInstallation.Lab, []);

        var found = await JupyterInstallation.EnsureAsync(
            Home,
            Computer.This with
            {
                Variable = name => name == "PATH" ? lab.Environment["PATH"] : null,
            },
            TextWriter.Null,
            Tool.Patience
        );

        Assert.Equal(lab.FileName, found.Command(JupyterInstallation.Lab, []).FileName);
        Assert.False(Directory.Exists(Home.PathOf("jupyter-4.6.4")));
    }

    [Fact]
    public async Task SetupRegistersTheKernelAndLeavesAnotherProgramsAlone()
    {
        var start = Tool.Command(scratch.Folder, "setup", "course");
        start.Environment["JUPYTER_DATA_DIR"] = scratch.PathOf("jupyter");
        var spec = scratch.PathOf("jupyter", "kernels", ".net-csharp", "kernel.json");

        await Tool.SucceedAsync(start);
        var command = JsonNode.Parse(File.ReadAllText(spec))["argv"].AsArray().Select(part => (string)part).ToList();
        Assert.EndsWith("BinaryDft.Jupyter.dll", command[1]);
        Assert.All(command.Take(3), file => Assert.True(File.Exists(file), file));
        Assert.True(File.Exists(scratch.PathOf("course", "notebooks", ".lib", "BinaryDft.Interactive.dll")));

        const string Theirs = """{ "argv": ["dotnet", "interactive", "jupyter"] }""";
        File.WriteAllText(spec, Theirs);
        Assert.Matches("Kept your own.*other machines", await Tool.SucceedAsync(start));
        Assert.Equal(Theirs, File.ReadAllText(spec));
    }

    [Theory]
    [InlineData("lab --port 70000", "between 1 and 65535")]
    [InlineData("lab --port TAKEN", "Cannot use port")]
    [InlineData("lab site/index.html", "is a file")]
    [InlineData("book --out site", "not a BinaryDft book")]
    [InlineData("book --out site/index.html", "is a file")]
    [InlineData("book --out book --only nothing", "No notebook's name starts with 'nothing'")]
    [InlineData("book --out book --only torn", "torn.ipynb is not a notebook")]
    public async Task BadInputGetsAMessageAndExitCodeTwo(string arguments, string message)
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        Disk.Write(scratch.PathOf("site", "index.html"), "my own page");
        Disk.Write(scratch.PathOf("notebooks", "torn.ipynb"), "{ \"cells\": [");

        var result = await Tool.RunAsync(
            scratch.Folder,
            arguments.Replace("TAKEN", $"{((IPEndPoint)taken.LocalEndpoint).Port}").Split(' ')
        );

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(message, result.Errors);
        Assert.DoesNotContain("   at ", result.Errors);
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>A computer with no programs but those in one folder.</summary>
    private static Computer WithOnly(string folder) =>
        Computer.This with
        {
            Variable = name => name == "PATH" ? folder : null,
            FileExists = file => Path.GetDirectoryName(file) == folder && File.Exists(file),
        };
}
