using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.LineSums;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices;
using BinaryDft.Internal.Search.Relaxation;

namespace BinaryDft;

/// <summary>
/// Inverts arbitrary square images of prime side from a narrow, precise band, after Levinson, Markel and Triantafillou
/// (arXiv:2112.05855). Each line through the origin of the spectrum is the transform of a short vector of integers,
/// which <see cref="Lattice"/> reduction finds from a few coefficients. Solved lines fill in the spectrum until
/// <see cref="Box"/> can finish.
/// </summary>
public sealed record LineSums : IInversionMethod, ISearchMethod
{
    /// <summary>The share of the spectrum from which the box relaxation is expected to finish any image.</summary>
    private const double EnoughForBox = 0.56;

    /// <inheritdoc/>
    public string Name => "linesums";

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem data, Run run) =>
        Takes(data.Shape)
            ? LatticeDecoder.Refusal(run, data.Shape.Rows / 4, data.Shape.Rows, data.Shape.Rows / 2)
                ?? BoxSearch.Refusal(data, run)
            : $"Line sums need a square image whose side is an odd prime below {LatticeDecoder.MostUnknowns}, "
                + $"such as 29x29, and these data are for {data.Shape}.";

    Proposal ISearchMethod.Search(Problem data, Run run) => new LineSearch(data, run).Propose();

    double ISearchMethod.ExpectedWork(Problem data, Run run)
    {
        if (!Takes(data.Shape))
        {
            return double.PositiveInfinity;
        }

        double work = LineSearch.BoxWorkPerPixel * data.Length;
        List<SpectrumLine> solved = [];
        foreach (var family in LineFamily.Solvable(data).TakeWhile(_ => LineSearch.Share(data, solved) < EnoughForBox))
        {
            work += family.Forecast.Work;
            solved.AddRange(family.Lines);
        }

        return LineSearch.Share(data, solved) >= EnoughForBox ? work : double.PositiveInfinity;
    }

    private static bool Takes(Shape shape) =>
        shape.IsImage
        && shape.Rows == shape.Columns
        && shape.Rows is > 2 and <= LatticeDecoder.MostUnknowns
        && NumberTheory.IsPrime(shape.Rows);
}
