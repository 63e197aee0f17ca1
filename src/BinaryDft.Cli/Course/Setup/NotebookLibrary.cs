using BinaryDft.Interactive;

namespace BinaryDft.Cli;

/// <summary>
/// The copy of the library that notebooks load. Windows locks a loaded file, so they must not load the build's own.
/// </summary>
internal static class NotebookLibrary
{
    /// <summary>
    /// The kernel has these already, or setup.dib takes them from NuGet. A second copy of FSharp.Core breaks every
    /// chart.
    /// </summary>
    private static readonly string[] Provided =
    [
        "FSharp.Core",
        "Newtonsoft.Json",
        "Microsoft.DotNet.Interactive",
        "Plotly.NET",
        "DynamicObj",
        "Giraffe",
        "MathNet.Numerics",
    ];

    /// <summary>Copies BinaryDft.Interactive and all that it needs, with the documentation that editors show.</summary>
    public static void CopyTo(string folder)
    {
        Disk.Write(Path.Combine(folder, ChartHtml.ScriptFile), ChartHtml.Script());
        Notices.CopyInto(folder);
        var names = Assemblies.NeededBy("BinaryDft.Interactive", IsProvided);
        var files = names.SelectMany(name => new[] { name + ".dll", name + ".xml" });
        foreach (var file in files.Where(file => File.Exists(Assemblies.Beside(file))))
        {
            try
            {
                Disk.Write(Path.Combine(folder, file), File.ReadAllBytes(Assemblies.Beside(file)));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new CourseException(
                    $"Could not put {file} in {folder}. "
                        + $"If a notebook is running, shut its kernel down first. ({error.Message})"
                );
            }
        }
    }

    private static bool IsProvided(string name) =>
        Provided.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal));
}
