using System.Numerics;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>The regular polygons of a vector, and exact counts of the vectors that hold them.</summary>
public static class RegularPolygons
{
    /// <summary>Counting takes about N² operations on numbers of N bits.</summary>
    private const int LongestCounted = 4096;

    /// <summary>
    /// The full and empty polygons, lazily: of one order, or of every order from 2 up that divides N.
    /// </summary>
    public static IEnumerable<Polygon> Polygons(this BinaryVector x, int? order = null) =>
        from k in Orders(x.Length, order)
        from first in Enumerable.Range(0, x.Length / k)
        where Enumerable.Range(1, k - 1).All(vertex => x[first + (vertex * (x.Length / k))] == x[first])
        select new Polygon(x.Length, k, first, isFull: x[first] == 1);

    /// <summary>Every full polygon with every empty one of its order, lazily.</summary>
    public static IEnumerable<PolygonPair> PolygonPairs(this BinaryVector x, int? order = null) =>
        from k in Orders(x.Length, order)
        let polygons = x.Polygons(k).ToLookup(polygon => polygon.IsFull)
        from full in polygons[true]
        from empty in polygons[false]
        select new PolygonPair(full, empty);

    /// <summary>
    /// How many vectors of Ω(N, r) hold a pair of polygons of this order, exactly. N is at most 4096.
    /// </summary>
    public static BigInteger CountWithPolygonPair(this Omega omega, int order)
    {
        var n = Require.Between(omega.Length, 2, LongestCounted, "length for an exact count");
        CheckOrder(n, order);
        var polygons = n / order;
        var r = omega.Popcount;

        // One polygon can hold j 1s in (k choose j) ways. A range of j, to the power of the polygons, counts whole
        // vectors.
        BigInteger[] ways = [.. Enumerable.Range(0, order + 1).Select(ones => NumberTheory.Binomial(order, ones))];
        var noneFull = PowerCoefficient(ways[..^1], polygons, r);
        var noneEmpty = PowerCoefficient(ways[1..], polygons, r - polygons);
        var neither = PowerCoefficient(ways[1..^1], polygons, r - polygons);
        return omega.Size - noneFull - noneEmpty + neither;
    }

    /// <summary>
    /// How many vectors of Ω(N, r) have a twin at this band, exactly. N must be a prime power or the product of two
    /// primes.
    /// </summary>
    public static BigInteger CountWithTwin(this Omega omega, int band)
    {
        var n = omega.Length;
        Uniqueness.CheckBand(n, band);
        var primes = NumberTheory.PrimeFactors(n);
        if (primes[0] == primes[^1])
        {
            var order = NumberTheory.Divisors(n).First(k => k > band);
            return order == n ? 0 : omega.CountWithPolygonPair(order);
        }

        // A full p-gon meets every q-gon, so no vector holds pairs of both orders and the counts add.
        return primes.Count == 2
            ? primes
                .Where(order => order > band)
                .Aggregate(BigInteger.Zero, (sum, order) => sum + omega.CountWithPolygonPair(order))
            : throw Require.Failure(
                $"Twins can be counted by polygons only when the length is a "
                    + $"prime power or a product of two primes, and {n} is neither."
            );
    }

    /// <summary>P(0; L) with no sampling: <see cref="CountWithTwin"/> over the size of Ω(N, r).</summary>
    public static double ShareWithTwin(this Omega omega, int band)
    {
        var count = omega.CountWithTwin(band);
        return count.IsZero ? 0 : Math.Exp(BigInteger.Log(count) - BigInteger.Log(omega.Size));
    }

    private static int[] Orders(int length, int? order) =>
        order is { } k ? [CheckOrder(length, k)] : NumberTheory.Divisors(length)[1..];

    private static int CheckOrder(int length, int order) =>
        Require.That(
            order >= 2 && length % order == 0,
            order,
            $"The order of a polygon must be 2 or more and divide the length {length}, and {order} does not."
        );

    /// <summary>
    /// The coefficient of t^degree in f(t)^power, by J. C. P. Miller's recurrence: g = f^power satisfies f·g′ =
    /// power·f′·g.
    /// </summary>
    private static BigInteger PowerCoefficient(BigInteger[] f, int power, int degree)
    {
        List<BigInteger> g = [BigInteger.Pow(f[0], power)];
        for (var n = 1; n <= degree; n++)
        {
            var sum = BigInteger.Zero;
            for (var j = 1; j <= Math.Min(n, f.Length - 1); j++)
            {
                sum += ((j * (power + 1)) - n) * f[j] * g[n - j];
            }

            g.Add(sum / (n * f[0]));
        }

        return degree < 0 ? 0 : g[degree];
    }
}
