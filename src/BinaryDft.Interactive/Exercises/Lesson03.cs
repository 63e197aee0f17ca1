using static System.FormattableString;

namespace BinaryDft.Interactive;

/// <summary>The exercises of "Polygons".</summary>
internal static class Lesson03
{
    [Checks(
        "03.1",
        "A twin keeps the same triangles and the same number of full ones, but chooses differently which are full."
    )]
    public static Feedback CountTwins(Func<int, int, double> twins)
    {
        foreach (var (full, empty) in new[] { (2, 1), (3, 0), (2, 2), (3, 4), (5, 5) })
        {
            // Of the 11 triangles, the first are full, the next are empty, and the rest have a single 1.
            var x = new BinaryVector(
                Enumerable.Range(0, 33).Select(i => i % 11 < full || (i % 11 >= full + empty && i < 11) ? 1 : 0)
            );
            var expected = (double)x.Twins(1).Count!.Value;
            var given = twins(full, empty);
            if (!(Math.Abs(given - expected) < 1e-6))
            {
                var slip = given switch
                {
                    _ when given == full * empty =>
                        "That counts single swaps, but several pairs can be swapped at once.",
                    _ when given == expected + 1 => "One of your choices is the vector itself.",
                    _ => "List the ways to mark some of the triangles as the full ones.",
                };
                return Feedback.Wrong(
                    $"With {full} full and {empty} empty triangles there are {Words.Number(expected)} twins, "
                        + $"and you return {Words.Number(given)}. {slip}"
                );
            }
        }

        return Feedback.Right(
            "The count grows exponentially with the number of polygons, which is why the library lists twins lazily."
        );
    }

    [Checks(
        "03.2",
        "By Lemma 2 it needs a pair of 7-gons. How far apart are the vertices of one? "
            + "BinaryVector.FromOnes(35, …) builds it."
    )]
    public static Feedback NeedsBandSeven(BinaryVector x)
    {
        if (x.Length != 35 || x.Popcount != 17)
        {
            return Feedback.Wrong(
                $"It must have length 35 and popcount 17, and yours has {x.Length} and {x.Popcount}."
            );
        }

        if (x.UniqueBand().Band == 7)
        {
            var percent = Words.Number(100 * new Omega(35, 17).ShareWithTwin(6), digits: 2);
            return Feedback.Right($"Only {percent}% of Ω(35, 17) is like this, but Theorem 2 has to allow for it.");
        }

        return x.Polygons(7).Any(polygon => polygon.IsFull)
            ? Feedback.Wrong("It holds a full 7-gon, but no empty one to swap it with.")
            : Feedback.Wrong($"It holds no full 7-gon: that is 7 bits, N/7 apart. {x.UniqueBand().Reason}");
    }

    [Checks(
        "03.3",
        "Look for the largest polygon that there is room for twice: once among the 1s, and once among the 0s."
    )]
    public static Feedback BandForAnyLength(Func<int, int, int> band)
    {
        foreach (
            var (length, popcount) in new[] { (143, 12), (143, 13), (31, 15), (60, 14), (64, 31), (143, 131), (60, 53) }
        )
        {
            var needed = new Omega(length, popcount).GuaranteedBand();
            var given = band(length, popcount);
            if (given != needed.Band)
            {
                var slip = given > length - popcount ? " The empty polygon needs room too." : "";
                return Feedback.Wrong(
                    Invariant($"For Ω({length}, {popcount}) you return {given}.{slip} {needed.Reason}")
                );
            }
        }

        return Feedback.Right("That one line holds Theorem 1, Theorem 2 and every other length.");
    }
}
