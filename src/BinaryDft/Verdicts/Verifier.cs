using BinaryDft.Internal.Model;

namespace BinaryDft;

/// <summary>
/// Recomputes the residual of proposed vectors and gives the verdict. It takes no residual from a method, and searches
/// only for rivals.
/// </summary>
public static class Verifier
{
    /// <summary>Whether the data are within their uncertainty of the vector's own coefficients.</summary>
    public static bool Fits(this BinaryVector x, Spectrum data) => Fit.Of(data.Problem, x).Fits;

    /// <summary>
    /// The verdict on a vector found by any means. Its neighbours are tried too, so the result may hold a likelier one.
    /// </summary>
    public static InversionResult Verify(this Spectrum data, BinaryVector x, RunOptions? options = null)
    {
        var run = Run.Start(options);
        return InversionResult.Of(data, new Proposal(x), run) with { Method = "given", Elapsed = run.Elapsed };
    }

    /// <summary>
    /// The counting bound: log₁₀ of the number of vectors expected to fit the data by chance. Above 0 the data cannot
    /// single out a typical vector, by any method; <see cref="Status.Likely"/> needs it below −3.
    /// </summary>
    public static double Log10ChanceFits(this Spectrum data) => ChanceFits.Log(data.Problem) / Math.Log(10);
}
