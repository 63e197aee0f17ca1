using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>Sets of frequencies. Each holds one of every conjugate pair, since the other adds nothing.</summary>
public static class Frequencies
{
    /// <summary>The band 0..L of a vector, or the square |k|, |l| ≤ L of an image.</summary>
    public static IReadOnlyList<Frequency> Band(Shape shape, int band)
    {
        if (band < 0 || band > shape.FullBand)
        {
            throw Require.Failure(
                $"The band must be from 0 to {shape.FullBand} for "
                    + $"{(shape.IsImage ? "size" : "length")} {shape}, not {band}."
            );
        }

        var frequencies = new List<Frequency>();
        for (var l = 0; l <= Math.Min(band, shape.Columns / 2); l++)
        {
            var first = l == 0 || 2 * l == shape.Columns ? 0 : -Math.Min(band, (shape.Rows - 1) / 2);
            for (var k = first; k <= Math.Min(band, shape.Rows / 2); k++)
            {
                frequencies.Add(new Frequency(k, l));
            }
        }

        return frequencies;
    }

    /// <summary>The disc k² + l² ≤ radius², which is what a round lens passes.</summary>
    public static IReadOnlyList<Frequency> Disc(Shape shape, double radius) =>
        [
            .. Band(shape, (int)Math.Min(Require.NotNegative(radius, "radius"), shape.FullBand))
                .Where(f => ((double)f.K * f.K) + ((double)f.L * f.L) <= radius * radius),
        ];

    /// <summary>
    /// The fewest frequencies that fix every signal of whole numbers, if their coefficients have enough digits: the
    /// lowest of each class under multiplication by units. For a vector they are 0 and the proper divisors of N.
    /// </summary>
    public static IReadOnlyList<Frequency> OnePerClass(Shape shape)
    {
        if (shape.Rows == 1)
        {
            return [0, .. NumberTheory.Divisors(shape.Length)[..^1]];
        }

        var classes = new FrequencyClasses(shape.Rows, shape.Columns);
        var seen = new bool[shape.Length];
        var lowest = new List<Frequency>();
        foreach (var f in Band(shape, shape.FullBand).OrderBy(f => (f.K * f.K) + (f.L * f.L)))
        {
            if (!seen[Bin(shape, f)])
            {
                classes.Mark(Bin(shape, f), seen);
                lowest.Add(f);
            }
        }

        return lowest;
    }

    /// <summary>
    /// The member of f's conjugate pair that <see cref="Band"/> lists, and whether that is the conjugate of f.
    /// </summary>
    internal static (Frequency Kept, bool Conjugated) Fold(Shape shape, Frequency f)
    {
        if (Math.Abs((long)f.K) >= shape.Rows || Math.Abs((long)f.L) >= shape.Columns)
        {
            throw Require.Failure(
                $"The frequency {f} does not exist for {(shape.IsImage ? "size" : "length")} {shape}."
            );
        }

        int k = NumberTheory.Centred(f.K, shape.Rows),
            l = NumberTheory.Centred(f.L, shape.Columns);
        var conjugated = l < 0 || ((l == 0 || 2 * l == shape.Columns) && k < 0);
        return (
            conjugated
                ? new Frequency(NumberTheory.Centred(-k, shape.Rows), NumberTheory.Centred(-l, shape.Columns))
                : new Frequency(k, l),
            conjugated
        );
    }

    /// <summary>Whether f is its own conjugate, so that its coefficient is real.</summary>
    internal static bool IsReal(Shape shape, Frequency f) => 2 * f.K % shape.Rows == 0 && 2 * f.L % shape.Columns == 0;

    /// <summary>Where f lies in the row-by-row output of an FFT.</summary>
    internal static int Bin(Shape shape, Frequency f) =>
        (NumberTheory.Mod(f.K, shape.Rows) * shape.Columns) + NumberTheory.Mod(f.L, shape.Columns);

    /// <summary>Where the conjugate of f lies in the row-by-row output of an FFT.</summary>
    internal static int ConjugateBin(Shape shape, Frequency f) => Bin(shape, new Frequency(-f.K, -f.L));

    /// <summary>
    /// The t of the term e^{2πit/N} that the bit at <paramref name="position"/> adds to coefficient f.
    /// </summary>
    internal static int Phase(Shape shape, Frequency f, int position, int origin)
    {
        long row = (position / shape.Columns) + origin,
            column = (position % shape.Columns) + origin;
        return NumberTheory.Mod((f.K * row * shape.Columns) + (f.L * column * shape.Rows), shape.Length);
    }
}
