namespace BinaryDft.Cli;

/// <summary>
/// Puts in place whatever the notebooks of a course need and is missing. With nothing missing it uses no network.
/// </summary>
internal sealed class CourseSetup(CourseFolder course, ToolHome home, TextWriter log)
{
    /// <summary>
    /// The notebooks, the library beside them, the kernel and the packages: all that an editor needs.
    /// </summary>
    public async Task<KernelInstallation> KernelAsync(CancellationToken cancellation)
    {
        course.LayOut(CourseFolder.Carried, log);
        NotebookLibrary.CopyTo(course.Library);
        var kernel = await KernelInstallation.EnsureAsync(home, log, cancellation);
        await kernel.FetchPackagesAsync(CarriedCode(), log, cancellation);
        UserKernelSpec.Renew(kernel, home);
        return kernel;
    }

    /// <summary>All of <see cref="KernelAsync"/>, and a Jupyter that knows the kernel.</summary>
    public async Task<JupyterInstallation> JupyterAsync(CancellationToken cancellation)
    {
        var kernel = await KernelAsync(cancellation);
        var jupyter = await JupyterInstallation.EnsureAsync(home, Computer.This, log, cancellation);
        jupyter.Configure(kernel);
        return jupyter;
    }

    /// <summary>
    /// The course as it ships: a package that a reader adds or misspells must not keep the others from starting
    /// offline.
    /// </summary>
    private static IEnumerable<string> CarriedCode() =>
        CourseFolder
            .Carried.NotebookFiles.SelectMany(file => Notebook.Load(file).CodeCells)
            .Select(cell => cell.Source)
            .Append(File.ReadAllText(CourseFolder.Carried.SetupScript));
}
