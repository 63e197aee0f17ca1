using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using BinaryDft.Jupyter;

namespace BinaryDft.Course.Tests;

/// <summary>The kernel with no JupyterLab before it.</summary>
public sealed class FrontTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    [OptionalFact]
    public async Task PassesJupytersConformanceSuite()
    {
        var course = new CourseFolder(scratch.PathOf("course"));
        var kernel = await new CourseSetup(course, ToolHome.Default, TextWriter.Null).KernelAsync(Tool.Patience);
        kernel.WriteSpec(scratch.PathOf("jupyter", "kernels", KernelInstallation.SpecName));
        var suite = Path.Combine(Tool.Checkout.Root, "tests", "BinaryDft.Course.Tests", "Kernel", "conformance.py");
        var start = new ProcessStartInfo(await PythonWithSuiteAsync(), [suite]) { WorkingDirectory = course.Notebooks };
        start.Environment["JUPYTER_DATA_DIR"] = scratch.PathOf("jupyter");

        var result = await Programs.RunAsync(start, Tool.Patience);

        // The suite skips a test that has no sample, so those that ran are named here.
        Assert.True(result.Succeeded, result.Errors);
        Assert.Equal(
            "completion display_data error execute_result execute_stderr execute_stdout inspect kernel_info",
            string.Join(' ', Regex.Matches(result.Errors, @"test_(\w+) .* ok\b").Select(test => test.Groups[1]))
        );
    }

    [Fact]
    public async Task AKernelThatCannotStartSaysWhy()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;
        var connection = scratch.PathOf("connection.json");
        Disk.Write(
            connection,
            $$"""
            {
              "ip": "127.0.0.1", "shell_port": {{port}},
              "control_port": 0, "iopub_port": 0, "stdin_port": 0, "hb_port": 0
            }
            """
        );

        var result = await Programs.RunAsync(
            new(Programs.Dotnet, [typeof(Front).Assembly.Location, "no engine", connection]),
            Tool.Patience
        );

        Assert.Equal(1, result.ExitCode);
        Assert.StartsWith($"The kernel could not start. It cannot listen on port {port}:", result.Errors);
    }

    [Fact]
    public void AMessageThatIsNotSignedWithTheKeyIsIgnored()
    {
        var parent = new Message(OnControl: false, [], [], []);
        var frames = new WireFormat("one key").Write([], "execute_request", parent, new { code = "6 * 7" });

        Assert.Equal("6 * 7", new WireFormat("one key").Read(frames, onControl: false).Field("code", ""));
        Assert.Null(new WireFormat("another").Read(frames, onControl: false));
        Assert.Null(new WireFormat("one key").Read(frames[..^1], onControl: false));
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>Installs the suite once, as <c>lab</c> installs Jupyter, but beside the built tests.</summary>
    private static async Task<string> PythonWithSuiteAsync()
    {
        const string Version = "0.7.0";
        var home = new ToolHome(Path.Combine(AppContext.BaseDirectory, "conformance"));
        await home.InstallOnceAsync(Version, InstallAsync, Tool.Patience);
        return Programs.Find("python", Installer.ProgramFolders(home.PathOf(Version)));

        async Task InstallAsync()
        {
            var installer = UsualPlaces.Installers(Computer.This).First();
            var made = await installer.CreateAsync(
                home.PathOf(Version),
                [$"jupyter_kernel_test=={Version}"],
                Tool.Patience
            );
            Assert.True(made.Succeeded, made.LastLines);
        }
    }
}
