using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;

namespace BinaryDft;

// The calls that read a spectrum as a problem.
public static partial class Dft
{
    /// <summary>
    /// The low-pass guess g: the inverse DFT with every unknown coefficient taken as zero, on the scale of 0s and 1s,
    /// row by row for an image. From a full spectrum it is the vector itself. A missing popcount is taken as N/2.
    /// With more than two levels it is in the signal's own units.
    /// </summary>
    public static double[] LowPass(this Spectrum data) =>
        data.Levels is { AreTwo: false } levels
            ? Array.ConvertAll(data.Problem.LowPass(), height => levels.Zero + (levels.Step * height))
            : data.Problem.LowPass();

    /// <summary>The roughened guess b = R[g]. With no popcount to go by, values of g above ½ become 1s.</summary>
    public static BinaryVector Guess(this Spectrum data) =>
        data.Levels.AreTwo
            ? data.Problem.BitGuess()
            : throw Require.Failure(
                $"The roughened guess needs two levels. For more, give data.LowPass() to LevelSignal.Nearest."
            );

    /// <summary>χ_p(x, y; L) = ((1/L) Σ |x̃_m − ỹ_m|^p)^{1/p} over m = 1..L, for any p ≥ 1 or infinity.</summary>
    public static double Chi(this BinaryVector x, BinaryVector y, int band, double norm = 2) =>
        x.Chi(y.Spectrum(Require.AtLeast(band, 1, "band")), norm);

    /// <summary>
    /// χ_p between a vector's coefficients and the data, over the known frequencies but 0, in the data's units.
    /// </summary>
    public static double Chi(this BinaryVector x, Spectrum data, double norm = 2) =>
        Fit.ChiNorm(Fit.Residual(data.Problem, x), Require.Norm(norm)) * data.Problem.Unit;
}
