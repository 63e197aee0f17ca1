using BinaryDft.Internal.Search.Halves;

namespace BinaryDft.Internal.Methods.Combinatorial;

/// <summary>
/// The tuned search. The transform is additive, so a vector of shell d is close to the data when the sum over its d 1s
/// is close to (residual of the guess) + (sum over its d 0s). Matching those two lists costs about the sum of their
/// lengths, where testing every pair costs the product.
/// </summary>
/// <remarks>
/// Matching is fast while the radius is small. That of a fit is; that of the closest vector so far often is not, in
/// many dimensions. Such a shell is searched for fits alone, and opened again only if no shell has one.
/// </remarks>
internal sealed class MatchedShells : Shells
{
    /// <summary>Work so small that a shell may always be searched for its closest vector.</summary>
    private const double Trifle = 200_000;

    /// <summary>
    /// Or when that costs at most half as much again as a search for fits, which is less than opening it twice.
    /// </summary>
    private const double Surcharge = 1.5;

    /// <summary>
    /// The radii of the rounds that reopen shells, as shares of the best distance: a small one may spare the large.
    /// </summary>
    private static readonly double[] Widening = [1.0 / 16, 1.0 / 4, 1.0 / 2, 1];

    private readonly List<int> open = [];
    private readonly double[] evenWeights;

    /// <summary>These turn the ellipsoid of fits into a ball. None is above 1, so they lengthen no residual.</summary>
    private readonly double[] fitWeights;
    private readonly double fitRadius;

    public MatchedShells(Standings standings, Run run)
        : base(standings, run)
    {
        var leastSigma = Data.Uncertainty.Deviation.Min();
        fitWeights = Array.ConvertAll(Data.Uncertainty.Deviation, sigma => leastSigma / sigma);
        evenWeights = Array.ConvertAll(Data.Uncertainty.Deviation, _ => 1.0);
        fitRadius = leastSigma * Math.Sqrt(Data.Uncertainty.RadiusSquared);
    }

    public override bool Search(int depth)
    {
        var radius = Math.Max(Standings.ClosestRadius, fitRadius);
        if (!Standings.HasFit && Cost(depth, radius) <= Math.Max(Trifle, Surcharge * Cost(depth, fitRadius)))
        {
            return Match(depth, fitWeights, () => Math.Max(Standings.ClosestRadius, FitRadius()));
        }

        open.Add(depth);
        return Match(depth, fitWeights, FitRadius);
    }

    public override bool Finish()
    {
        var reach = Standings.ClosestRadius;
        var covered = 0.0;
        foreach (var share in Widening.TakeWhile(_ => covered < Standings.ClosestRadius))
        {
            covered = share * reach;
            Run.Report("Nothing fits; searching for the closest vector");
            if (!open.All(depth => Match(depth, evenWeights, () => Math.Min(covered, Standings.ClosestRadius))))
            {
                return false;
            }
        }

        return true;
    }

    protected override double TableBytes(int depth) =>
        SubsetSums.Bytes(Math.Max(Ones.Length, Zeros.Length), depth, Data.Parts);

    private double FitRadius() => Math.Min(fitRadius, Standings.ListRadius);

    /// <summary>Each of the 2d terms of a difference has a variance of about ½ in each part.</summary>
    private double Cost(int depth, double radius) =>
        Matcher.Cost(
            SubsetSums.Choose(Ones.Length, depth),
            SubsetSums.Choose(Zeros.Length, depth),
            Array.ConvertAll(fitWeights, w => w * w * depth),
            radius
        );

    private bool Match(int depth, double[] weights, Func<double> radius)
    {
        double[] Weighted(double[] parts) => [.. parts.Select((part, i) => part * weights[i])];
        var leaving = new SubsetSums(
            [.. Ones.Select(position => Weighted(Terms[position]))],
            depth,
            new double[Data.Parts]
        );
        var arriving = new SubsetSums(
            [.. Zeros.Select(position => Weighted(Terms[position]))],
            depth,
            Weighted(Standings.GuessResidual)
        );
        int[] ones = new int[depth],
            zeros = new int[depth];
        return Matcher.Match(leaving, arriving, radius() + Standings.RoundOff, Run, (left, right, _) =>
        {
            for (var i = 0; i < depth; i++)
            {
                ones[i] = Ones[left[i]];
                zeros[i] = Zeros[right[i]];
            }

            Standings.Consider(ones, zeros);
            return radius() + Standings.RoundOff;
        });
    }
}
