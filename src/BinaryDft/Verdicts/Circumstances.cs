using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Verdicts;

/// <summary>What a verdict must add because of where its data came from, which the equations do not show.</summary>
internal static class Circumstances
{
    /// <summary>
    /// The verdict with the assumptions that no check can see, and with advice that suits blurred samples.
    /// </summary>
    public static Verdict For(this Verdict verdict, Spectrum data, Run run) =>
        verdict with
        {
            Explanation = string.Join(' ', [verdict.Explanation, .. Assumptions(data)]),
            Advice = data.Blur is null || verdict.Advice is null ? verdict.Advice : AdviceUnderBlur(verdict, run),
        };

    private static IEnumerable<string> Assumptions(Spectrum data)
    {
        if (data.Blur is not null)
        {
            yield return "It assumes that the blur wraps around: "
                + "in samples cut from a longer signal, bits near the edges may be wrong.";
        }

        if (data.Blur is { CentreIsAssumed: true })
        {
            yield return "It assumes that the lopsided kernel's centre is its middle weight: "
                + "with another centre, the answer is shifted.";
        }

        if (data.PopcountIsAssumedExact)
        {
            yield return $"It takes the {Remedy.SumName(data.Problem)} as exact, with none of the stated noise.";
        }
    }

    /// <summary>Samples have no band to widen, and their noise is not that of a coefficient.</summary>
    private static string AdviceUnderBlur(Verdict verdict, Run run)
    {
        const string Suspects = "the kernel, the levels, the noise and the edges, which are taken to wrap around";
        if (verdict.Status == Status.Ambiguous)
        {
            return $"The blur leaves too little detail to decide. "
                + $"Check {Suspects}; if they are right, it takes sharper or cleaner samples.";
        }

        var advice =
            $"Check {Suspects}: a width that is a few percent off fits nothing. "
            + "binarydft restore (in C#, the Restore methods) estimates them all, and does not wrap around.";
        if (verdict.Status == Status.NotFound && run.Shortage is { } shortage)
        {
            return Remedy.ForMemory(shortage);
        }

        return verdict.Status == Status.NotFound && run.ShouldStop
            ? $"{advice} {Verdict.Ending(run).More} if they are right."
            : advice;
    }
}
