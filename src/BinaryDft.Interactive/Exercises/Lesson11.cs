namespace BinaryDft.Interactive;

/// <summary>The checks of lesson 11, more levels.</summary>
internal static class Lesson11
{
    [Checks("11.1", "Count the real numbers that band L holds, and share the digits among them.")]
    public static Feedback Digits(Func<int, int, int, double> digits)
    {
        foreach (var (length, levels, band) in new[] { (31, 16, 1), (101, 3, 10), (1000, 4, 40) })
        {
            var given = digits(length, levels, band);
            var expected = length * Math.Log10(levels) / (2 * band);

            // Rounding to whole digits is fine.
            if (!(Math.Abs(given - expected) < 1))
            {
                var slip = given > 1.5 * expected ? " A coefficient has a real and an imaginary part." : "";
                return Feedback.Wrong(
                    $"For N = {length}, p = {levels} and L = {band} you give {Words.Number(given)}, "
                        + $"and the count gives {Words.Number(expected)}.{slip}"
                );
            }
        }

        return Feedback.Right("Twice the bits of a sample take twice the digits, or twice the band.");
    }

    [Checks("11.2", "Look at the three triangles: every third sample. Which can rise, and which can fall?")]
    public static Feedback Twin(LevelSignal twin)
    {
        var x = new LevelSignal(Levels.Of(0, 1, 2), [0, 2, 0, 1, 1, 2, 1, 2, 0]);
        if (twin.Levels != x.Levels || twin.Shape != x.Shape)
        {
            return Feedback.Wrong($"A twin has {LevelCards.Summary(x)}, and yours has {LevelCards.Summary(twin)}.");
        }

        if (twin == x)
        {
            return Feedback.Wrong("That is the vector itself.");
        }

        if (twin.Sum() != x.Sum())
        {
            return Feedback.Wrong(
                $"Your samples add up to {twin.Sum()}, not {x.Sum()}. If one polygon rises, another must fall."
            );
        }

        return twin.Fits(x.Spectrum(band: 2))
            ? Feedback.Right("Neither triangle is all of one level, and yet band 2 cannot see them move.")
            : Feedback.Wrong("The sum is right, but coefficients 1 and 2 differ. Move whole triangles, by one level.");
    }

    [Checks("11.3", "Make the highest level so high that the middle one can never add up to it.")]
    public static Feedback Telling(Levels levels)
    {
        const int Samples = 10;
        if (levels.Values is not [var low, var middle, var high])
        {
            return Feedback.Wrong($"Give three levels, not {levels.Count}.");
        }

        var mixtures =
            from highs in Enumerable.Range(0, Samples + 1)
            from middles in Enumerable.Range(0, Samples + 1 - highs)
            group $"({Samples - highs - middles}, {middles}, {highs})" by Math.Round(
                ((middles * (middle - low)) + (highs * (high - low))) / (high - low),
                9
            );
        return mixtures.FirstOrDefault(alike => alike.Count() > 1) is { } clash
            ? Feedback.Wrong($"The counts {clash.First()} and {clash.Last()} of your three levels have the same sum.")
            : Feedback.Right("All 66 ways to share ten samples among your levels have different sums.");
    }
}
