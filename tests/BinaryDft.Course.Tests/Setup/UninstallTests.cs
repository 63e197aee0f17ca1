using System.Text.RegularExpressions;

namespace BinaryDft.Course.Tests;

public sealed class UninstallTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    private ToolHome Home => new(scratch.PathOf("Zoë's home"));

    private string Entry => scratch.PathOf("jupyter", "kernels", KernelInstallation.SpecName);

    [Fact]
    public async Task TheKernelsEntryGoesWithTheKernel()
    {
        // The same names as in a real installation, but empty. Other tests and the benchmarks keep things there too.
        await new CourseSetup(new(scratch.PathOf("course")), ToolHome.Default, TextWriter.Null).JupyterAsync(
            Tool.Patience
        );
        var entries = new DirectoryInfo(ToolHome.Default.Folder).GetFileSystemInfos();
        foreach (var real in entries.Where(entry => !Regex.IsMatch(entry.Name, "^(code-server|benchmark)")))
        {
            Disk.Write(real is DirectoryInfo ? Home.PathOf(real.Name, "file") : Home.PathOf(real.Name), "");
        }

        Register(Home);

        Assert.Contains("Removed the kernel's entry", await UninstallAsync());
        Assert.False(Directory.Exists(Entry));
        Assert.False(Directory.Exists(Home.Folder));
    }

    [Fact]
    public async Task AnEntryWhoseKernelWasDeletedByHandGoesToo()
    {
        Register(Home);

        await UninstallAsync();

        Assert.False(Directory.Exists(Entry));
    }

    [Fact]
    public async Task OtherFilesAndAnotherInstallationsEntryStay()
    {
        Disk.Write(Home.PathOf("kernel-1.0.712001", "file"), "");
        Disk.Write(Home.PathOf("kernel-notes", "mine.txt"), "");
        Register(new ToolHome(Home.Folder + " too"));

        await UninstallAsync();

        Assert.Equal(["kernel-notes/mine.txt"], Disk.FilesBelow(Home.Folder));
        Assert.True(File.Exists(Path.Combine(Entry, "kernel.json")));
    }

    public void Dispose() => scratch.Dispose();

    private void Register(ToolHome home) =>
        new KernelInstallation(home, home.PathOf("front.dll"), home.PathOf("engine.dll")).WriteSpec(Entry);

    private Task<string> UninstallAsync()
    {
        var start = Tool.Command(scratch.Folder, "uninstall");
        start.Environment["BINARYDFT_HOME"] = Home.Folder;
        start.Environment["JUPYTER_DATA_DIR"] = scratch.PathOf("jupyter");
        return Tool.SucceedAsync(start);
    }
}
