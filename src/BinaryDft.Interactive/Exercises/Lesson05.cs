using System.Numerics;

namespace BinaryDft.Interactive;

/// <summary>The checks of "The combinatorial algorithm".</summary>
internal static class Lesson05
{
    [Checks("05.1", "one list has an entry for each choice of d ones, and the other for each choice of d zeros.")]
    public static Feedback ValuesListed(Func<int, int, int, BigInteger> listed)
    {
        foreach (var (length, popcount, depth) in new[] { (35, 17, 8), (11, 3, 2), (199, 90, 8) })
        {
            var ones = new Omega(popcount, depth).Size;
            var zeros = new Omega(length - popcount, depth).Size;
            var given = listed(length, popcount, depth);
            if (given != ones + zeros)
            {
                var slip = given switch
                {
                    _ when given == ones * zeros => "That is the number of pairs, which matching never forms.",
                    _ when given == ones || given == zeros => "That is one of the two lists.",
                    _ => "The guess has r ones and N − r zeros to choose from.",
                };
                return Feedback.Wrong(
                    $"For N = {length}, r = {popcount} and d = {depth} the lists hold {Words.Value(ones + zeros)} "
                        + $"values, and your function gave {Words.Value(given)}. {slip}"
                );
            }
        }

        return Feedback.Right(
            $"Even so, depth 8 at N = 199 lists {Words.Number((double)listed(199, 90, 8), digits: 2)} values. "
                + "A square root delays the explosion and does not stop it."
        );
    }

    [Checks("05.2", "GuessDistance.Of(…).Distances holds the depth that each sample needs.")]
    public static Feedback DepthForNineInTen(int depth)
    {
        var distances = GuessDistance.Of(new Omega(41, 20), band: 7, samples: 4000).Distances;
        double Percent(int deepest) => 100.0 * distances.Count(distance => distance <= deepest) / distances.Count;
        var reached = $"Depth {depth} reaches {Words.Number(Percent(depth), digits: 2)}% of the samples";
        if (Percent(depth) < 90)
        {
            return Feedback.Wrong(
                $"{reached}. Count the samples within each depth: the mean covers only about half of them."
            );
        }

        if (Percent(depth - 1) >= 90)
        {
            return Feedback.Wrong($"{reached}, but a shallower and cheaper search also reaches 90%.");
        }

        return Feedback.Right($"{reached}, and one less reaches {Words.Number(Percent(depth - 1), digits: 2)}%.");
    }

    [Checks("05.3", "try many seeds with four pulses, none of them shorter than about 5 bits.")]
    public static Feedback OwnGuess(BinaryVector x)
    {
        if (x is not { Length: 61, Popcount: 30, PulseCount: >= 4 })
        {
            return Feedback.Wrong(
                "It needs 61 bits, 30 ones and at least 4 pulses. "
                    + $"Yours has {x.Length}, {x.Popcount} and {x.PulseCount}."
            );
        }

        var swaps = (int)x.DistanceTo(x.Spectrum(5).Guess());
        return swaps == 0
            ? Feedback.Right("The depth that a search needs depends on the kind of vector, and not only on its length.")
            : Feedback.Wrong(
                $"Your vector has {x.PulseCount} pulses and is {Words.Count(swaps, "swap")} from its guess. "
                    + "The blur follows long, even pulses best."
            );
    }
}
