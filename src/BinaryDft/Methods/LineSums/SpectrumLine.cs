using System.Numerics;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices;

namespace BinaryDft.Internal.Methods.LineSums;

/// <summary>
/// A line through the origin of the spectrum of a p×p image, p prime: the frequencies t·(k, l). Its coefficients are
/// the 1D transform of p integers, the line sums: sum c counts the ones at the pixels (i, j) with ki + lj ≡ c (mod p).
/// </summary>
internal sealed class SpectrumLine
{
    private readonly int side;
    private readonly Frequency direction;

    private SpectrumLine(int side, Frequency direction, Sample[] samples)
    {
        this.side = side;
        this.direction = direction;
        Samples = samples;
    }

    /// <summary>The known coefficients, by rising t from 1 to (p − 1)/2.</summary>
    public Sample[] Samples { get; }

    /// <summary>The known values of t as text. Lines of one pattern share a lattice.</summary>
    public string Pattern => string.Join(' ', Samples.Select(sample => sample.Step));

    /// <summary>The number of coefficients that solving the line would add.</summary>
    public int Missing => (side / 2) - Samples.Length;

    /// <summary>The likeliest line sums found so far, or null.</summary>
    public int[]? Sums { get; private set; }

    /// <summary>
    /// The logarithm of the odds of <see cref="Sums"/> against chance and against their best rival, whichever is less.
    /// </summary>
    public double Confidence { get; private set; } = double.NegativeInfinity;

    /// <summary>The lines that hold any of the known coefficients.</summary>
    public static IEnumerable<SpectrumLine> Of(Problem data)
    {
        var side = data.Shape.Rows;
        var inverses = Enumerable.Range(0, side).Select(t => (int)BigInteger.ModPow(t, side - 2, side)).ToArray();
        return Enumerable
            .Range(0, data.Count)
            .GroupBy(i =>
                data.Frequencies[i] is { L: not 0 } f
                    ? NumberTheory.Mod(f.K * inverses[NumberTheory.Mod(f.L, side)], side)
                    : -1
            )
            .Select(line =>
            {
                // Any known frequency can serve as t = 1. Taking the one with the least pattern lets symmetric lines
                // meet.
                int Along(int i) =>
                    NumberTheory.Mod(line.Key < 0 ? data.Frequencies[i].K : data.Frequencies[i].L, side);
                int Step(int i, int unit) => Along(i) * inverses[Along(unit)] % side;
                var first = line.MinBy(
                    unit => line.Select(i => Math.Min(Step(i, unit), side - Step(i, unit))).Order().ToArray(),
                    Lexicographic
                );
                return new SpectrumLine(
                    side,
                    data.Frequencies[first],
                    [.. line.Select(i => Read(data, i, Step(i, first))).OrderBy(sample => sample.Step)]
                );
            });
    }

    /// <summary>Takes note of what a search found, likeliest first.</summary>
    public void Consider(IReadOnlyList<NearPoint> points)
    {
        // Without a popcount, sums that differ by a constant are one answer: they differ only in coefficient 0.
        var best = points[0];
        var rivals = points.Where(point => point.Entries.Zip(best.Entries, (a, b) => a - b).Distinct().Count() > 1);
        Sums = best.Entries;
        Confidence = best.LogOdds - rivals.Select(point => point.LogOdds).Append(0).Max();
    }

    /// <summary>
    /// Every coefficient of the line but 0, from <see cref="Sums"/>, in the units and the origin of
    /// <see cref="Problem"/>.
    /// </summary>
    public IEnumerable<Coefficient> Coefficients()
    {
        var roots = UnitRoots.Of(side);
        for (var t = 1; t <= side / 2; t++)
        {
            DoubleDouble real = 0,
                imaginary = 0;
            for (var c = 0; c < side; c++)
            {
                var (cos, sin) = roots.Exact(t * c % side);
                real = real + (cos * Sums![c]);
                imaginary = imaginary + (sin * Sums[c]);
            }

            int Centred(int f) => NumberTheory.Centred(t * f, side);
            yield return new Coefficient(
                new Frequency(Centred(direction.K), Centred(direction.L)),
                new Complex(real.Hi, imaginary.Hi)
            );
        }
    }

    private static Comparer<int[]> Lexicographic { get; } =
        Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    private static Sample Read(Problem data, int index, int step)
    {
        var side = data.Shape.Rows;
        var value = data.Coefficient(index);
        var sigma = Math.Max(data.CarefulDeviation(2 * index), data.CarefulDeviation((2 * index) + 1));
        return step <= side / 2
            ? new Sample(step, value, sigma)
            : new Sample(side - step, Complex.Conjugate(value), sigma);
    }

    /// <summary>The coefficient at t = <paramref name="Step"/>, with the standard error of its parts.</summary>
    internal readonly record struct Sample(int Step, Complex Value, double Sigma);
}
