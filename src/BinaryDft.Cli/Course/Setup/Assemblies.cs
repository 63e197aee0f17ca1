using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace BinaryDft.Cli;

/// <summary>The assemblies that come with the tool.</summary>
internal static class Assemblies
{
    public static string Beside(string file) => Path.Combine(AppContext.BaseDirectory, file);

    /// <summary>
    /// The names of an assembly and of all that it needs, directly or not, as their metadata give them. Those of .NET
    /// itself are not beside the tool, and so are left out, as are those that <paramref name="isProvided"/> names.
    /// </summary>
    public static IEnumerable<string> NeededBy(string root, Func<string, bool>? isProvided = null)
    {
        var needed = new SortedSet<string>(StringComparer.Ordinal);
        var waiting = new Queue<string>([root]);
        while (waiting.TryDequeue(out var name))
        {
            if (isProvided?.Invoke(name) == true || !File.Exists(Beside(name + ".dll")) || !needed.Add(name))
            {
                continue;
            }

            using var file = new PEReader(File.OpenRead(Beside(name + ".dll")));
            var metadata = file.GetMetadataReader();
            foreach (var reference in metadata.AssemblyReferences)
            {
                waiting.Enqueue(metadata.GetString(metadata.GetAssemblyReference(reference).Name));
            }
        }

        return needed;
    }
}
