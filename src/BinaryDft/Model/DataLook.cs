namespace BinaryDft.Internal.Model;

/// <summary>What the energy in the known coefficients says about the vector behind them.</summary>
internal static class DataLook
{
    /// <summary>
    /// Smooth data hold more energy in the lowest quarter of each axis than an even share, by this part of the way to
    /// all of it. The bar is low, since without a popcount the variance is overstated. Empirical.
    /// </summary>
    private const double Crowding = 0.2;

    /// <summary>
    /// Whether the data look like pulses or a picture and not like bits drawn one by one. The variance of a binary
    /// vector is fixed by its popcount. Uniform bits spread it evenly over the frequencies; long runs crowd it into the
    /// low ones.
    /// </summary>
    public static bool IsSmooth(Problem data)
    {
        var uniform = data.Prior.Power;
        var reachDown = Math.Max(1, data.Shape.Rows / 4);
        var reachAcross = Math.Max(1, data.Shape.Columns / 4);
        double share = 0,
            energy = 0;
        for (var i = 0; i < data.Count; i++)
        {
            var noise = data.ErrorVariance(i);
            if (
                noise < uniform
                && Math.Abs(data.Frequencies[i].K) <= reachDown
                && Math.Abs(data.Frequencies[i].L) <= reachAcross
            )
            {
                share += 2.0 / data.Length;
                energy += 2.0 / data.Length * (Math.Pow(data.Coefficient(i).Magnitude, 2) - noise) / uniform;
            }
        }

        return energy > share + (Crowding * (1 - share));
    }
}
