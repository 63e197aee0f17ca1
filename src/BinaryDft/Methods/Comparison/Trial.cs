using BinaryDft.Internal.Model;
using BinaryDft.Internal.Verdicts;

namespace BinaryDft.Internal.Methods.Comparison;

/// <summary>How one method fared on the data of one hidden vector.</summary>
/// <param name="WrongShare">The share of the bits that the method's own answer has wrong.</param>
/// <param name="IsConfident">Whether that answer was judged unique or likely.</param>
/// <param name="IsFalselyConfident">Whether an inversion would call a wrong vector unique or likely.</param>
internal readonly record struct Trial(double WrongShare, bool IsConfident, bool IsFalselyConfident)
{
    public bool IsRecovered => WrongShare == 0;

    /// <summary>Null if the run was interrupted, or if one of the library's methods cannot take the data.</summary>
    public static Trial? Of(IInversionMethod method, Spectrum data, BinaryVector hidden, Run run)
    {
        try
        {
            var proposal = method.Propose(data, run);
            if (run.IsInterrupted)
            {
                return null;
            }

            // The search for rivals may mend a near miss, and that is not the method's doing.
            var judge = new Judge(data.Problem, proposal, run);
            var isTrusted = judge.Verdict.Status >= Status.Likely;
            return new Trial(
                WrongShare: 2 * hidden.DistanceTo((BinaryVector)judge.Proposed) / hidden.Length,
                IsConfident: isTrusted && judge.Proposed.Equals(judge.Found.Best),
                IsFalselyConfident: isTrusted && !hidden.Equals(judge.Found.Best)
            );
        }
        catch (ArgumentException) when (method.GetType().Assembly == typeof(Trial).Assembly)
        {
            // A fault in the caller's own method is not hidden.
            return null;
        }
    }
}
