using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>What to expect of a <see cref="FourierLattice"/> before it is built, from its volume alone.</summary>
/// <param name="Work">
/// About what decoding a typical vector costs, in the units of <see cref="Run"/>; infinite when out of reach.
/// </param>
/// <param name="LogOdds">
/// The <see cref="NearPoint.LogOdds"/> of a typical true vector: below zero, others are as close.
/// </param>
internal readonly record struct LatticeForecast(double Work, double LogOdds)
{
    /// <summary>Work that no run would be given: about a day.</summary>
    private const double OutOfReach = 1e14;

    private const double WorkPerPath = 300;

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

    /// <summary>The forecast for entries of the given <paramref name="variance"/>.</summary>
    public static LatticeForecast Of(Shape shape, IEnumerable<LatticeWave> waves, double variance)
    {
        // The measures are orthogonal, so each stretches the lattice by a factor of its own.
        double Stretch(double energy, double sigma) => 0.5 * Math.Log(1 + (variance * energy / (sigma * sigma)));
        var logVolume =
            (0.5 * Math.Log(shape.Length))
            + waves.Sum(wave =>
                Frequencies.IsReal(shape, wave.Frequency)
                    ? Stretch(shape.Length, wave.RealSigma)
                    : Stretch(shape.Length / 2.0, wave.RealSigma) + Stretch(shape.Length / 2.0, wave.ImaginarySigma)
            );

        var rank = shape.Length - 1.0;
        var work = Stages.Min(stage =>
            (stage.PerCube * rank * rank * rank)
            + (stage.PerRow * rank)
            + (WorkPerPath * Width(shape.Length - 1, logVolume, stage.Slope, variance))
        );
        return new LatticeForecast(
            work < OutOfReach ? work : double.PositiveInfinity,
            logVolume - (rank / 2 * Math.Log(2 * Math.PI * Math.E * variance))
        );
    }

    /// <summary>
    /// The paths that a search must keep, if the heights fall at <paramref name="slope"/> until they reach 1, as those
    /// of the integers do.
    /// </summary>
    private static double Width(int rank, double logVolume, double slope, double variance)
    {
        var sloped = Math.Min(rank, Math.Sqrt(2 * logVolume / slope));
        var logFirst = (logVolume / sloped) + (slope * sloped / 2);
        double logTail = 0,
            widest = 0;
        for (var depth = 1; depth <= rank; depth++)
        {
            logTail += Math.Max(0, logFirst - (slope * (rank - depth + 0.5)));
            widest = Math.Max(widest, UnitBall.LogVolume(depth) + (depth / 2.0 * Math.Log(depth * variance)) - logTail);
        }

        return Math.Exp(widest);
    }
}
