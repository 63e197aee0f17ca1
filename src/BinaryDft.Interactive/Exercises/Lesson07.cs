namespace BinaryDft.Interactive;

/// <summary>The checks of lesson 7, beyond the paper.</summary>
internal static class Lesson07
{
    [Checks("07.1", "Divide the variance that is left by c[0].")]
    public static Feedback ShareLeft(Func<double[], double> share)
    {
        foreach (var c in new double[][] { [0.18, -0.06], [0.25, 0], [2, 1.5] })
        {
            var given = share([.. c]);
            var left = c[0] - (c[1] * c[1] / c[0]);
            if (!(Math.Abs(given - (left / c[0])) < 1e-9))
            {
                var slip =
                    Math.Abs(given - left) < 1e-9
                        ? "That is the variance itself; the question asks for its share of c[0]."
                        : "The share must be 1 when c[1] is 0, and the same for c[1] and −c[1].";
                return Feedback.Wrong(
                    $"For c[0] = {Words.Number(c[0])} and c[1] = {Words.Number(c[1])} you give "
                        + $"{Words.Number(given)}. {slip}"
                );
            }
        }

        return Feedback.Right(
            "It is one less the square of the correlation: "
                + "the stronger the pull between neighbours, the less is left to guess."
        );
    }

    [Checks("07.2", "Try the bands from 1 upward, and stop when the logarithm is below −3.")]
    public static Feedback NarrowestBand(int band)
    {
        var x = new Omega(101, 50).Sample(seed: 7);
        double Chance(int l) => x.Spectrum(l).Rounded(digits: 4).Log10ChanceFits();
        if (band is < 1 or > 50)
        {
            return Feedback.Wrong("A vector of 101 bits has bands from 1 to 50.");
        }

        if (Chance(band) >= -3)
        {
            return Feedback.Wrong(
                $"At band {band} the logarithm is still {Words.Number(Chance(band))}. "
                    + "A prime length does not help: four digits are not infinitely many."
            );
        }

        if (Chance(band - 1) < -3)
        {
            return Feedback.Wrong($"Band {band} is enough, but so is a narrower one.");
        }

        return Feedback.Right(
            $"The logarithm falls from {Words.Number(Chance(band - 1))} to {Words.Number(Chance(band))}: "
                + "each coefficient brings about eight digits."
        );
    }

    [Checks("07.3", "How many pulses can a wave of band 3 certify?")]
    public static Feedback Provable(BinaryVector x)
    {
        if (x.Length != 500 || x.Popcount is < 100 or > 400)
        {
            return Feedback.Wrong(
                $"Yours has {x.Length} bits and {x.Popcount} ones; it needs 500 bits, with 100 to 400 ones."
            );
        }

        if (x.Spectrum(band: 3).Invert(new Box()).Status == Status.Unique)
        {
            return Feedback.Right(
                $"A wave of band 3 changes sign at all {2 * x.PulseCount} of its edges, "
                    + "so no other vector has these coefficients."
            );
        }

        return Feedback.Wrong(
            x.PulseCount > 3
                ? $"Yours has {2 * x.PulseCount} edges, and a wave of band 3 changes sign at most 6 times."
                : "It has few enough pulses, but its edges are so close that the wave's margin drowns in "
                    + "round-off. Spread them out."
        );
    }
}
