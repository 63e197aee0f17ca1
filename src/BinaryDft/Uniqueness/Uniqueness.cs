using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Uniqueness;
using static System.FormattableString;

namespace BinaryDft;

/// <summary>
/// When exact coefficients 0..L fix a vector: the paper's theorems and lemmas, and their extension to any length.
/// </summary>
public static class Uniqueness
{
    /// <summary>The work given to a search for twins that may never end, unless the caller sets a budget.</summary>
    private const long UsualWork = 2_000_000_000;

    /// <summary>
    /// Whether two vectors have exactly the same coefficients 0..L. It is decided in integers, with no tolerance.
    /// </summary>
    /// <remarks>
    /// They do when x − y, as a polynomial, is divisible by the cyclotomic Φ_1, and by Φ_{N/d} for each divisor d ≤ L
    /// of N. Modulo Xⁿ − 1, the product of 1 − X^(n/p) over the primes p of n holds every factor but Φ_n, so it
    /// annihilates just the multiples of Φ_n.
    /// </remarks>
    public static bool IsIndistinguishableFrom(this BinaryVector x, BinaryVector y, int band) =>
        IsIndistinguishableFrom(x, y, KnownFrequencies.Band(x.Length, band));

    /// <summary>
    /// Whether two vectors have the same popcount and exactly the same coefficients at any frequencies, such as
    /// <c>[1, 5]</c>.
    /// </summary>
    public static bool IsIndistinguishableFrom(
        this BinaryVector x,
        BinaryVector y,
        IEnumerable<Frequency> frequencies
    ) => IsIndistinguishableFrom(x, y, KnownFrequencies.Of(x.Length, frequencies));

    /// <summary>
    /// The narrowest band at which no vector of Ω(N, r) has a twin: the largest divisor of N that is at most r and N −
    /// r. That is Theorem 1 for a prime and Theorem 2 for N = pq, and it holds for every N.
    /// </summary>
    /// <remarks>
    /// The band matters only through the divisors of N within it, so this one is as good as the band r. There the
    /// coefficients are the first r power sums of r points on the circle, which fix the points. Below it, a pair of
    /// polygons of that order makes a twin.
    /// </remarks>
    public static BandNeeded GuaranteedBand(this Omega omega)
    {
        var n = omega.Length;
        var fewer = Math.Min(omega.Popcount, omega.Length - omega.Popcount);
        var band = NumberTheory.Divisors(n).Last(k => k <= Math.Max(1, fewer));
        var primes = NumberTheory.PrimeFactors(n);
        var source = primes.Count == 2 ? "Theorem 2" : "Theorem 2, extended to any length";
        return (primes.Count, band) switch
        {
            (1, _) => new(1, $"Band 1, by Theorem 1: {n} is prime."),
            (_, 1) => new(1, $"Band 1, by {source}: {omega} has no room for a pair of polygons."),
            _ => new(
                band,
                $"Band {band}, by {source}: {band}-gons are the largest that a vector of {omega} can hold a pair of."
            ),
        };
    }

    /// <summary>
    /// The narrowest band at which this vector has no twin. For N = pq (Lemmas 1 and 2) and for prime powers it is the
    /// largest order of a pair of polygons in the vector, or 1 if it holds none. Other lengths take a search, which
    /// always ends up to N = 40.
    /// </summary>
    public static BandNeeded UniqueBand(this BinaryVector x, RunOptions? options = null) =>
        UniqueBand(x, Run.Start(options), options?.Budget);

    /// <summary>
    /// The twins at a band, counted exactly: by polygons for N = pq and prime powers of any size, and otherwise by a
    /// complete search. That always ends up to N = 40; beyond, it gets a few seconds' work unless the options set a
    /// budget.
    /// </summary>
    public static TwinSet Twins(this BinaryVector x, int band, RunOptions? options = null) =>
        Twins(x, KnownFrequencies.Band(x.Length, band), Run.Start(options), options?.Budget);

    /// <summary>
    /// The twins when the popcount and the coefficients at any frequencies are known: <c>x.Twins([1, 5])</c>. The
    /// limits are those for a band.
    /// </summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = KnownFrequencies.OverloadsDiffer)]
    public static TwinSet Twins(this BinaryVector x, IEnumerable<Frequency> frequencies, RunOptions? options = null) =>
        Twins(x, KnownFrequencies.Of(x.Length, frequencies), Run.Start(options), options?.Budget);

    internal static int CheckBand(int length, int band) => Require.Between(band, 1, length / 2, "band");

    internal static bool IsIndistinguishableFrom(BinaryVector x, BinaryVector y, KnownFrequencies known)
    {
        if (x.Length != y.Length)
        {
            throw Require.Failure($"The lengths {x.Length} and {y.Length} differ, so the vectors cannot be compared.");
        }

        bool Vanishes(int order)
        {
            var folded = new int[order];
            for (var i = 0; i < x.Length; i++)
            {
                folded[i % order] += x.Bits[i] - y.Bits[i];
            }

            foreach (var prime in NumberTheory.PrimeFactors(order).Distinct())
            {
                var before = folded;
                folded = [.. before.Select((value, i) => value - before[(i + (order / prime)) % order])];
            }

            return !folded.ContainsAnyExcept(0);
        }

        return x.Popcount == y.Popcount && known.Divisors.All(d => Vanishes(x.Length / d));
    }

    internal static BandNeeded UniqueBand(BinaryVector x, Run run, long? budget)
    {
        var guaranteed = new Omega(x.Length, x.Popcount).GuaranteedBand();
        if (guaranteed.Band == 1)
        {
            return guaranteed;
        }

        // Twins only vanish as the band grows, and only at divisors of N. The last band has none.
        int[] bands = [.. NumberTheory.Divisors(x.Length).Where(k => k <= guaranteed.Band)];
        var largestPair = bands.Skip(1).Reverse().FirstOrDefault(k => x.PolygonPairs(k).Any(), 1);
        if (NumberTheory.PrimeFactors(x.Length) is var primes && (primes.Count == 2 || primes[0] == primes[^1]))
        {
            var extended = primes.Count == 2 ? "" : ", extended to prime powers";
            return largestPair == 1
                ? new(1, $"Band 1, by Lemma 1{extended}: the vector holds no pair of polygons.")
                : new(
                    largestPair,
                    $"Band {largestPair}, by Lemma 2{extended}: "
                        + $"the largest polygons that the vector holds a pair of are {largestPair}-gons."
                );
        }

        foreach (var band in bands.Where(k => k >= largestPair).SkipLast(1))
        {
            run.Report(Invariant($"looking for twins at band {band}"));
            switch (TwinTest.Of(Differences.InBand(x, band), run, most: 1, budget ?? UsualWork).Outcome)
            {
                case TwinOutcome.None:
                    return Searched(band);
                case TwinOutcome.Unknown when !HasTwinAbove(band):
                    return new(
                        null,
                        $"The band is from {band} to {guaranteed.Band}: "
                            + $"whether there is a twin at band {band} is out of reach."
                    );
            }
        }

        return Searched(bands[^1]);

        bool HasTwinAbove(int band) =>
            TwinTest.Of(Differences.InBand(x, bands.First(k => k > band)), run, most: 1).Outcome == TwinOutcome.Found;
        static BandNeeded Searched(int band) =>
            new(
                band,
                $"Band {band}, by a complete search: the vector has no twin there"
                    + $"{(band > 1 ? ", and has one at every narrower band" : "")}."
            );
    }

    internal static TwinSet Twins(BinaryVector x, KnownFrequencies known, Run run, long? budget)
    {
        var differences = Differences.At(x, known);
        run.Report("looking for twins");
        var test = TwinTest.Of(differences, run, TwinSet.MostExamples);
        if (test.Outcome == TwinOutcome.None)
        {
            return new(0, Invariant($"No twin at {known}: no change of bits keeps every coefficient."), [], () => []);
        }

        if (PolygonSwaps.AreAllTwins(differences) && PolygonSwaps.Find(differences, run) is { } swaps)
        {
            var count = swaps.Count;
            var polygons = Invariant($"{swaps.FullCount} full and {swaps.EmptyCount} empty {swaps.Order}-gons");
            var reason = $"{Counted(count)} at {known}, from {polygons}.";
            return new(count, reason, [.. test.Twins.Cast<BinaryVector>()], () =>
                swaps.Enumerate().Cast<BinaryVector>()
            );
        }

        var search = DifferenceSearch.Of(differences);
        var walk = search?.Start(
            differences.Classes.Size <= TwinTest.AlwaysSettled ? run : run.Slice(budget ?? UsualWork)
        );
        var examples = test.Twins.Cast<BinaryVector>().ToList();
        var found = 0L;
        for (; walk is not null && walk.MoveNext(); found++)
        {
            if (
                examples.Count < TwinSet.MostExamples
                && found < TwinSet.MostExamples
                && walk.Current is BinaryVector twin
                && !examples.Contains(twin)
            )
            {
                examples.Add(twin);
            }
        }

        found = Math.Max(found, examples.Count);
        return walk is { IsFinished: true }
            ? new(found, Invariant($"{Counted(found)} at {known}, by a complete search."), examples, () =>
                search!.Start(null).Rest().Cast<BinaryVector>()
            )
            : new(
                null,
                Invariant(
                    $"{Counted(found)} found at {known}, but a complete search is out of reach within the limits."
                ),
                examples,
                () => []
            );
    }

    private static string Counted(BigInteger twins) =>
        long.CreateSaturating(twins) switch
        {
            0 => "No twin",
            1 => "One twin",
            < long.MaxValue => Invariant($"{twins:N0} twins"),
            _ => Invariant($"About 10^{BigInteger.Log10(twins):F0} twins"),
        };
}
