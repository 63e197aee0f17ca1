using System.Collections.Concurrent;
using System.Numerics;

namespace BinaryDft.Tests;

/// <summary>
/// Twins by the definition: all 2^N vectors, grouped by their coefficients in floating point. Bit i of a mask is x[i].
/// </summary>
internal static class BruteForce
{
    private static readonly ConcurrentDictionary<int, int[][]> ByLength = [];

    public static BinaryVector Vector(int length, int mask) =>
        new(Enumerable.Range(0, length).Select(i => (mask >> i) & 1));

    /// <summary>Entry [L][mask] is the number of twins of that vector at band L.</summary>
    public static int[][] TwinCounts(int length) => ByLength.GetOrAdd(length, n =>
        {
            var groups = new int[1 << n];
            return
            [
                .. Enumerable
                    .Range(0, (n / 2) + 1)
                    .Select(m =>
                    {
                        var sizes = Refine(groups, new Shape(n), m);
                        return Array.ConvertAll(groups, group => sizes[group] - 1);
                    }),
            ];
        });

    /// <summary>Splits the groups by one more coefficient, and returns the size of each new group.</summary>
    public static List<int> Refine(int[] groups, Shape shape, Frequency frequency)
    {
        Complex[] terms =
        [
            .. Enumerable
                .Range(0, shape.Length)
                .Select(i =>
                    Oracle.Coefficient(
                        Vector(shape.Length, 1 << i),
                        shape.Rows,
                        frequency.K,
                        frequency.L,
                        Convention.Paper
                    )
                ),
        ];
        var (values, names, sizes) = (
            new Complex[groups.Length],
            new Dictionary<(int, long, long), int>(),
            new List<int>()
        );
        for (var mask = 0; mask < groups.Length; mask++)
        {
            values[mask] = mask == 0 ? 0 : values[mask & (mask - 1)] + terms[int.TrailingZeroCount(mask)];
            var key = (
                groups[mask],
                (long)Math.Round(values[mask].Real * 1e7),
                (long)Math.Round(values[mask].Imaginary * 1e7)
            );
            if (names.TryAdd(key, sizes.Count))
            {
                sizes.Add(0);
            }

            sizes[groups[mask] = names[key]]++;
        }

        return sizes;
    }

    /// <summary>The smallest band from 1 up at which a vector has no twin.</summary>
    public static int UniqueBand(int length, int mask) =>
        Array.FindIndex(TwinCounts(length), 1, counts => counts[mask] == 0);
}
