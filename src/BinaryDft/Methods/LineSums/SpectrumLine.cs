using System.Numerics;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices;

namespace BinaryDft.Internal.Methods.LineSums;

/// <summary>
/// A line through the origin of the spectrum: the d multiples t·f of a frequency f, which form a cyclic subgroup. Its
/// coefficients are the 1D transform of d integers, the line sums: sum c adds up the samples at which the wave f has
/// the phase c/d of a turn. For each prime p in d, the multiples of p·f are a shorter line within this one.
/// </summary>
internal sealed class SpectrumLine(Frequency direction, int order, SpectrumLine.Sample[] samples)
{
    /// <summary>
    /// The log odds at which a line is taken as certain: chance reaches them once in a million lines.
    /// </summary>
    public const double Certain = 14;

    /// <summary>The log odds at which a line is worth a try.</summary>
    public const double Probable = 2;

    /// <summary>f.</summary>
    public Frequency Direction => direction;

    /// <summary>d.</summary>
    public int Order => order;

    /// <summary>The longest lines within this one, each with the u for which p·f is u times its direction.</summary>
    public List<(SpectrumLine Line, int Unit)> Inner { get; } = [];

    /// <summary>Whether a longer line holds this one.</summary>
    public bool IsInner { get; set; }

    /// <summary>The real numbers that solving the line would add, besides those of its inner lines.</summary>
    public int Missing { get; } =
        NumberTheory.Totient(order)
        - samples.Where(sample => NumberTheory.Gcd(sample.Step, order) == 1).Sum(sample => sample.Parts(order));

    /// <summary>The likeliest line sums found so far, or null.</summary>
    public int[]? Sums { get; private set; }

    /// <summary>
    /// The logarithm of the odds of <see cref="Sums"/> against chance and against their best rival, whichever is less.
    /// </summary>
    public double Confidence { get; private set; } = double.NegativeInfinity;

    /// <summary>
    /// What is known of the sums exactly: their total, and what the solved inner lines say. Without an exact total each
    /// line's sums are off by a constant of its own, so lines cannot build on each other.
    /// </summary>
    public KnownSums Known(bool totalIsKnown)
    {
        int[] periods = [.. Inner.Where(inner => inner.Line.Confidence >= Probable).Select(inner => inner.Line.Order)];
        return totalIsKnown && periods.Length > 0 ? new(order, periods) : KnownSums.Total(order, totalIsKnown);
    }

    /// <summary>The known coefficients that the known sums do not fix, by rising t from 1 to d/2.</summary>
    public Sample[] SamplesBeyond(KnownSums known) =>
        [.. samples.Where(sample => known.Periods.All(period => sample.Step * period % order != 0))];

    /// <summary>What the inner line of this order says that the sums add up to, over the places equal mod it.</summary>
    public int[] SumsModulo(int period)
    {
        var (line, unit) = Inner.Single(inner => inner.Line.Order == period);
        var sums = new int[period];
        for (var c = 0; c < period; c++)
        {
            sums[unit * c % period] = line.Sums![c];
        }

        return sums;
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

    /// <summary>For a forecast: counts the line as solved, though it has no sums.</summary>
    public void AssumeSolved() => Confidence = Certain;

    /// <summary>A line that is certain settles all the lines within it.</summary>
    public void SettleInner()
    {
        foreach (var (line, unit) in Inner.Where(inner => Confidence >= Certain && inner.Line.Confidence < Certain))
        {
            line.Confidence = Confidence;
            if (Sums is not null)
            {
                var sums = KnownSums.Of([.. Sums.Select(sum => (double)sum)], line.Order);
                line.Sums = [.. sums.Select((_, c) => (int)sums[unit * c % line.Order])];
            }

            line.SettleInner();
        }
    }

    /// <summary>
    /// The coefficients that lie on no shorter line, from <see cref="Sums"/>, in the units and the origin of
    /// <see cref="Problem"/>.
    /// </summary>
    public IEnumerable<Coefficient> Coefficients(Shape shape)
    {
        var roots = UnitRoots.Of(order);
        foreach (var t in Enumerable.Range(1, order / 2).Where(t => NumberTheory.Gcd(t, order) == 1))
        {
            DoubleDouble real = 0,
                imaginary = 0;
            for (var c = 0; c < order; c++)
            {
                var (cos, sin) = roots.Exact(t * c % order);
                real += cos * Sums![c];
                imaginary += sin * Sums[c];
            }

            yield return new Coefficient(Multiple(shape, direction, t), new Complex(real.Hi, imaginary.Hi));
        }
    }

    public static Frequency Multiple(Shape shape, Frequency f, int t) =>
        new(NumberTheory.Centred(t * f.K, shape.Rows), NumberTheory.Centred(t * f.L, shape.Columns));

    /// <summary>At t = <paramref name="Step"/> stands coefficient <paramref name="Index"/>, or its conjugate.</summary>
    internal readonly record struct Sample(int Step, int Index, bool IsConjugate)
    {
        /// <summary>The real numbers that it gives on a line of this order.</summary>
        public int Parts(int order) => 2 * Step == order ? 1 : 2;
    }
}
