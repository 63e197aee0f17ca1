using System.Numerics;
using BinaryDft.Internal.Hosting;
using static System.FormattableString;

namespace BinaryDft.Interactive;

/// <summary>The exercises of "Prime lengths".</summary>
internal static class Lesson02
{
    [Checks(
        "02.1",
        "The point of bit n has the angle 2πn/N. "
            + "Complex.Phase gives an angle from −π to π, and indices in C# start at 0."
    )]
    public static Feedback FindTheOne(Func<Complex, int, int> indexOfOne)
    {
        var cases = from length in (int[])[7, 31] from index in Enumerable.Range(0, length) select (length, index);
        foreach (var (length, index) in cases)
        {
            var given = indexOfOne(BinaryVector.FromOnes(length, index).Spectrum(1)[1], length);
            if (given != index)
            {
                var slip = given switch
                {
                    _ when given == index + 1 => "That is the position n, which counts from 1.",
                    _ when given < 0 => "Angles past half a turn come back negative.",
                    _ => "Round the angle to the nearest step of 2π/N; do not cut off its fraction.",
                };
                return Feedback.Wrong(
                    Invariant($"For N = {length} and a 1 at index {index}, you return {given}. {slip}")
                );
            }
        }

        return Feedback.Right(
            "One 1 is read straight off the angle. With more, the theorem promises an answer but gives no such formula."
        );
    }

    [Checks(
        "02.2",
        "Which three of the nine points add up to zero? Look for such a set among the 1s, and for another among the 0s."
    )]
    public static Feedback TwinAtLengthNine(BinaryVector twin)
    {
        var x = BinaryVector.Parse("110100100");
        if (twin.Length != x.Length || twin.Popcount != x.Popcount)
        {
            return Feedback.Wrong(
                $"A twin has length 9 and four 1s. Yours has length {twin.Length} and popcount {twin.Popcount}."
            );
        }

        if (twin == x)
        {
            return Feedback.Wrong("That is the vector itself. A twin is a different vector.");
        }

        if (!twin.IsIndistinguishableFrom(x, 1))
        {
            return Feedback.Wrong(
                $"Its coefficient 1 is {Words.Number(x.Chi(twin, 1), digits: 3)} away. "
                    + "Turning or mirroring the whole vector moves the sum; move only bits that sum to zero."
            );
        }

        return Feedback.Right(
            "You moved a triangle of 1s, whose points sum to zero wherever it stands. Lesson 3 starts from this."
        );
    }

    [Checks("02.3", "Invert Models.C.Spectrum(band: 1).Rounded(digits) for digits = 1, 2, 3, … and watch the status.")]
    public static Feedback DigitsForModelC(int digits)
    {
        int Fits(int count) =>
            new Exhaustive().Propose(Models.C.Spectrum(1).Rounded(count), HostHook.StartRun()).Candidates.Count;
        if (digits is < 1 or > HostHook.MostDigits)
        {
            return Feedback.Wrong("A double holds from 1 to 17 significant digits.");
        }

        if (Fits(digits) > 1)
        {
            return Feedback.Wrong(
                $"With {Words.Count(digits, "digit")}, other vectors still fit. A longer vector has closer neighbours."
            );
        }

        if (digits > 1 && Fits(digits - 1) == 1)
        {
            return Feedback.Wrong($"{digits} digits are enough, but so are fewer.");
        }

        return Feedback.Right(
            "35 is not prime, and yet this vector is fixed by one coefficient. "
                + "The theorem gives a sufficient condition, not a necessary one."
        );
    }
}
