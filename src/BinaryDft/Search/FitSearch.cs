using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search;

/// <summary>The complete search for the vectors that fit a problem, or else for the closest.</summary>
internal sealed class FitSearch(Problem data, Run run)
{
    /// <summary>
    /// The search takes no part as more precise than this, which keeps its own round-off far below every deviation.
    /// </summary>
    private const double FinestDeviation = 1e-10;

    /// <summary>
    /// More than the search's residuals can be off by: 10⁻¹⁶ of sums of up to 1024 terms, with ample room.
    /// </summary>
    private const double RoundOff = 1e-10;

    /// <summary>
    /// The work of finding every fit, within a factor of about three. The estimate itself takes about N³.
    /// </summary>
    public double Cost() => Ball().Cost();

    /// <summary>
    /// The vectors that fit, up to one more than <see cref="Candidates.Most"/>, and whether the search came to its end.
    /// </summary>
    public (BinaryVector[] Vectors, bool IsFinished) Fits()
    {
        var search = Ball();
        var finished = !data.Popcount.IsPossible || search.Search(RankIfFits);
        return ([.. search.Found.Select(found => found.Vector)], finished);
    }

    /// <summary>The closest vector that was met, if any, and whether the search came to its end.</summary>
    public (BinaryVector[] Vectors, bool IsFinished) Closest()
    {
        var byMisfit = data.Uncertainty.RanksFits;
        var search = new NearestVectors(
            byMisfit ? InDeviations() : BitEquations.Of(data, _ => 1),
            1,
            double.PositiveInfinity,
            run
        );
        var finished = search.Search(
            byMisfit ? (_, residual) => Vectors.Norm(residual) : new ChiRanking(data.Count, data.Uncertainty.Norm).Rank
        );
        return ([.. search.Found.Select(found => found.Vector)], finished);
    }

    private double Deviation(int part) => Math.Max(data.Uncertainty.Deviation[part], FinestDeviation);

    /// <summary>Residuals in deviations: every fit lies in a ball, and the nearer its centre, the likelier.</summary>
    private BitEquations InDeviations() =>
        BitEquations.Of(data, part => 1 / Deviation(part), data.Popcount.IsNoisy ? 1 / data.Popcount.Deviation : 0);

    private NearestVectors Ball()
    {
        var equations = InDeviations();
        var radius = (Math.Sqrt(data.Uncertainty.RadiusSquared) * NearestVectors.JustAboveOne) + equations.RoundOff;
        return new NearestVectors(equations, Candidates.Most + 1, radius, run);
    }

    /// <summary>
    /// The search's own residual, given the benefit of its round-off, turns most vectors away; <see cref="Fit"/>
    /// decides on the rest.
    /// </summary>
    private double RankIfFits(ReadOnlySpan<byte> bits, ReadOnlySpan<double> residual)
    {
        Span<double> least = stackalloc double[data.Parts];
        for (var part = 0; part < least.Length; part++)
        {
            least[part] = Math.Max(0, (Math.Abs(residual[part]) * Deviation(part) * (1 - RoundOff)) - RoundOff);
        }

        if (!Fit.Of(data, least, bits.Count((byte)1)).Fits)
        {
            return double.PositiveInfinity;
        }

        run.Spend(4L * data.Length * data.Parts);
        return Fit.Of(data, BinaryVector.Wrap([.. bits])).Fits ? Vectors.Norm(residual) : double.PositiveInfinity;
    }
}
