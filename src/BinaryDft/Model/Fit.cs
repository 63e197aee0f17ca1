using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Model;

/// <summary>How one vector stands against the data, from its transform computed afresh.</summary>
/// <param name="Fits">Whether the data are within their uncertainty.</param>
/// <param name="Chi">χ₂ over the known frequencies but 0, in the units of <see cref="Problem"/>.</param>
/// <param name="Misfit">Σ (residual / σ)²: χ² under noise.</param>
/// <param name="Distance">What "closest" means under the data's uncertainty: χ² under noise, and χ_p otherwise.</param>
internal readonly record struct Fit(bool Fits, double Chi, double Misfit, double Distance)
{
    public static Fit Of(Problem data, ISignal x)
    {
        var fit = Of(data, Residual(data, x), x.Sum);
        return fit.Fits && data.Long is { } digits ? digits.Refine(fit, x) : fit;
    }

    /// <summary>The fit of a vector with this popcount and this residual, as far as doubles tell.</summary>
    public static Fit Of(Problem data, ReadOnlySpan<double> residual, double popcount)
    {
        var uncertainty = data.Uncertainty;
        var misfit = data.Popcount.Misfit(popcount);
        for (var part = 0; part < residual.Length; part++)
        {
            var scaled = residual[part] / uncertainty.Deviation[part];
            misfit += scaled * scaled;
        }

        var chi = ChiNorm(residual, 2);
        var distance = uncertainty.Distance(residual, misfit, chi);
        return new Fit(data.Popcount.Allows(popcount) && uncertainty.Allows(residual, distance), chi, misfit, distance);
    }

    /// <summary>The vector's value of each part, less the measured one.</summary>
    public static double[] Residual(Problem data, ISignal x)
    {
        if (x.Length != data.Length)
        {
            throw Require.Failure($"The vector has length {x.Length}, but the data are for length {data.Length}.");
        }

        if (x is LevelSignal signal ? (signal.Levels, signal.Shape) != (data.Levels, data.Shape) : !data.Levels.AreTwo)
        {
            throw Require.Failure(
                $"The data are for a LevelSignal of size {data.Shape} with the levels {data.Levels.InWords}."
            );
        }

        var parts = PartialDft.Of(data.Shape, x, data.Frequencies, data.Origin);
        for (var part = 0; part < parts.Length; part++)
        {
            parts[part] -= data.Value[part];
        }

        return parts;
    }

    /// <summary>χ_p = ((1/L) Σ |z_m|^p)^{1/p} of L complex numbers given as parts; 0 for none.</summary>
    public static double ChiNorm(ReadOnlySpan<double> parts, double p)
    {
        double largest = 0,
            sum = 0;
        for (var i = 0; i < parts.Length; i += 2)
        {
            var square = (parts[i] * parts[i]) + (parts[i + 1] * parts[i + 1]);
            largest = Math.Max(largest, square);
            sum = sum + square;
        }

        if (largest == 0 || double.IsInfinity(p))
        {
            return Math.Sqrt(largest);
        }

        if (p == 2)
        {
            return Math.Sqrt(2 * sum / parts.Length);
        }

        // Scaled by the largest term, so that a high power neither overflows nor vanishes.
        sum = 0;
        for (var i = 0; i < parts.Length; i += 2)
        {
            sum += Math.Pow(((parts[i] * parts[i]) + (parts[i + 1] * parts[i + 1])) / largest, p / 2);
        }

        return Math.Sqrt(largest) * Math.Pow(2 * sum / parts.Length, 1 / p);
    }

    /// <summary>A fit beats a misfit; otherwise the closer wins.</summary>
    public bool IsBetterThan(Fit other) => Fits != other.Fits ? Fits : Distance < other.Distance;
}
