using static System.FormattableString;

namespace BinaryDft.Interactive;

/// <summary>The exercises of "Stability".</summary>
internal static class Lesson04
{
    [Checks(
        "04.1",
        "Coefficient 1 is then one of N points on the unit circle. How far is it, in a straight line, from the next?"
    )]
    public static Feedback KappaOfOneBit(Func<int, double> kappa)
    {
        foreach (var length in (int[])[5, 12, 31])
        {
            var expected = BinaryVector.FromOnes(length, 0).NearestNeighbour(1)!.Chi;
            var given = kappa(length);
            if (!(Math.Abs(given - expected) < 1e-9))
            {
                var slip =
                    Math.Abs(given - (Math.Tau / length)) < 1e-9
                        ? "That is the arc between the points; χ measures the chord."
                        : "Draw the two points and the centre.";
                return Feedback.Wrong(
                    Invariant($"For N = {length}, κ is {expected:G6}, and you return {given:G6}. {slip}")
                );
            }
        }

        return Feedback.Right(
            "With one 1, κ falls only like 1/N. "
                + "With many it falls exponentially, because the number of vectors grows that way."
        );
    }

    [Checks("04.2", "Vectors crowd where the coefficients are small. Which vectors have the largest coefficient 1?")]
    public static Feedback AStableVector(BinaryVector x)
    {
        if (x.Length != 31 || x.Popcount != 15)
        {
            return Feedback.Wrong(
                Invariant($"It must have length 31 and popcount 15, and yours has {x.Length} and {x.Popcount}.")
            );
        }

        var kappa = x.NearestNeighbour(1)!.Chi;
        var size = x.Spectrum(1)[1].Magnitude;
        var found = $"Its κ is {Words.Number(kappa, digits: 3)}, with |x̃₁| = {Words.Number(size, digits: 3)}.";
        return kappa > 0.05
            ? Feedback.Right(
                $"{found} It sits at the thin edge of the cloud of vectors, "
                    + "which is why pulses and pictures need so few coefficients."
            )
            : Feedback.Wrong($"{found} Chance will not do it: make coefficient 1 as large as you can.");
    }

    [Checks("04.3", "Models.C.PrecisionNeeded(band).Digits gives the digits for one band. Try the bands in turn.")]
    public static Feedback BandForTwoDigits(int band)
    {
        int? DigitsAt(int at) => Models.C.PrecisionNeeded(at)!.Digits;
        if (band is < 1 or > 17)
        {
            return Feedback.Wrong("For N = 35 the band is from 1 to 17.");
        }

        if (DigitsAt(band) > 2)
        {
            return Feedback.Wrong($"Band {band} still needs {DigitsAt(band)} digits for a guarantee.");
        }

        if (Enumerable.Range(1, band - 1).Any(narrower => DigitsAt(narrower) <= 2))
        {
            return Feedback.Wrong($"Band {band} is enough, but so is a narrower one.");
        }

        return Feedback.Right(
            $"Band 1 needs {DigitsAt(1)} digits and band {band} needs two: "
                + "coefficients and digits can be traded for each other."
        );
    }
}
