using System.Numerics;

namespace BinaryDft.Interactive;

/// <summary>The checks of "The binary DFT".</summary>
internal static class Lesson01
{
    private const int Length = 31;

    [Checks("01.1", "a 1 at position n gives an arrow at the angle 2πn/31.")]
    public static Feedback LoneOne(Func<Complex, int> positionOf)
    {
        for (var n = 1; n <= Length; n++)
        {
            var z = BinaryVector.FromOnes(Length, n - 1).Spectrum(1)[1];
            var given = positionOf(z);
            if (given != n)
            {
                var slip = given switch
                {
                    _ when (n - given) % Length == 0 =>
                        "That is the right place on the circle: now bring it into the range 1 to 31.",
                    _ when Math.Abs(given - n) == 1 => "Round to the nearest whole number, and count positions from 1.",
                    _ => "Divide the angle by that of one position, 2π/31.",
                };
                return Feedback.Wrong(
                    $"A 1 at position {n} has the coefficient {Words.Value(z)}, and your function gave {given}. {slip}"
                );
            }
        }

        return Feedback.Right(
            "All 31 positions come back. With a single 1 the inverse problem is a formula; with fifteen it is a search."
        );
    }

    [Checks("01.2", "what happens to each arrow of the walk when its position n becomes n + k?")]
    public static Feedback Rotation(Func<Complex, int, Complex> afterRotation)
    {
        foreach (var (x, k) in new Omega(Length, 15).Samples(4, seed: 1).Zip([1, 5, 17, 30]))
        {
            var expected = x.Rotate(k).Spectrum(1)[1];
            var given = afterRotation(x.Spectrum(1)[1], k);
            if (!((given - expected).Magnitude < 1e-9))
            {
                var slip = given switch
                {
                    _ when (given - x.Rotate(-k).Spectrum(1)[1]).Magnitude < 1e-9 => "You turned it the wrong way.",
                    _ when Math.Abs(given.Magnitude - expected.Magnitude) < 1e-9 =>
                        "The size is right and the angle is not.",
                    _ => "A rotation keeps the size of a coefficient.",
                };
                return Feedback.Wrong(
                    $"For k = {k} the coefficient becomes {Words.Value(expected)}, "
                        + $"and your function gave {Words.Value(given)}. {slip}"
                );
            }
        }

        return Feedback.Right(
            "A rotation changes only the angle. "
                + "The size of a coefficient says what the pattern is like, and its angle says where it is."
        );
    }

    [Checks("01.3", "look at x.Spectrum(band).Rounded(digits: 2).Invert().Status for band = 1, 2, 3, …")]
    public static Feedback NarrowestBand(int band)
    {
        static bool IsUnique(int band) => Models.A.Spectrum(band).Rounded(2).Invert().Status == Status.Unique;
        if (band is < 1 or > Length / 2)
        {
            return Feedback.Wrong("For length 31 the band runs from 1 to 15.");
        }

        if (!IsUnique(band))
        {
            return Feedback.Wrong($"At band {band}, other vectors fit the two digits as well. Widen the band.");
        }

        if (band > 1 && IsUnique(band - 1))
        {
            return Feedback.Wrong($"Band {band} is enough, but so is a narrower one.");
        }

        return Feedback.Right(
            $"Band {band} with two digits does what band 1 did with four. "
                + "What counts is roughly the number of digits in all."
        );
    }

    [Checks(
        "01.4",
        "build a Spectrum as in the first cells, invert it, and read the bits five at a time with Chunk(5)."
    )]
    public static Feedback SecretWord(string word)
    {
        if (word.Length != 7 || !word.All(char.IsAsciiLetter))
        {
            return Feedback.Wrong("The word has seven letters from A to Z. Leave out the two zeros at the end.");
        }

        var clue = new Spectrum(
            37,
            [new(0, 17), new(1, new Complex(-0.939676893, 2.94047986))],
            Convention.Paper
        ).WithDigits(9);
        var x = BinaryVector.Parse(
            string.Concat(
                word.ToUpperInvariant().Select(letter => Convert.ToString(letter - 'A' + 1, 2).PadLeft(5, '0'))
            ) + "00"
        );
        return x.Fits(clue)
            ? Feedback.Right(
                $"It is the one vector among {Words.Value(new Omega(x.Length, x.Popcount).Size)} with that address."
            )
            : Feedback.Wrong(
                $"That word has popcount {x.Popcount} and coefficient {Words.Value(x.Spectrum(1)[1])}. "
                    + "Check that the verdict was unique, and that A is 1."
            );
    }
}
