using System.Diagnostics;
using System.IO.Compression;

namespace BinaryDft.Course.Tests;

/// <summary>
/// A clone of the last commit in a path with spaces, and the packages made from it, for use outside any checkout.
/// </summary>
public sealed class PackedClone : IDisposable
{
    /// <summary>A version of the tests' own, so that no package restored earlier can stand in for these.</summary>
    public const string Version = "1.0.9999";

    private readonly ScratchFolder scratch = new();
    private Task<string> clone;
    private Task<string> feed;

    public Task<string> CloneAsync() => clone ??= MakeCloneAsync();

    public Task<string> FeedAsync() => feed ??= PackAsync();

    public string EmptyFolder(string name) => Directory.CreateDirectory(scratch.PathOf(name)).FullName;

    /// <summary>Restores into a folder of the test's own, reading what the user's has already.</summary>
    public ProcessStartInfo Isolated(ProcessStartInfo start, string folder)
    {
        start.WorkingDirectory = folder;
        start.Environment["NUGET_FALLBACK_PACKAGES"] = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        start.Environment["NUGET_PACKAGES"] = scratch.PathOf("restored");
        // A build server would outlive the test, holding its output open. The analyzers have seen this code already.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["RunAnalyzers"] = "false";
        return start;
    }

    public Task<string> DotnetAsync(string folder, params string[] arguments) =>
        Tool.SucceedAsync(Isolated(new(Programs.Dotnet, arguments), folder));

    public void Dispose() => scratch.Dispose();

    private async Task<string> MakeCloneAsync()
    {
        var folder = scratch.PathOf("my clone of", "Binary Dft");
        await Tool.SucceedAsync(new("git", ["clone", "--depth=1", new Uri(Tool.Checkout.Root).AbsoluteUri, folder]));
        return folder;
    }

    private async Task<string> PackAsync()
    {
        await DotnetAsync(await CloneAsync(), "pack", $"-p:PackageVersion={Version}");
        return Path.Combine(await CloneAsync(), "artifacts", "packages");
    }
}

public sealed class PackageTests(PackedClone packed) : IClassFixture<PackedClone>
{
    private const string Shortest = "playground";

    [OptionalFact]
    public async Task TheFirstCommandWorksInACloneWithSpacesInItsPath()
    {
        var clone = await packed.CloneAsync();
        string[] command = ["run", "--project", "src/BinaryDft.Cli", "-c", "Release", "--", "lab"];
        using (var lab = await RunningLab.StartAsync(packed.Isolated(new(Programs.Dotnet, command), clone)))
        {
            await using var kernel = await JupyterKernel.StartAsync(lab);
            await kernel.RunAsync(Samples.Setup);
            Assert.Contains("<binarydft-chart", await kernel.RunAsync(Samples.Chart));
        }

        Assert.Empty(await Tool.SucceedAsync(new("git", ["-C", clone, "status", "--porcelain"])));
    }

    [OptionalTheory]
    [InlineData("BinaryDft")]
    [InlineData("BinaryDft.Interactive")]
    [InlineData("BinaryDft.Cli")]
    public async Task PackageHasDocumentationSymbolsReadmeAndLicence(string name)
    {
        var stem = Path.Combine(await packed.FeedAsync(), $"{name}.{PackedClone.Version}");
        using ZipArchive package = ZipFile.OpenRead(stem + ".nupkg"),
            symbols = ZipFile.OpenRead(stem + ".snupkg");
        Assert.Subset(
            package.Entries.Select(entry => entry.Name).ToHashSet(),
            new HashSet<string> { name + ".dll", name + ".xml", "README.md", "LICENSE" }
        );
        Assert.Contains(symbols.Entries, entry => entry.Name == name + ".pdb");
        using var manifest = new StreamReader(package.GetEntry(name + ".nuspec").Open());
        Assert.Contains("<license type=\"expression\">MIT</license>", await manifest.ReadToEndAsync());
    }

    [OptionalFact]
    public async Task AConsoleProjectInverts()
    {
        var folder = packed.EmptyFolder("console");
        Disk.Write(
            Path.Combine(folder, "Trial.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreAdditionalProjectSources>{await packed.FeedAsync()}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="BinaryDft" Version="{PackedClone.Version}" /></ItemGroup>
            </Project>
            """
        );
        Disk.Write(
            Path.Combine(folder, "Program.cs"),
            "using BinaryDft; System.Console.Write(Models.A.Spectrum(band: 1).Rounded(digits: 8).Invert().Vector);"
        );

        Assert.EndsWith(Models.A.ToString(), await packed.DotnetAsync(folder, "run"));
    }

    [OptionalFact]
    public async Task ABlankNotebookGetsCardsAndChartsFromThePackage()
    {
        var folder = packed.EmptyFolder("blank");
        var references = Cell.Code($"#i \"nuget:{await packed.FeedAsync()}\"\n#r \"nuget: BinaryDft.Interactive\"");
        var path = Samples.Add(
            folder,
            "blank",
            references,
            Cell.Code("Models.A.Spectrum(2).Invert()"),
            Cell.Code(Samples.Chart)
        );
        var setup = new CourseSetup(new CourseFolder(packed.EmptyFolder("set up")), ToolHome.Default, TextWriter.Null);
        var jupyter = await setup.JupyterAsync(Tool.Patience);
        var execute = jupyter.Command(JupyterInstallation.Convert, [path, "--execute", "--inplace"]);

        // A Jupyter of the user's own has the kernel but not the renderer, so the chart script must be in the notebook.
        var usersJupyter = packed.EmptyFolder("jupyter");
        var kernel = await setup.KernelAsync(Tool.Patience);
        kernel.WriteSpec(Path.Combine(usersJupyter, "kernels", KernelInstallation.SpecName));
        execute.Environment["JUPYTER_PATH"] = usersJupyter;
        await Tool.SucceedAsync(packed.Isolated(execute, folder));

        var cells = Notebook.Load(path).Cells;
        Assert.Contains("plotly.js v", cells[0].Json["outputs"].ToJsonString());
        Assert.DoesNotContain("extension.dib", cells[0].Json["outputs"].ToJsonString());
        Assert.Contains("binarydft-card", Assert.Single(cells[1].Outputs).Html);
        Assert.True(Assert.Single(cells[2].Outputs).IsChart);
    }

    [OptionalFact]
    public async Task TheInstalledToolLaysOutTheCourseAndKeepsAChangedFile()
    {
        var tools = packed.EmptyFolder("tools");
        var course = new CourseFolder(packed.EmptyFolder("a lecture"));
        await packed.DotnetAsync(
            tools,
            "tool",
            "install",
            "BinaryDft.Cli",
            "--version",
            PackedClone.Version,
            "--tool-path",
            tools,
            "--source",
            await packed.FeedAsync()
        );
        ProcessStartInfo Command(params string[] arguments) =>
            new(Programs.Find("binarydft", [tools]), arguments)
            {
                WorkingDirectory = course.Root,
                Environment = { ["DOTNET_ROOT"] = Programs.DotnetRoot },
            };

        await Tool.SucceedAsync(Command("book", "--out", "book", "--only", Shortest));
        Assert.Equal(new CourseFolder(await packed.CloneAsync()).Files.Order(), course.Files.Order());
        Assert.Contains("<binarydft-chart", File.ReadAllText(Path.Combine(course.Root, "book", Shortest + ".html")));
        Assert.True(File.Exists(Path.Combine(course.Root, "book", "assets", "mathjax", "tex-svg-full.js")));

        await LecturersLesson.WriteAndHandOutAsync(course, Command);
        var index = File.ReadAllText(Path.Combine(course.Root, "book", "index.html"));
        Assert.Matches($"(?s){LecturersLesson.Name}.html.*{Shortest}.html", index);
        Assert.True(File.Exists(Path.Combine(course.Root, "book", "assets", Notices.FolderName, Notices.Index)));

        Samples.Add(course.Root, Shortest, Samples.Markdown("My own work"));
        Directory.Delete(Path.Combine(course.Root, "data"), recursive: true);
        using var lab = await RunningLab.StartAsync(Command("lab"));
        Assert.Contains(
            "My own work",
            await lab.Client.GetStringAsync(lab.Address($"api/contents/notebooks/{Shortest}.ipynb"))
        );
        Assert.NotEmpty(Disk.FilesBelow(Path.Combine(course.Root, "data")));
    }
}
