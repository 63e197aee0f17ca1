using System.Numerics;

namespace BinaryDft;

/// <summary>The forward and inverse DFT, and the distance χ that it gives.</summary>
public static class Dft
{
    /// <summary>Coefficients 0..<paramref name="band"/> of a vector, exact to double precision.</summary>
    public static Spectrum Spectrum(
        this BinaryVector x,
        int band,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => x.Spectrum(Frequencies.Band(x.Length, band), convention, levels);

    /// <summary>The coefficients of a vector at any frequencies: <c>x.Spectrum([0, 1, 5])</c>.</summary>
    public static Spectrum Spectrum(
        this BinaryVector x,
        IEnumerable<Frequency> frequencies,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => Transform(x.Length, x, frequencies, convention, levels);

    /// <summary>The coefficients |k|, |l| ≤ <paramref name="band"/> of an image.</summary>
    public static Spectrum Spectrum(
        this BinaryImage image,
        int band,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => image.Spectrum(Frequencies.Band(image.Shape, band), convention, levels);

    /// <summary>The coefficients of an image at any frequencies, such as <see cref="Frequencies.Disc"/>.</summary>
    public static Spectrum Spectrum(
        this BinaryImage image,
        IEnumerable<Frequency> frequencies,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => Transform(image.Shape, image.Bits, frequencies, convention, levels);

    /// <summary>
    /// The low-pass guess g: the inverse DFT with every unknown coefficient taken as zero, on the scale of 0s and 1s,
    /// row by row for an image. From a full spectrum it is the vector itself. A missing popcount is taken as N/2.
    /// </summary>
    public static double[] LowPass(this Spectrum data) =>
        data.Measurements.LowPass(data.Measurements.Popcount.Value, static _ => 1);

    /// <summary>The roughened guess b = R[g]. With no popcount to go by, values of g above ½ become 1s.</summary>
    public static BinaryVector Guess(this Spectrum data)
    {
        // Rounded so that values that are equal by symmetry tie, and the lower index wins.
        var guess = Array.ConvertAll(data.LowPass(), g => Math.Round(g, 11));
        var popcount = data.Measurements.Popcount;
        return BinaryVector.Roughen(guess, popcount.IsMissing ? guess.Count(g => g > 0.5) : popcount.Nearest);
    }

    /// <summary>χ_p(x, y; L) = ((1/L) Σ |x̃_m − ỹ_m|^p)^{1/p} over m = 1..L, for any p ≥ 1 or infinity.</summary>
    public static double Chi(this BinaryVector x, BinaryVector y, int band, double norm = 2) =>
        x.Chi(y.Spectrum(Require.AtLeast(band, 1, "band")), norm);

    /// <summary>
    /// χ_p between a vector's coefficients and the data, over the known frequencies but 0, in the data's units.
    /// </summary>
    public static double Chi(this BinaryVector x, Spectrum data, double norm = 2) =>
        Fit.ChiNorm(Fit.Residual(data.Measurements, x), Require.Norm(norm)) * data.Measurements.Unit;

    /// <summary>The inverse DFT of the measured coefficients, each times a weight, with the given sum.</summary>
    internal static double[] LowPass(this Measurements data, double sum, Func<int, double> weight)
    {
        var (shape, grid) = (data.Shape, new Complex[data.Length]);
        for (var i = 0; i < data.Count; i++)
        {
            var value = data.FftValue(i) * weight(i);
            grid[Frequencies.ConjugateBin(shape, data.Frequencies[i])] = Complex.Conjugate(value);
            grid[Frequencies.Bin(shape, data.Frequencies[i])] = value;
        }

        GridFft.For(shape.Rows, shape.Columns).Inverse(grid);
        var mean = sum / data.Length;
        return Array.ConvertAll(grid, value => value.Real + mean);
    }

    private static Spectrum Transform(
        Shape shape,
        BinaryVector x,
        IEnumerable<Frequency> frequencies,
        Convention convention,
        Levels? levels
    )
    {
        levels ??= Levels.Binary;
        Frequency[] kept = [.. frequencies.Select(f => Frequencies.Fold(shape, f).Kept)];
        var parts = PartialDft.Of(shape, x, kept, convention.Origin());
        var scale = convention.Scale(shape.Length);
        var coefficients = kept.Select(
            (f, i) =>
            {
                var value =
                    (levels.Step * new Complex(parts[2 * i], parts[(2 * i) + 1]))
                    + (f == default ? levels.Zero * shape.Length : 0);
                return new Coefficient(f, convention.Signed(value * scale));
            }
        );
        return new Spectrum(shape, coefficients, convention, levels);
    }
}
