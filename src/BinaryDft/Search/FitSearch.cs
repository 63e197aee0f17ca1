using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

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

    private readonly BitCode code = new(data);

    /// <summary>The limits on round-off are for bits, and grow with the heights.</summary>
    private readonly double height = data.Alphabet.Largest;

    /// <summary>
    /// Whether the sum is known, but is not the number of 1s, which the searches can keep to by themselves.
    /// </summary>
    private bool SumIsAnEquation => !data.Levels.AreTwo && data.Popcount.Exact is not null;

    /// <summary>
    /// The work of finding every fit, within a factor of about three. The estimate itself takes about N³.
    /// </summary>
    public double Cost() => Ball().Cost();

    /// <summary>
    /// The vectors that fit, up to one more than <see cref="Candidates.Most"/>, and whether the search came to its end.
    /// </summary>
    public (ISignal[] Vectors, bool IsFinished) Fits()
    {
        var search = Ball();
        var finished = !data.Popcount.IsPossible || search.Search(RankIfFits);
        return ([.. search.Found.Select(found => code.Read(found.Vector))], finished);
    }

    /// <summary>The closest vector that was met, if any, and whether the search came to its end.</summary>
    public (ISignal[] Vectors, bool IsFinished) Closest()
    {
        var byMisfit = data.Uncertainty.RanksFits;
        var equations = byMisfit ? InDeviations() : BitEquations.Of(data, _ => 1, SumIsAnEquation ? 1 : 0);
        var chi = new ChiRanking(data.Count, data.Uncertainty.Norm).Rank;
        double Rank(ReadOnlySpan<byte> bits, ReadOnlySpan<double> residual)
        {
            if (!data.Popcount.IsInBounds(code.Sum(bits)))
            {
                return double.PositiveInfinity;
            }

            return byMisfit ? Vectors.Norm(residual) : chi(bits, residual[..data.Parts]);
        }

        var search = new NearestVectors(equations, 1, double.PositiveInfinity, run);
        var finished = search.Search(Rank);
        return ([.. search.Found.Select(found => code.Read(found.Vector))], finished);
    }

    private double Deviation(int part) => Math.Max(data.Uncertainty.Deviation[part], FinestDeviation * height);

    /// <summary>Residuals in deviations: every fit lies in a ball, and the nearer its centre, the likelier.</summary>
    private BitEquations InDeviations() => BitEquations.Of(data, part => 1 / Deviation(part), SumWeight());

    private double SumWeight()
    {
        if (data.Popcount.IsNoisy)
        {
            return 1 / Math.Max(data.Popcount.Deviation, FinestDeviation * height);
        }

        // An exact sum that is off by one step then lies a whole ball away.
        return SumIsAnEquation ? 2 * Math.Sqrt(data.Uncertainty.RadiusSquared + 1) : 0;
    }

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
        var sum = code.Sum(bits);
        if (!data.Popcount.Allows(sum))
        {
            return double.PositiveInfinity;
        }

        Span<double> least = stackalloc double[data.Parts];
        for (var part = 0; part < least.Length; part++)
        {
            least[part] = Math.Max(
                0,
                (Math.Abs(residual[part]) * Deviation(part) * (1 - RoundOff)) - (RoundOff * height)
            );
        }

        if (!Fit.Of(data, least, sum).Fits)
        {
            return double.PositiveInfinity;
        }

        run.Spend(4L * data.Length * data.Parts);
        return Fit.Of(data, code.Read(BinaryVector.Wrap([.. bits]))).Fits
            ? Vectors.Norm(residual)
            : double.PositiveInfinity;
    }
}
