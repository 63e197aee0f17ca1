using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices.Reduction;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>What to expect of a <see cref="FourierLattice"/> before it is built, from its volume alone.</summary>
/// <param name="Work">
/// About what decoding a typical vector costs, in the units of <see cref="Run"/>; infinite when out of reach.
/// </param>
/// <param name="LogOdds">
/// The <see cref="NearPoint.LogOdds"/> of a typical true vector, or of a short fold: below zero, others are as close.
/// </param>
internal readonly record struct LatticeForecast(double Work, double LogOdds)
{
    /// <summary>Work that no run would be given: about a day.</summary>
    private const double OutOfReach = 1e14;

    private const double WorkPerPath = 300;

    /// <summary>Past this rank, reduction grows as its fourth power. Fitted like the stages.</summary>
    private const double CubicUpTo = 150;

    /// <summary>What unfolding costs. It leaves short vectors to the plain lattice, which lists more rivals.</summary>
    private const double UnfoldingWork = 2e6;

    /// <summary>
    /// The squared length of a fold varies from axis to axis by 1/√rank of itself or more. The search is expected to
    /// succeed on an axis that is this many such deviations short. Fitted like the stages.
    /// </summary>
    private const double Luck = 1;

    /// <summary>
    /// Stages of reduction: how fast the logarithm of the heights then falls along the basis, and the work that takes,
    /// per cube of the rank and per unit of the rank. They are fitted to runs of <see cref="LatticeDecoder"/>.
    /// </summary>
    private static readonly (double Slope, double PerCube, double PerRow)[] Stages =
    [
        (0.040, 25, 0),
        (0.031, 120, 0),
        (0.027, 400, 1e5),
        (0.0245, 1000, 1e7),
        (0.023, 2000, 3e8),
    ];

    public static LatticeForecast Of(LatticePlan plan)
    {
        var rank = plan.Rank;
        if (rank > LatticePlan.MostUnknowns)
        {
            return new(double.PositiveInfinity, 0);
        }

        var logVolume = plan.IsFolded ? FoldedLogVolume(plan) : PlainLogVolume(plan);
        var variance = plan.IsFolded ? 2 * plan.Variance / (1 + (Luck / Math.Sqrt(rank))) : plan.Variance;
        var cube = Math.Pow(rank, 3) * Math.Max(1, rank / CubicUpTo);
        var work = Stages
            .Where(stage => stage.Slope * rank <= Math.Log(MeasuredLattice.SteepestFall))
            .Min(stage =>
                (stage.PerCube * cube)
                + (stage.PerRow * rank)
                + (WorkPerPath * Width(rank, logVolume, stage.Slope, variance))
            );
        return new LatticeForecast(
            work < OutOfReach ? work + (plan.IsFolded ? UnfoldingWork : 0) : double.PositiveInfinity,
            logVolume - (rank / 2.0 * Math.Log(2 * Math.PI * Math.E * variance))
        );
    }

    /// <summary>About what a search costs on a basis with these heights.</summary>
    public static double SearchWork(double[] heights, double variance) =>
        WorkPerPath * Width(heights.Length, row => Math.Log(heights[row]), variance);

    /// <summary>
    /// The natural logarithm of the factor by which a measure of this <paramref name="energy"/>, Σ aₙ², stretches the
    /// lattice: ½·ln(1 + weight²·energy). The measures are orthogonal, so the factors multiply.
    /// </summary>
    public static double Stretch(double energy, double logWeight)
    {
        var power = Math.Log(energy) + (2 * logWeight);
        return 0.5 * (Math.Max(power, 0) + Math.Log(1 + Math.Exp(-Math.Abs(power))));
    }

    private static double PlainLogVolume(LatticePlan plan)
    {
        var energy = plan.Variance * plan.Shape.Length;
        return plan.Sums.LogVolume
            + plan.Waves.Sum(wave =>
                Frequencies.IsReal(plan.Shape, wave.Frequency)
                    ? Stretch(energy, -wave.LogRealError)
                    : Stretch(energy / 2, -wave.LogRealError) + Stretch(energy / 2, -wave.LogImaginaryError)
            );
    }

    // A fold has half the entries, of twice the variance, and only the real parts.
    private static double FoldedLogVolume(LatticePlan plan) =>
        plan.Sums.LogVolume
        + plan.Waves.Sum(wave => Stretch(plan.Variance * plan.Shape.Length / 2, -wave.LogTurnedError));

    /// <summary>
    /// The paths that a search must keep, if the heights fall at <paramref name="slope"/> until they reach 1, as those
    /// of the integers do.
    /// </summary>
    private static double Width(int rank, double logVolume, double slope, double variance)
    {
        var sloped = Math.Clamp(Math.Sqrt(2 * logVolume / slope), 1, Math.Max(rank, 1));
        var logFirst = (logVolume / sloped) + (slope * sloped / 2);
        return Width(rank, row => Math.Max(0, logFirst - (slope * (row + 0.5))), variance);
    }

    /// <summary>The most lattice points that are as near as the answer in the last so many dimensions.</summary>
    private static double Width(int rank, Func<int, double> logHeight, double variance)
    {
        double logTail = 0,
            widest = 0;
        for (var depth = 1; depth <= rank; depth++)
        {
            logTail += logHeight(rank - depth);
            widest = Math.Max(widest, UnitBall.LogVolume(depth) + (depth / 2.0 * Math.Log(depth * variance)) - logTail);
        }

        return Math.Exp(widest);
    }
}
