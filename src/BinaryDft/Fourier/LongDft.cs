using System.Numerics;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Fourier;

/// <summary>
/// The transform of a signal of whole numbers to any number of digits, by direct sums in fixed point.
/// </summary>
internal sealed class LongDft
{
    /// <summary>Beyond the digits asked for: room for the errors of 2²⁴ terms, and for a sum that is small.</summary>
    private const int GuardPlaces = 128;

    /// <summary>
    /// The most terms, and the most of them that are long, in one transform: each about a second's work.
    /// </summary>
    private const long MostTerms = 1 << 28,
        MostLongTerms = 1 << 23;

    private readonly Shape shape;
    private readonly Convention convention;
    private readonly Levels levels;
    private readonly int digits;
    private readonly int order;

    /// <summary>What a step between the levels adds to a coefficient, as a fraction.</summary>
    private readonly (BigInteger Over, BigInteger Under) unit;

    /// <summary>The levels count as their shortest decimals, so 0.1 is a tenth.</summary>
    public LongDft(Shape shape, Convention convention, Levels levels, int digits)
    {
        this.shape = shape;
        this.convention = convention;
        this.levels = levels;
        this.digits = digits;
        order = shape.HighestOrder;
        Places = (int)Math.Ceiling(digits * Math.Log2(10)) + GuardPlaces;
        var span = (LongDecimal.Of(levels.Last) - LongDecimal.Of(levels.Zero)).Fraction;
        unit = (span.Over << Places, span.Under * Steps * Divisor());
    }

    /// <summary>The binary places of the fixed-point numbers.</summary>
    public int Places { get; }

    /// <summary>The steps from the first level to the last.</summary>
    private int Steps => (int)levels.Alphabet.Largest;

    /// <summary>Why so many coefficients of this shape cannot have long numbers; null if they can.</summary>
    public static string? Refusal(Shape shape, Levels levels, int count)
    {
        if (!levels.Alphabet.IsWhole)
        {
            return $"More than {Digits.OfDouble} digits need levels that share a step, as 0, 1 and 2.5 do, "
                + $"of at least 1/255 of their span. The levels {levels.Text} do not.";
        }

        if (shape.HighestOrder > LongRoots.HighestOrder)
        {
            return $"More than {Digits.OfDouble} digits need a length, or a least common multiple of the sides, "
                + $"of at most {LongRoots.HighestOrder}; that of {shape} is {shape.HighestOrder}.";
        }

        var most = Math.Min(MostTerms / shape.Length, MostLongTerms / shape.HighestOrder);
        return count > most
            ? $"At {shape}, up to {most} coefficients can have more than {Digits.OfDouble} digits, not {count}."
            : null;
    }

    /// <summary>Σ xⱼ·e^{+2πi·Phase/N}, of the heights, with no scale.</summary>
    public (FixedPoint Real, FixedPoint Imaginary) Sum(ISignal x, Frequency frequency)
    {
        var counts = x is BinaryVector bits
            ? Gather(bits.Bits, frequency)
            : Gather<double>(((LevelSignal)x).Heights(), frequency);
        var roots = LongRoots.Of(order, Places);
        BigInteger real = 0,
            imaginary = 0;
        foreach (var (turn, count) in counts.Index().Where(term => term.Item != 0))
        {
            real += count * roots.Cos(turn).Scaled;
            imaginary += count * roots.Sin(turn).Scaled;
        }

        // A sum that vanishes exactly, as a polygon's does, leaves only the errors of its roots.
        long error = counts.Sum();
        FixedPoint Clean(BigInteger sum) => new(BigInteger.Abs(sum) <= error ? 0 : sum, Places);
        return (Clean(real), Clean(imaginary));
    }

    /// <summary>A coefficient in the convention and the levels, rounded to the digits.</summary>
    public LongValue Value(ISignal x, Frequency frequency)
    {
        var (real, imaginary) = Sum(x, frequency);
        if (frequency == default)
        {
            var zero = LongDecimal.Of(levels.Zero);
            var span = LongDecimal.Of(levels.Last) - zero;
            var total = (
                (span with { Mantissa = span.Mantissa * real.At(0) })
                - (zero with { Mantissa = -zero.Mantissa * shape.Length * Steps })
            ).Fraction;
            var mean = LongDecimal
                .Of(total.Over << Places, total.Under * Steps * Divisor(), digits)
                .WithoutTrailingZeros();
            return new(mean.Exponent > 0 && mean.LeadingExponent < digits ? new(mean.Fraction.Over, 0) : mean, default);
        }

        LongDecimal Written(FixedPoint part) => LongDecimal.Of(part.Scaled * unit.Over, unit.Under << Places, digits);
        return Signed(new LongValue(Written(real), Written(imaginary)));
    }

    /// <summary>The <see cref="Sum"/> that a written coefficient other than 0 stands for.</summary>
    public (FixedPoint Real, FixedPoint Imaginary) SumBehind(LongValue value)
    {
        FixedPoint Part(LongDecimal part) =>
            new(((part.Fraction.Over * unit.Under) << Places) / (part.Fraction.Under * unit.Over), Places);
        return (Part(value.Real), Part(Signed(value).Imaginary));
    }

    /// <summary>The heights of each phase, added up in plain integers.</summary>
    private long[] Gather<T>(ReadOnlySpan<T> heights, Frequency frequency)
        where T : INumberBase<T>
    {
        var counts = new long[order];
        var step = NumberTheory.Mod((long)frequency.L * (order / shape.Columns), order);
        for (var start = 0; start < heights.Length; start += shape.Columns)
        {
            var turn = Frequencies.Phase(shape, frequency, start, convention.Origin()) / (shape.Length / order);
            foreach (var height in heights.Slice(start, shape.Columns))
            {
                counts[turn] += long.CreateTruncating(height);
                turn += step - (turn + step >= order ? order : 0);
            }
        }

        return counts;
    }

    private LongValue Signed(LongValue value) => convention.HasPlusSign() ? value : value.Conjugate;

    /// <summary>What the convention divides by, 1, √N or N, times 2^places.</summary>
    private BigInteger Divisor()
    {
        var square = BigInteger.Pow(shape.Length, convention.HalfPowers()) << (2 * Places);

        // Heron's method falls towards the root from above.
        var root = BigInteger.One << (int)((square.GetBitLength() + 1) / 2);
        while ((root + (square / root)) / 2 is var next && next < root)
        {
            root = next;
        }

        return root;
    }
}
