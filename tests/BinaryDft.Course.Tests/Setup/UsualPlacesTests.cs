namespace BinaryDft.Course.Tests;

/// <summary>Each computer here is a list of files, at the paths that the programs' own installers choose.</summary>
public sealed class UsualPlacesTests
{
    private static readonly Dictionary<string, string> WindowsVariables = new()
    {
        ["PATH"] = @"C:\Windows\system32;C:\Users\Zoë K\AppData\Local\Microsoft\WindowsApps\;",
        ["USERPROFILE"] = @"C:\Users\Zoë K",
        ["LOCALAPPDATA"] = @"C:\Users\Zoë K\AppData\Local",
        ["ProgramData"] = @"C:\ProgramData",
        ["ProgramFiles"] = @"C:\Program Files",
        ["ProgramFiles(x86)"] = @"C:\Program Files (x86)",
        ["SystemRoot"] = @"C:\Windows",
    };

    private static readonly Dictionary<string, string> UnixVariables = new()
    {
        ["PATH"] = "/usr/bin:/bin",
        ["HOME"] = "/Users/zoe",
    };

    [Theory]
    [InlineData("Windows", @"C:\Users\Zoë K\miniforge3\Scripts\conda.exe", true)]
    [InlineData("Windows", @"C:\ProgramData\anaconda3\Scripts\conda.exe", true)]
    [InlineData("Windows", @"C:\Users\Zoë K\AppData\Local\micromamba\micromamba.exe", true)]
    [InlineData("Windows", @"C:\Windows\py.exe", false)]
    [InlineData("Windows", @"C:\Users\Zoë K\AppData\Local\Programs\Python\Launcher\py.exe", false)]
    [InlineData("MacOS", "/Users/zoe/miniforge3/bin/mamba", true)]
    [InlineData("MacOS", "/opt/anaconda3/bin/conda", true)]
    [InlineData("MacOS", "/Library/Frameworks/Python.framework/Versions/Current/bin/python3", false)]
    [InlineData("MacOS", "/opt/homebrew/bin/python3", false)]
    [InlineData("Linux", "/Users/zoe/.local/bin/micromamba", true)]
    [InlineData("Linux", "/opt/conda/bin/conda", true)]
    public void AnInstallerIsFoundOffThePath(string system, string program, bool isConda)
    {
        var found = Assert.Single(UsualPlaces.Installers(With(system, program)));

        Assert.Equal((program, isConda), (found.Program, found.IsConda));
    }

    [Fact]
    public void WindowsAsksItsLauncherForPythonThreeBeforeTheStoresStub()
    {
        const string Stub = @"C:\Users\Zoë K\AppData\Local\Microsoft\WindowsApps\python.exe";

        var commands = UsualPlaces
            .Installers(With("Windows", Stub, @"C:\Windows\py.exe"))
            .Select(installer => installer.Command("DIR", []))
            .Select(command => $"{command.FileName} {string.Join(' ', command.ArgumentList)}");

        Assert.Equal([@"C:\Windows\py.exe -3 -m venv DIR", $"{Stub} -m venv DIR"], commands);
    }

    [Fact]
    public void CondaComesFirstAndEachPythonGetsATurn()
    {
        string[] programs = ["/Users/zoe/miniconda3/bin/conda", "/usr/bin/python3", "/opt/homebrew/bin/python3"];

        Assert.Equal(programs, UsualPlaces.Installers(With("MacOS", programs)).Select(found => found.Program));
    }

    [Theory]
    [InlineData("Windows", @"C:\Program Files\Google\Chrome\Application\chrome.exe")]
    [InlineData("Windows", @"C:\Users\Zoë K\AppData\Local\Google\Chrome\Application\chrome.exe")]
    [InlineData("Windows", @"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe")]
    [InlineData("MacOS", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")]
    [InlineData("MacOS", "/Users/zoe/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge")]
    [InlineData("Linux", "/opt/google/chrome/chrome")]
    [InlineData("Linux", "/snap/bin/chromium")]
    public void ABrowserIsFoundOffThePath(string system, string program) =>
        Assert.Equal(program, UsualPlaces.Browser(With(system, program)));

    [Fact]
    public void ThePathWins() =>
        Assert.Equal(
            "/usr/bin/google-chrome",
            UsualPlaces.Browser(With("Linux", "/snap/bin/chromium", "/usr/bin/google-chrome"))
        );

    [Theory]
    [InlineData("Windows")]
    [InlineData("MacOS")]
    [InlineData("Linux")]
    public void ABareComputerHasNothing(string system)
    {
        var bare = With(system) with { Variable = _ => null };

        Assert.Empty(UsualPlaces.Installers(bare));
        Assert.Null(UsualPlaces.Browser(bare));
    }

    private static Computer With(string system, params string[] files)
    {
        var variables = system == "Windows" ? WindowsVariables : UnixVariables;
        return new(Enum.Parse<Platform>(system), variables.GetValueOrDefault, files.Contains);
    }
}
