using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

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
        var names = new HashSet<string>();
        Collect("BinaryDft.Interactive", names);
        foreach (
            var file in names
                .SelectMany(name => new[] { name + ".dll", name + ".xml" })
                .Where(file => File.Exists(Beside(file)))
        )
        {
            try
            {
                Disk.Write(Path.Combine(folder, file), File.ReadAllBytes(Beside(file)));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new CourseException(
                    $"Could not put {file} in {folder}. If a notebook is running, shut its kernel down first. ({error.Message})"
                );
            }
        }
    }

    private static string Beside(string file) => Path.Combine(AppContext.BaseDirectory, file);

    private static void Collect(string name, HashSet<string> names)
    {
        if (
            Provided.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal))
            || !File.Exists(Beside(name + ".dll"))
            || !names.Add(name)
        )
        {
            return;
        }

        using var file = new PEReader(File.OpenRead(Beside(name + ".dll")));
        var metadata = file.GetMetadataReader();
        foreach (var reference in metadata.AssemblyReferences)
        {
            Collect(metadata.GetString(metadata.GetAssemblyReference(reference).Name), names);
        }
    }
}
