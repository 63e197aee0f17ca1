using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.LineSums;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices;
using BinaryDft.Internal.Search.Relaxation;

namespace BinaryDft;

/// <summary>
/// Inverts arbitrary images of any size, and vectors of composite length, from a few precise coefficients: a narrow
/// band, or <see cref="Frequencies.OnePerClass"/>. Each line through the origin of the spectrum is the transform of a
/// short vector of integers, which <see cref="Lattice"/> reduction finds from a few coefficients and from the shorter
/// lines within it. Solved lines fill in the spectrum until <see cref="Box"/> can finish. After Levinson, Markel and
/// Triantafillou (arXiv:2112.05855) for a prime side, and the intvert package for other sizes.
/// </summary>
public sealed record LineSums : IInversionMethod, ISearchMethod
{
    /// <summary>The share of the spectrum from which the box relaxation is expected to finish any image.</summary>
    private const double EnoughForBox = 0.56;

    /// <inheritdoc/>
    public string Name => "linesums";

    /// <summary>
    /// Whether to fold the line sums where they can be, as in <see cref="Lattice.Fold"/>. By default it is done if it
    /// is expected to take less work.
    /// </summary>
    public bool? Fold { get; init; }

    bool ISearchMethod.TakesMoreLevels => true;

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem data, Run run)
    {
        var order = data.Shape.HighestOrder;
        return ShapeRefusal(data)
            ?? LatticeDecoder.Refusal(run, decoders: 2 + (data.Length / order / 4), order, data.Parts / data.Shape.Rows)
            ?? BoxSearch.Refusal(data, run);
    }

    Proposal ISearchMethod.Search(Problem data, Run run) => new LineSearch(data, Fold).Advance(run);

    double ISearchMethod.ExpectedWork(Problem data, Run run) =>
        ShapeRefusal(data) is null
            ? (LineSearch.BoxWorkPerPixel * data.Length)
                + new LineSchedule(data, Fold).WorkToReach(data.Levels.AreTwo ? EnoughForBox : 1)
            : double.PositiveInfinity;

    IEnumerable<Contender> ISearchMethod.Contenders(Problem data, Run run) =>
        [new ResumingContender(this, data, run, () => new LineSearch(data, Fold).Advance)];

    private static string? ShapeRefusal(Problem data)
    {
        if (!data.Alphabet.IsWhole)
        {
            return LatticePlan.NeedsOneStep(data.Levels);
        }

        var shape = data.Shape;
        if (NumberTheory.IsPrime(shape.Length))
        {
            return $"Line sums need a composite number of bits, and these data have {shape.Length}. Try the lattice.";
        }

        var unknowns = NumberTheory.Totient(shape.HighestOrder);
        return unknowns > LatticePlan.MostUnknowns
            ? $"Line sums take up to {LatticePlan.MostUnknowns} unknowns a line; at {shape} there are {unknowns}."
            : null;
    }
}
