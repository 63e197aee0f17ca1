namespace BinaryDft;

/// <summary>
/// Inverts arbitrary square images of prime side from a narrow, precise band, after Levinson, Markel and Triantafillou
/// (arXiv:2112.05855). Each line through the origin of the spectrum is the transform of a short vector of integers,
/// which <see cref="Lattice"/> reduction finds from a few coefficients. Solved lines fill in the spectrum until
/// <see cref="Box"/> can finish.
/// </summary>
public sealed record LineSums : IInversionMethod
{
    /// <summary>The share of the spectrum from which the box relaxation is expected to finish any image.</summary>
    private const double EnoughForBox = 0.56;

    /// <inheritdoc/>
    public string Name => "linesums";

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run)
    {
        if (!Takes(data.Shape))
        {
            throw Require.Failure(
                $"Line sums need a square image whose side is an odd prime below {Lattice.MostUnknowns}, such as 29x29, and these data are for {data.Shape}."
            );
        }

        return new LineSearch(data, run).Propose();
    }

    /// <summary>
    /// About how much work recovers an image of uniform bits; infinite when too few lines can be solved, or for a shape
    /// that the method does not take.
    /// </summary>
    internal static double ExpectedWork(Measurements data)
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
        && shape.Rows is > 2 and <= Lattice.MostUnknowns
        && NumberTheory.IsPrime(shape.Rows);
}
