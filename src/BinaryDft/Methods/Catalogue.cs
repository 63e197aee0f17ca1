namespace BinaryDft;

/// <summary>The library's methods, by the names that the command line takes.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<IInversionMethod> All { get; } =
    [
        new Auto(),
        new Combinatorial(),
        new NonConvex(),
        new Exhaustive(),
        new Sequential(),
        new Lattice(),
        new Box(),
        new LineSums(),
    ];

    public static string Names => string.Join(", ", All.Select(method => method.Name));

    public static IInversionMethod ByName(string name) =>
        All.FirstOrDefault(method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw Require.Failure($"The method '{name}' is none of {Names}.");
}
