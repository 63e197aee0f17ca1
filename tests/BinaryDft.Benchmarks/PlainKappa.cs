using System.Numerics;
using System.Runtime.CompilerServices;

namespace BinaryDft.Benchmarks;

/// <summary>
/// κ by visiting every vector of Ω(N, r), as tightly as plain enumeration goes: nothing is allocated, coefficient 1 is
/// a running sum, the lowest three 1s come from a table in one flat loop, and the other coefficients are computed only
/// for the few vectors that the first does not rule out.
/// </summary>
internal sealed class PlainKappa(BinaryVector x, int band)
{
    private readonly Complex[][] terms =
    [
        .. Enumerable
            .Range(1, band)
            .Select(m =>
                Enumerable
                    .Range(1, x.Length)
                    .Select(n => Complex.FromPolarCoordinates(1, 2 * Math.PI * m * n / x.Length))
                    .ToArray()
            ),
    ];

    private readonly ulong own = Mask(x);
    private ulong[] masks;
    private Complex[] triples;
    private double least = double.PositiveInfinity;

    public double Find()
    {
        masks = [.. new Omega(x.Length, 3).Enumerate().Select(Mask).Order()];
        triples = Array.ConvertAll(masks, mask => Sum(terms[0], mask));
        Place(x.Popcount, x.Length, 0, -Sum(terms[0], own));
        return Math.Sqrt(least / band);
    }

    private static ulong Mask(BinaryVector vector) => vector.Ones.Aggregate(0UL, (mask, i) => mask | (1UL << i));

    private static Complex Sum(Complex[] roots, ulong mask)
    {
        var sum = Complex.Zero;
        for (; mask != 0; mask &= mask - 1)
        {
            sum += roots[BitOperations.TrailingZeroCount(mask)];
        }

        return sum;
    }

    /// <summary>Places the remaining 1s below <paramref name="end"/> in every way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place(int ones, int end, ulong mask, Complex sum)
    {
        var (roots, lowest) = (terms[0], triples);
        for (var i = ones - 1; i < end; i++)
        {
            var (next, placed) = (sum + roots[i], mask | (1UL << i));
            if (ones > 4)
            {
                Place(ones - 1, i, placed, next);
                continue;
            }

            for (int triple = 0, count = i * (i - 1) * (i - 2) / 6; triple < count; triple++)
            {
                double re = next.Real + lowest[triple].Real,
                    im = next.Imaginary + lowest[triple].Imaginary;
                if ((re * re) + (im * im) < least)
                {
                    Finish(placed | masks[triple], (re * re) + (im * im));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(ulong mask, double squares)
    {
        for (var m = 1; m < terms.Length && squares < least; m++)
        {
            var gap = Sum(terms[m], mask & ~own) - Sum(terms[m], own & ~mask);
            squares += (gap.Real * gap.Real) + (gap.Imaginary * gap.Imaginary);
        }

        least = mask == own ? least : Math.Min(least, squares);
    }
}
