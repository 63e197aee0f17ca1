using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Methods;

/// <summary>The library's methods, by the names that the command line takes.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<IInversionMethod> All { get; } =
    [
        new BinaryDft.Auto(),
        new BinaryDft.Combinatorial(),
        new BinaryDft.NonConvex(),
        new BinaryDft.Exhaustive(),
        new BinaryDft.Sequential(),
        new BinaryDft.Lattice(),
        new BinaryDft.Box(),
        new BinaryDft.LineSums(),
        new BinaryDft.Prony(),
        new BinaryDft.Materials(),
    ];

    public static string Names => string.Join(", ", All.Select(method => method.Name));

    public static string NamesForMoreLevels =>
        string.Join(
            ", ",
            All.Where(method => method is not ISearchMethod { TakesMoreLevels: false }).Select(method => method.Name)
        );

    public static IInversionMethod ByName(string name) =>
        All.FirstOrDefault(method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw Require.Failure($"The method '{name}' is none of {Names}.");
}
