namespace BinaryDft;

/// <summary>What the energy in the known coefficients says about the vector behind them.</summary>
internal static class DataLook
{
    /// <summary>
    /// Whether the data look like pulses or a picture and not like bits drawn one by one. The variance of a binary
    /// vector is fixed by its popcount. Uniform bits spread it evenly over the frequencies; long runs crowd it into the
    /// low ones.
    /// </summary>
    public static bool IsSmooth(Measurements data)
    {
        double n = data.Length,
            p = data.Popcount.Value / n,
            uniform = n * p * (1 - p);
        var (reachDown, reachAcross) = (Math.Max(1, data.Shape.Rows / 4), Math.Max(1, data.Shape.Columns / 4));
        double share = 0,
            energy = 0;
        for (var i = 0; i < data.Count; i++)
        {
            var noise = Math.Pow(data.Sigma[2 * i], 2) + Math.Pow(data.Sigma[(2 * i) + 1], 2);
            if (
                noise < uniform
                && Math.Abs(data.Frequencies[i].K) <= reachDown
                && Math.Abs(data.Frequencies[i].L) <= reachAcross
            )
            {
                share += 2 / n;
                energy += 2 / n * (Math.Pow(data.Coefficient(i).Magnitude, 2) - noise) / uniform;
            }
        }

        // Without a popcount the variance is overstated, so the bar is low: a fifth of the way from even to all.
        return energy > share + ((1 - share) / 5);
    }
}
