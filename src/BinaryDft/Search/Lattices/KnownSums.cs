using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices.Reduction;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>
/// The sums of a vector that are known exactly. For a period e, they are the e sums over the places that are equal
/// mod e; the total is the period 1. Vectors that share them differ by a multiple of the polynomial Π (1 − zᵉ).
/// </summary>
/// <param name="Length">The number of entries, d.</param>
/// <param name="Periods">None, or 1 alone, or d/p for some of the primes p that divide d.</param>
internal sealed record KnownSums(int Length, int[] Periods)
{
    /// <summary>The dimensions that are left: φ(d), if there is a period for every prime.</summary>
    public int Rank => Periods.Aggregate(Length, (rank, period) => rank - (rank / (Length / period)));

    /// <summary>The natural logarithm of the volume of the lattice that <see cref="Differences"/> spans.</summary>
    public double LogVolume =>
        Periods.Select(period => Length / period).Sum(terms => 0.5 * Rank / (terms - 1) * Math.Log(terms));

    /// <summary>Whether nothing is known but the total, if that.</summary>
    public bool IsTotalAtMost => Periods is [] or [1];

    public static KnownSums Total(int length, bool isKnown) => new(length, isKnown ? [1] : []);

    /// <summary>The sums of a vector over the places that are equal mod the period.</summary>
    public static double[] Of(ReadOnlySpan<double> vector, int period)
    {
        var sums = new double[period];
        for (var n = 0; n < vector.Length; n++)
        {
            sums[n % period] += vector[n];
        }

        return sums;
    }

    /// <summary>A basis of the integer vectors whose known sums are all zero: shifts of the polynomial.</summary>
    public double[][] Differences()
    {
        var polynomial = new double[Length];
        polynomial[0] = 1;
        foreach (var period in Periods)
        {
            var before = polynomial;
            polynomial = [.. before.Select((term, n) => term - before[(n + Length - period) % Length])];
        }

        var vectors = RowMath.NewRows(Rank, Length);
        for (var i = 0; i < vectors.Length; i++)
        {
            polynomial.AsSpan(0, Length - i).CopyTo(vectors[i].AsSpan(i));
            polynomial.AsSpan(Length - i).CopyTo(vectors[i]);
        }

        return vectors;
    }

    /// <summary>
    /// An integer vector with the given <paramref name="total"/> and, for each period, the given
    /// <paramref name="sums"/>. It begins even, and each period's shortfall goes where it upsets no other period.
    /// </summary>
    public double[] VectorWith(long total, Func<int, int[]>? sums = null)
    {
        var vector = RowMath.NewRow(Length);
        for (var n = 0; n < Length; n++)
        {
            vector[n] = ((n + 1) * total / Length) - (n * total / Length);
        }

        foreach (var period in Periods.Where(period => period > 1))
        {
            // With d = q·m for q the power of p in d, the places with n mod q < q/p are one of each class mod d/p.
            // They are the same for every value of n mod m, which is all that the other periods sum over.
            var prime = Length / period;
            var power = NumberTheory.PrimeFactors(Length).Where(p => p == prime).Aggregate((a, b) => a * b);
            var wanted = sums!(period);
            var present = Of(vector.AsSpan(0, Length), period);
            for (var n = 0; n < Length; n++)
            {
                vector[n] += n % power < power / prime ? wanted[n % period] - present[n % period] : 0;
            }
        }

        return vector;
    }

    /// <summary>The part of Σ(xₙ − mean)² that the known sums fix, from any vector that has them.</summary>
    public double Spread(double[] vector, double mean)
    {
        var free = vector[..Length];
        foreach (var period in Periods)
        {
            var sums = Of(free, period);
            free = [.. free.Select((entry, n) => entry - (sums[n % period] * period / Length))];
        }

        return Periods is [] ? 0 : free.Select((entry, n) => Math.Pow(vector[n] - entry - mean, 2)).Sum();
    }
}
