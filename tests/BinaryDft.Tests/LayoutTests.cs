using System.Text.RegularExpressions;

namespace BinaryDft.Tests;

/// <summary>The library's folders are layers, as docs/architecture.md says.</summary>
public partial class LayoutTests
{
    private const int Margin = 120;

    private static readonly string[] Layers =
    [
        "Running",
        "Numerics",
        "Signals",
        "Fourier",
        "Model",
        "Search",
        "Uniqueness",
        "Stability",
        "Verdicts",
        "Methods",
        "Restoration",
        "Files",
        "Hosting",
    ];

    private static readonly string Repository = FindRepository();
    private static readonly Source[] Library = [.. SourcesUnder("src/BinaryDft").Select(Source.Read)];

    [Fact]
    public void EveryFolderIsALayer() => Assert.All(Library, file => Assert.Contains(file.Folders[0], Layers));

    [Fact]
    public void PublicTypesShareOneNamespaceAndInternalTypesTakeTheirFolders()
    {
        static string Expected(Source file) =>
            file.IsPublic ? "BinaryDft" : "BinaryDft.Internal." + string.Join('.', file.Folders);

        Assert.Empty(Library.Where(file => file.Namespace != Expected(file)).Select(file => file.Name));
    }

    [Fact]
    public void AFolderUsesOnlyTheFoldersBeforeIt()
    {
        static int Rank(Source file) => Array.IndexOf(Layers, file.Folders[0]);

        Assert.Empty(Uses((user, used) => Rank(used) > Rank(user)));
    }

    [Fact]
    public void NoMethodUsesAnotherMethodsFolder()
    {
        static bool IsMethod(Source file) => file.Folders is ["Methods", not "Comparison", ..];

        Assert.Empty(Uses((user, used) => IsMethod(user) && IsMethod(used) && user.Folders[1] != used.Folders[1]));
    }

    /// <summary>The formatter wraps code, but neither comments nor strings.</summary>
    [Fact]
    public void NoLinePassesTheMargin() =>
        Assert.Empty(
            SourcesUnder("src")
                .Concat(SourcesUnder("tests"))
                .Where(path => File.ReadLines(path).Any(line => line.Length > Margin))
                .Select(Path.GetFileName)
        );

    /// <summary>Each place where a file names a type of a file that is forbidden to it.</summary>
    private static IEnumerable<string> Uses(Func<Source, Source, bool> isForbidden) =>
        from user in Library
        from used in Library
        where isForbidden(user, used) && user.Sees(used)
        from type in used.Types
        where user.Mentions(type)
        select $"{user.Name} uses {type}";

    private static IEnumerable<string> SourcesUnder(string folder) =>
        Directory
            .EnumerateFiles(Path.Combine(Repository, folder), "*.cs", SearchOption.AllDirectories)
            .Where(path => !Parts(Path.GetRelativePath(Repository, path)).Any(part => part is "bin" or "obj"));

    private static string[] Parts(string path) => path.Split(Path.DirectorySeparatorChar);

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "BinaryDft.sln")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }

    private sealed partial record Source(string Name, string[] Folders, string Code)
    {
        private readonly HashSet<string> names = [.. TypeUse().Matches(Code).Select(match => match.Value)];

        public string Namespace { get; } = NamespaceLine().Match(Code).Groups[1].Value;

        public string[] Types { get; } = [.. Declaration().Matches(Code).Select(match => match.Groups[1].Value)];

        public bool IsPublic => Code.Contains("\npublic ", StringComparison.Ordinal);

        public static Source Read(string path)
        {
            string[] parts = Parts(Path.GetRelativePath(Path.Combine(Repository, "src", "BinaryDft"), path));
            return new(parts[^1], parts[..^1], CommentOrText().Replace(File.ReadAllText(path), ""));
        }

        public bool Sees(Source other) =>
            $"{Namespace}.".StartsWith($"{other.Namespace}.", StringComparison.Ordinal)
            || Code.Contains($"using {other.Namespace};", StringComparison.Ordinal);

        public bool Mentions(string type) => names.Contains(type) && !Types.Contains(type);

        [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
        private static partial Regex NamespaceLine();

        [GeneratedRegex(@"^\w[\w ]*? (?:class|struct|enum|interface|record(?: struct)?) (\w+)", RegexOptions.Multiline)]
        private static partial Regex Declaration();

        /// <summary>A name where a type can stand: after <c>new</c>, or before a member or a variable.</summary>
        [GeneratedRegex(@"(?<=new (BinaryDft\.)?)[A-Z]\w*|(?<=[^.\w]|BinaryDft\.)[A-Z]\w*(?=\.[A-Z]|>|(\?|\[\])? \w)")]
        private static partial Regex TypeUse();

        [GeneratedRegex(@"//.*|""(?:[^""\\\n]|\\.)*""")]
        private static partial Regex CommentOrText();
    }
}
