using System.Numerics;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Fourier;

/// <summary>Checks coefficients as they enter a spectrum, and keeps one of each conjugate pair, in order.</summary>
internal static class HalfPlane
{
    /// <summary>
    /// The largest size of a value or an uncertainty, in steps between the levels; squares of it stay finite.
    /// </summary>
    private const double Largest = 1e100;

    public static Comparer<Coefficient> Order { get; } =
        Comparer<Coefficient>.Create((a, b) => Key(a).CompareTo(Key(b)));

    public static Coefficient[] Collect(
        Shape shape,
        IEnumerable<Coefficient> given,
        Convention convention,
        Levels levels
    )
    {
        var unit = Math.Abs(levels.Step) * convention.Scale(shape.Length);
        Coefficient[] all = given.Select(c => Fold(shape, Check(c, unit))).ToArray();
        if (all.Length > 0 && IsInOrder(all))
        {
            return all;
        }

        var kept = new List<Coefficient>();
        foreach (var c in all.OrderBy(Key))
        {
            if (kept.Count == 0 || kept[^1].Frequency != c.Frequency)
            {
                kept.Add(c);
            }
            else if (!Agree(kept[^1], c, unit * ErrorBounds.OfDft(shape, shape.Length)))
            {
                throw Require.Failure(
                    $"Coefficient {c.Frequency} is given twice, itself or as its conjugate, and the values disagree."
                );
            }
        }

        return kept.Count > 0 ? [.. kept] : throw Require.Failure($"A spectrum needs at least one coefficient.");
    }

    /// <summary>Whether the frequencies rise throughout, so that there is nothing to sort or merge.</summary>
    public static bool IsInOrder(Coefficient[] coefficients) =>
        Enumerable.Range(1, coefficients.Length - 1).All(i => Key(coefficients[i - 1]) < Key(coefficients[i]));

    /// <summary>Whether two readings of one coefficient could both be right.</summary>
    public static bool Agree(Coefficient a, Coefficient b, double roundOff)
    {
        var slack = (2 * roundOff) + (ErrorBounds.TailSigmas * double.Hypot(a.Noise, b.Noise));
        var gap = a.Value - b.Value;
        return Math.Abs(gap.Real) <= slack + a.RealBound + b.RealBound
            && Math.Abs(gap.Imaginary) <= slack + a.ImaginaryBound + b.ImaginaryBound;
    }

    private static long Key(Coefficient c) => ((long)c.Frequency.L << 32) + c.Frequency.K;

    public static Coefficient Fold(Shape shape, Coefficient c)
    {
        var (kept, conjugated) = Frequencies.Fold(shape, c.Frequency);
        return c with { Frequency = kept, Value = conjugated ? Complex.Conjugate(c.Value) : c.Value };
    }

    private static Coefficient Check(Coefficient c, double unit)
    {
        if (!(Math.Abs(c.Value.Real) + Math.Abs(c.Value.Imaginary) <= Largest * unit))
        {
            throw Require.Failure(
                $"Coefficient {c.Frequency} is {c.Value.Real}, "
                    + $"{c.Value.Imaginary}, which no signal of these levels could give."
            );
        }

        foreach (var size in (ReadOnlySpan<double>)[c.RealBound, c.ImaginaryBound, c.Noise])
        {
            if (!(size >= 0 && size <= Largest * unit))
            {
                throw Require.Failure(
                    $"The noise or rounding of coefficient {c.Frequency} is {size}; "
                        + $"it must be zero or above, and of a usable size."
                );
            }
        }

        return c;
    }
}
