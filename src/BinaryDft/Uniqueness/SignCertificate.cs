using System.Numerics;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>
/// Proves that there is no twin without a search. A difference z is orthogonal to every w whose spectrum lies on the
/// touched frequencies. If such a w has the sign of z wherever z can be non-zero, each term of w·z is positive or zero,
/// so z = 0. The Douglas–Rachford iteration looks for w, and usually finds it when the data touch more than half of all
/// frequencies.
/// </summary>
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
        var touched = differences.Touched;
        var fft = GridFft.For(differences.Classes.Rows, differences.Classes.Columns);
        var state = Array.ConvertAll(signs, sign => (double)sign);
        var w = new Complex[signs.Length];
        var stepCost = (long)(10 * signs.Length * Math.Log2(signs.Length + 1));
        var lastMove = double.PositiveInfinity;
        for (var step = 1; step <= Math.Clamp(Work / stepCost, FewestSteps, MostSteps) && !run.ShouldStop; step++)
        {
            double largest = 0,
                smallest = double.PositiveInfinity,
                move = 0;
            for (var site = 0; site < w.Length; site++)
            {
                w[site] = state[site];
                largest = Math.Max(largest, Math.Abs(state[site]));
            }

            fft.Forward(w);
            for (var bin = 0; bin < w.Length; bin++)
            {
                w[bin] = touched[bin] ? w[bin] : 0;
            }

            fft.Inverse(w);
            for (var site = 0; site < w.Length; site++)
            {
                double value = w[site].Real,
                    reflected = (2 * value) - state[site];
                var change = (signs[site] == 0 || signs[site] * reflected >= 1 ? reflected : signs[site]) - value;
                state[site] = state[site] + change;
                move = move + (change * change);
                smallest = signs[site] == 0 ? smallest : Math.Min(smallest, signs[site] * value);
            }

            run.Spend(stepCost);
            if (smallest > Margin * largest)
            {
                return true;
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
}
