using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>
/// Recomputes the residual of proposed vectors and gives the verdict. It takes no residual from a method, and searches
/// only for rivals.
/// </summary>
public static class Verifier
{
    /// <summary>Whether the data are within their uncertainty of the vector's own coefficients.</summary>
    public static bool Fits(this BinaryVector x, Spectrum data) => Fit.Of(data.Problem, x).Fits;

    /// <summary>Whether the data are within their uncertainty of the signal's own coefficients.</summary>
    public static bool Fits(this LevelSignal x, Spectrum data) =>
        Fit.Of(data.Problem, OfSameLevels(x, data).Searched).Fits;

    /// <summary>
    /// The verdict on a vector found by any means. Its neighbours are tried too, so the result may hold a likelier one.
    /// </summary>
    public static InversionResult Verify(this Spectrum data, BinaryVector x, RunOptions? options = null) =>
        Judged(data, new Proposal(x), options);

    /// <summary>The verdict on a signal of any levels that was found by any means.</summary>
    [OverloadResolutionPriority(-1)]
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The type of the signal tells the overloads apart.")]
    public static InversionResult Verify(this Spectrum data, LevelSignal x, RunOptions? options = null) =>
        Judged(data, Proposal.Of(OfSameLevels(x, data)), options);

    /// <summary>
    /// The counting bound: log₁₀ of the number of vectors expected to fit the data by chance. Above 0 the data cannot
    /// single out a typical vector, by any method; <see cref="Status.Likely"/> needs it below −3.
    /// </summary>
    public static double Log10ChanceFits(this Spectrum data) => ChanceFits.Log(data.Problem) / Math.Log(10);

    private static InversionResult Judged(Spectrum data, Proposal proposal, RunOptions? options)
    {
        var run = Run.Start(options);
        return InversionResult.Of(data, proposal, run) with { Method = "given", Elapsed = run.Elapsed };
    }

    private static LevelSignal OfSameLevels(LevelSignal x, Spectrum data) =>
        x.Levels == data.Levels
            ? x
            : throw Require.Failure(
                $"The signal has the levels {x.Levels.InWords}, but the data are for {data.Levels.InWords}."
            );
}
