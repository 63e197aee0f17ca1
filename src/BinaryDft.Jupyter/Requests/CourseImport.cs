using System.Text.RegularExpressions;

namespace BinaryDft.Jupyter;

/// <summary>
/// The line that loads the course's library. The engine looks for setup.dib only in the notebook's own folder.
/// </summary>
internal static partial class CourseImport
{
    private const string Script = "setup.dib";

    /// <summary>Whether the cell imports the set-up script, by any path.</summary>
    public static bool IsSetUp(string code) => AnyImport().IsMatch(code);

    /// <summary>Whether the cell loads the library, by the script or as a package.</summary>
    public static bool LoadsLibrary(string code) =>
        IsSetUp(code) || code.Contains("BinaryDft.Interactive", StringComparison.Ordinal);

    public static bool IsInCourse(string folder) => PathToScript(folder) is not null;

    /// <summary>
    /// The cell, with <c>#!import setup.dib</c> pointing at the course around <paramref name="folder"/>.
    /// </summary>
    public static string Resolve(string code, string folder) =>
        BareImport().Replace(code, line => PathToScript(folder) is { } path ? $"#!import {path}" : line.Value);

    /// <summary>It is a relative path, so that no character of a folder's name needs quoting.</summary>
    private static string? PathToScript(string folder)
    {
        var up = "";
        for (var here = new DirectoryInfo(folder); here is not null; here = here.Parent)
        {
            string[] places = [Script, $"notebooks/{Script}"];
            if (places.FirstOrDefault(place => File.Exists(Path.Combine(here.FullName, place))) is { } found)
            {
                return up + found;
            }

            up += "../";
        }

        return null;
    }

    [GeneratedRegex("""^[ \t]*#!import[ \t]+"?setup\.dib"?(?=[ \t\r]*$)""", RegexOptions.Multiline)]
    private static partial Regex BareImport();

    [GeneratedRegex(@"^[ \t]*#!import[ \t].*\bsetup\.dib", RegexOptions.Multiline)]
    private static partial Regex AnyImport();
}
