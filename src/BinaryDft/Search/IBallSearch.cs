namespace BinaryDft.Internal.Search;

/// <summary>Receives a vector that may lie within the radius. The span is reused.</summary>
/// <returns>The radius for the rest of the search. It can only shrink, and a negative one ends the search.</returns>
internal delegate double VectorVisitor(ReadOnlySpan<byte> bits);

/// <summary>
/// An exact search for the vectors within a radius under some <see cref="BitEquations"/>, planned but not yet run.
/// </summary>
internal interface IBallSearch
{
    /// <summary>The work that it should take if the radius does not shrink; infinite if it cannot run.</summary>
    double Cost { get; }

    /// <summary>
    /// Visits every vector within the radius, its own round-off allowed for, and perhaps a few just outside.
    /// </summary>
    /// <returns>False if the run stopped the search before its end.</returns>
    bool Visit(VectorVisitor visitor, Run run);
}
