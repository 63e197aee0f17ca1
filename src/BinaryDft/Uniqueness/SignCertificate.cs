using System.Numerics;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>
/// Proves that there is no twin without a search. A difference z is orthogonal to every w whose spectrum lies on the
/// touched frequencies. If such a w has the sign of z wherever z can be non-zero, each term of w·z is positive or zero,
/// so z = 0. The Douglas–Rachford iteration looks for w, and usually finds it when the data touch more than half of all
/// frequencies.
/// </summary>
/// <remarks>
/// At a site that can move either way, w must be so small that all of those together cannot make up for one step
/// elsewhere. That confines z to such sites, and <see cref="ConfinedTwins"/> has to rule it out there.
/// </remarks>
internal static class SignCertificate
{
    /// <summary>Far above the error of an FFT, relative to the largest value that went into it.</summary>
    private const double Margin = 1e-7;

    /// <summary>
    /// A step has stopped shrinking when it keeps this share of its length over <see cref="FewestSteps"/>.
    /// </summary>
    private const double Stalled = 0.9999;

    /// <summary>The steps get a second's work, within these counts.</summary>
    private const int MostSteps = 1000,
        FewestSteps = 40;
    private const long Work = 1_000_000_000;

    public static bool Exists(Differences differences, Run run)
    {
        var signs = differences.Signs;

        var state = Array.ConvertAll(signs, sign => sign == Differences.Either ? 0.0 : sign);
        var alphabet = differences.Alphabet;
        var w = new Complex[signs.Length];

        var lastMove = double.PositiveInfinity;
        for (
            var step = 1;
            step <= Math.Clamp(Work / differences.FilterWork, FewestSteps, MostSteps) && !run.ShouldStop;
            step++
        )
        {
            double largest = 0,
                smallest = double.PositiveInfinity,
                move = 0;
            var leak = 0.0;
            for (var site = 0; site < w.Length; site++)
            {
                w[site] = state[site];
                largest = Math.Max(largest, Math.Abs(state[site]));
            }

            differences.KeepTouched(w, run);
            for (var site = 0; site < w.Length; site++)
            {
                double value = w[site].Real,
                    reflected = (2 * value) - state[site];
                var isFree = signs[site] == Differences.Either;
                var change = (isFree ? 0 : Nearest(reflected, signs[site])) - value;
                state[site] += change;
                move += change * change;
                leak += isFree ? Math.Abs(value) * alphabet.Largest / alphabet.Gap : 0;
                smallest = isFree || signs[site] == 0 ? smallest : Math.Min(smallest, signs[site] * value);
            }

            if (smallest - leak > Margin * largest)
            {
                return ConfinedTwins.AreRuledOut(differences, run);
            }

            // Where no w exists, the steps settle on a fixed length.
            if (step % FewestSteps == 0)
            {
                if (move > Stalled * lastMove)
                {
                    break;
                }

                lastMove = move;
            }
        }

        return false;
    }

    /// <summary>The nearest value that has a sign with a margin of 1; for the sign 0, the value itself.</summary>
    private static double Nearest(double value, int sign) => sign == 0 || sign * value >= 1 ? value : sign;
}
